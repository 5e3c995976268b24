package org.wilco.atc.command;

/** The way to turn. */
public enum Side {
  LEFT,
  RIGHT
}
