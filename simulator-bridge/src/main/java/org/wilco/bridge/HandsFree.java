package org.wilco.bridge;

import static java.util.Objects.requireNonNull;

import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Endpointer;

/** Cuts an open microphone into transmissions at its pauses, and decodes each as it comes. */
public final class HandsFree implements AutoCloseable {
  private final Endpointer endpointer;
  private @Nullable Transmission current;
  private double began;

  /**
   * Listens to audio at {@code sampleRate}, in transmissions no longer than they may be.
   *
   * @param begin starts a transmission, at that rate
   * @param end finishes one, given the second of the stream at which it began
   */
  public HandsFree(
      int sampleRate,
      Endpointer.Settings settings,
      Supplier<Transmission> begin,
      ObjDoubleConsumer<Transmission> end) {
    double longest = Math.min(settings.maxSeconds(), Transmission.MAX_SECONDS - 2);
    endpointer =
        new Endpointer(
            sampleRate,
            new Endpointer.Settings(
                settings.startDb(), settings.stopDb(), settings.silenceSeconds(), longest),
            new Endpointer.Listener() {
              @Override
              public void start(double seconds) {
                current = begin.get();
                began = seconds;
              }

              @Override
              public void speech(float[] samples) {
                requireNonNull(current).accept(samples);
              }

              @Override
              public void end(double seconds) {
                try (Transmission ended = requireNonNull(current)) {
                  current = null;
                  end.accept(ended, began);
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
