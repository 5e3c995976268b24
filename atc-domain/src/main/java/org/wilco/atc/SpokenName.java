package org.wilco.atc;

import java.util.List;

/**
 * An airline, a fix, a station or a runway.
 *
 * @param spoken the ways to say it, each in lower-case words; the first is used in readbacks
 * @param weight how often it is said, relative to the others of its kind
 */
record SpokenName(String code, List<String> spoken, double weight) {
  SpokenName {
    spoken = List.copyOf(spoken);
  }
}
