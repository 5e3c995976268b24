package org.wilco.training.internal.neural;

import java.util.function.IntFunction;

/**
 * What a network learns from.
 *
 * @param clips the numbers of those to train on, each as often as it counts
 * @param heldOut the numbers of those that only show how training goes
 */
record Material(
    int[] clips,
    int[] heldOut,
    IntFunction<Clip> reader,
    PhoneBigram bigram,
    Disturbance disturbance) {}
