package org.wilco.model;

import java.io.ByteArrayInputStream;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;

/** Jazzer's targets: any bytes must give finite numbers, or a refusal. */
public final class InputFuzzer {
  private InputFuzzer() {}

  /** The bytes as a recording. */
  public static final class Recordings {
    public static void fuzzerTestOneInput(byte[] bytes) {
      Audio audio;
      try (AudioReader reader = AudioReader.open(new ByteArrayInputStream(bytes), "fuzz", null)) {
        audio = reader.readSeconds(1);
      } catch (InputException refusal) {
        return;
      }
      requireFinite(audio.samples());
    }
  }

  /** The bytes as a model's {@code feat.params}. */
  public static final class FrontEnds {
    public static void fuzzerTestOneInput(byte[] bytes) {
      FrontEnd frontEnd;
      Warnings unheard = Warnings.to(warning -> {});
      try (unheard) {
        frontEnd = FrontEnd.of(FeatParams.settings(bytes, "fuzz"));
      } catch (InputException | IllegalArgumentException refusal) {
        return;
      }
      float[] samples = new float[frontEnd.sampleRate() / 20];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = i * i % 1999;
      }
      Frames features = frontEnd.features(frontEnd.cepstra(samples));
      requireFinite(features.copy(0, new float[features.width()]));
    }
  }

  private static void requireFinite(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
        throw new IllegalStateException("not a finite number: " + value);
      }
    }
  }
}
