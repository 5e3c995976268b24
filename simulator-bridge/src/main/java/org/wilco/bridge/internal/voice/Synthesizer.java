package org.wilco.bridge.internal.voice;

import java.util.List;
import java.util.stream.Stream;
import org.wilco.audio.Audio;
import org.wilco.internal.Lazy;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.lexicon.internal.PlainText;

/** English text to speech: FreeTTS's voice anywhere, and flite's where that is installed. */
public final class Synthesizer {
  /** The voice that needs nothing installed. */
  public static final String EMBEDDED = "kevin";

  public static final int SAMPLE_RATE = 16_000;
  public static final int MAX_CHARACTERS = 2000;

  private static final Lazy<FreeTts> FREE_TTS = new Lazy<>(FreeTts::new);
  private static final Lazy<List<String>> FLITE_VOICES = new Lazy<>(Flite::voices);

  private Synthesizer() {}

  /** The voices of this machine, {@link #EMBEDDED} first. */
  public static List<String> voices() {
    return Stream.concat(Stream.of(EMBEDDED), FLITE_VOICES.get().stream()).toList();
  }

  /** Says {@code text} at {@link #SAMPLE_RATE}. Any thread may call it. */
  public static Audio say(String text, String voice) {
    return say(text, voice, 1);
  }

  /** The same, {@code pace} times as fast as the voice usually speaks. */
  static Audio say(String text, String voice, double pace) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException("the text is over the limit of " + MAX_CHARACTERS + " characters");
    }
    if (!voice.equals(EMBEDDED) && !FLITE_VOICES.get().contains(voice)) {
      throw new InputException(
          "there is no voice \""
              + voice
              + "\", only "
              + String.join(", ", voices())
              + Spelling.suggestion(voice, voices()));
    }
    String words = speakable(text);
    if (words.chars().noneMatch(Character::isLetterOrDigit)) {
      return new Audio(new float[0], SAMPLE_RATE);
    }
    Audio speech =
        voice.equals(EMBEDDED) ? FREE_TTS.get().say(words, pace) : Flite.say(words, voice, pace);
    return speech.resampled(SAMPLE_RATE);
  }

  /** Both engines know only ASCII, and would spell out or stumble over other signs. */
  private static String speakable(String text) {
    return PlainText.unaccented(text).replaceAll("[^A-Za-z0-9'.,;?]+", " ").strip();
  }
}
