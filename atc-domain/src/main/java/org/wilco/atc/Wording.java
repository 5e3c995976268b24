package org.wilco.atc;

/**
 * Words that were understood, but are not standard phraseology.
 *
 * @param said the whole phrase in which they stand
 * @param standard what the manuals have in their place, with any value in round brackets
 */
public record Wording(String said, String standard) {}
