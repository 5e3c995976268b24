package org.wilco.bridge;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.wilco.audio.Endpointer;

/** Cuts an open microphone into transmissions at its pauses, and decodes each as it comes. */
public final class HandsFree implements AutoCloseable {
  private final Endpointer endpointer;
  private @Nullable Transmission current;

  /** Starts each transmission, and takes it over at its end. */
  public interface Listener {
    /** Speech has begun, so many seconds into the stream. */
    Transmission begin(double seconds);

    /** A pause has ended it. It is the listener's to finish. */
    void end(Transmission transmission);
  }

  /** The longest utterance of {@code settings} is cut down to what a transmission may last. */
  public HandsFree(int sampleRate, Endpointer.Settings settings, Listener listener) {
    double longest = Math.min(settings.maxSeconds(), Transmission.MAX_SECONDS - 2);
    endpointer =
        new Endpointer(
            sampleRate,
            new Endpointer.Settings(
                settings.startDb(), settings.stopDb(), settings.silenceSeconds(), longest),
            new Endpointer.Listener() {
              @Override
              public void start(double seconds) {
                current = listener.begin(seconds);
              }

              @Override
              public void speech(float[] samples) {
                requireNonNull(current).accept(samples);
              }

              @Override
              public void end(double seconds) {
                try (Transmission ended = requireNonNull(current)) {
                  current = null;
                  listener.end(ended);
                }
              }
            });
  }

  public void accept(float[] samples) {
    endpointer.accept(samples);
  }

  /** The words so far of the transmission under way; empty between two. */
  public String partial() {
    return current == null ? "" : current.partial();
  }

  /** Ends the transmission under way, as the end of the input does. */
  public void finish() {
    endpointer.finish();
  }

  /** Abandons the transmission under way. */
  @Override
  public void close() {
    if (current != null) {
      current.close();
    }
  }
}
