package org.wilco.recognizer;

/**
 * A recognized word, with its times in seconds.
 *
 * @param confidence from 0 to 1, by the two measures that follow
 * @param posterior the share of the word graph's paths that have this word at this time
 * @param fit the word's log likelihood less the free phone loop's, per frame
 */
public record Word(
    String word, double start, double end, double confidence, double posterior, double fit) {}
