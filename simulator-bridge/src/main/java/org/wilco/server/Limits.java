package org.wilco.server;

import java.time.Duration;

/**
 * How much of the server its clients may hold, and for how long.
 *
 * @param connections open at once; one more closes one that is doing nothing
 * @param arrivingBytes held for all the uploads that are not yet whole
 * @param arrival the time that an upload may take
 * @param silence after this long without a word, a WebSocket's place may go to a newcomer
 */
record Limits(int connections, long arrivingBytes, Duration arrival, Duration silence) {
  static final Limits USUAL =
      new Limits(
          512,
          (long) Server.MAX_STREAMS * Upload.MAX_AUDIO_BYTES,
          Upload.MAX_ARRIVAL,
          Duration.ofMinutes(1));
}
