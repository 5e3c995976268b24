package org.wilco.search;

import org.jspecify.annotations.Nullable;

/** The phones of a word, as a list that alternatives share from some phone on. */
record Trace(Segment first, @Nullable Trace rest) {}
