package org.wilco.atc.command;

/** Makes a value a limit. For a level, less is below. */
public enum Bound {
  OR_LESS,
  OR_GREATER
}
