package org.wilco.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wilco.audio.Audio;
import org.wilco.testing.Voice;

/** Spoken test audio, made once. */
final class Clips {
  static final String CLEARANCE =
      "delta four one three zero turn left heading three two five descend flight level two four zero";
  static final String CHATTER = "does anyone want a coffee before the next shift starts";

  private static final Map<String, Audio> MADE = new ConcurrentHashMap<>();

  private Clips() {}

  static Audio of(Voice voice, String text) {
    return MADE.computeIfAbsent(
        voice + text,
        unused -> {
          try {
            Path wav = Files.createTempFile("clip", ".wav");
            Audio audio = Audio.read(voice.say(text, wav));
            Files.delete(wav);
            return audio;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** With a breath before and after it, as it is spoken into a keyed microphone. */
  static Audio keyed(Voice voice, String text) {
    return inARoom(0.3, of(voice, text));
  }

  /** The clips one after another in a faint hiss, with {@code gap} seconds around each. */
  static Audio inARoom(double gap, Audio... clips) {
    int rate = clips[0].sampleRate();
    int pause = (int) (gap * rate);
    float[] all =
        new float[pause + Stream.of(clips).mapToInt(clip -> clip.samples().length + pause).sum()];
    int at = pause;
    for (Audio clip : clips) {
      System.arraycopy(clip.samples(), 0, all, at, clip.samples().length);
      at += clip.samples().length + pause;
    }
    Random random = new Random(1);
    for (int i = 0; i < all.length; i++) {
      all[i] += 20 * random.nextGaussian();
    }
    return new Audio(all, rate);
  }
}
