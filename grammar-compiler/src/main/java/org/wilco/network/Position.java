package org.wilco.network;

/** Where a phone stands in its word, which selects its model and marks the word's edges. */
public enum Position {
  BEGIN,
  INTERNAL,
  END,
  /** The only phone of its word. */
  SINGLE,
  /** A silence, a noise or a phone of unknown speech. Its neighbours take it for silence. */
  FILLER
}
