package org.wilco.audio;

import java.util.Arrays;
import java.util.function.Consumer;
import org.wilco.io.InputException;

/** Gives a recording's utterances in constant memory, however long it is. */
public final class Utterances {
  /** A recording of up to this length is one utterance. */
  private static final double WHOLE_SECONDS = 30;

  private Utterances() {}

  /**
   * Hands over a short recording whole, and a long one as the transmissions in it, in order and at
   * least one. Each is {@linkplain Audio#repaired() repaired}.
   *
   * @throws InputException if the audio is bad, or is long and holds no speech
   */
  public static void forEach(AudioReader reader, Consumer<Utterance> each) {
    Audio head = reader.readSeconds(WHOLE_SECONDS);
    float[] chunk = reader.read();
    if (chunk.length == 0) {
      each.accept(new Utterance(0, head.repaired(), true));
      return;
    }
    Collector collector = new Collector(reader.sampleRate(), each);
    Endpointer endpointer =
        new Endpointer(reader.sampleRate(), Endpointer.Settings.DEFAULT, collector);
    endpointer.accept(head.samples());
    for (; chunk.length > 0; chunk = reader.read()) {
      endpointer.accept(chunk);
    }
    endpointer.finish();
    if (collector.start < 0) {
      throw new InputException(reader.name() + ": holds no speech above its background noise");
    }
  }

  private static final class Collector implements Endpointer.Listener {
    private final int sampleRate;
    private final Consumer<Utterance> each;
    private float[] samples = new float[0];
    private int count;
    private double start = -1;

    Collector(int sampleRate, Consumer<Utterance> each) {
      this.sampleRate = sampleRate;
      this.each = each;
    }

    @Override
    public void start(double seconds) {
      start = seconds;
      count = 0;
    }

    @Override
    public void speech(float[] chunk) {
      if (count + chunk.length > samples.length) {
        samples = Arrays.copyOf(samples, 2 * (count + chunk.length));
      }
      System.arraycopy(chunk, 0, samples, count, chunk.length);
      count += chunk.length;
    }

    @Override
    public void end(double seconds) {
      int length = (int) Math.round((seconds - start) * sampleRate);
      Audio audio = new Audio(Arrays.copyOf(samples, length), sampleRate);
      each.accept(new Utterance(start, audio.repaired(), false));
    }
  }
}
