package org.wilco.search;

import org.wilco.model.Hmm;

/**
 * One phone of a path, over the frames from {@code start} up to {@code end}.
 *
 * @param phone an index into the model's phones
 * @param score the log likelihood of those frames, transitions included
 */
public record Segment(int phone, Hmm hmm, int start, int end, double score) {}
