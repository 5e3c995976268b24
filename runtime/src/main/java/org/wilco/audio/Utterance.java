package org.wilco.audio;

/**
 * What is recognized in one go.
 *
 * @param start seconds from the start of the recording
 * @param whole true if this is all that was asked for, false if it was cut from a long recording
 */
public record Utterance(double start, Audio audio, boolean whole) {
  public double end() {
    return start + audio.seconds();
  }
}
