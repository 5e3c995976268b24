package org.wilco.atc;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.audio.internal.LastSound;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Word;
import org.wilco.search.Segment;

/**
 * Tells whether the key was let go too soon. Half of "five" passes for "four". And "six thousand"
 * is a whole level, but also how "six thousand five hundred" begins: only a pause tells which.
 */
final class Ending {
  /** Where only the search can tell: a shorter pause may be the "f" of "five". */
  private static final double PAUSE_SECONDS = 0.12;

  /** The search takes no part of a word for so long a pause, so any sound in it is noise. */
  private static final double SURE_PAUSE_SECONDS = 0.175;

  /** Less than this is no pause at all. */
  private static final double GAP_SECONDS = 0.05;

  /** A last word is drawn out, so one shorter than this has lost its end. */
  private static final double WHOLE_WORD_SECONDS = 0.2;

  /** What follows a number for less than this may be a scrap of its next word, misheard. */
  private static final double SCRAP_SECONDS = 0.5;

  private final List<Word> words;
  private final double end;
  private final LastSound sound;
  private final boolean inMidWord;

  /**
   * {@code heard} is null if the audio is not at hand; the path's last pause then stands for it.
   */
  Ending(Hypothesis hypothesis, AcousticModel model, @Nullable LastSound heard) {
    words = hypothesis.words();
    int lastFrame = 0;
    int lastSpoken = 0;
    for (Segment phone : hypothesis.path().phones()) {
      lastFrame = phone.end();
      lastSpoken = phone.phone() == model.phones().silence() ? lastSpoken : lastFrame;
    }
    end = lastFrame * model.frontEnd().frameSeconds();
    double pause = (lastFrame - lastSpoken) * model.frontEnd().frameSeconds();
    LastSound guessed = pause < PAUSE_SECONDS ? LastSound.FADING : LastSound.QUIET;
    sound = heard == null || pause > SURE_PAUSE_SECONDS ? guessed : heard;
    Word last = words.get(words.size() - 1);
    boolean stunted = end - last.start() < WHOLE_WORD_SECONDS;
    inMidWord = end - last.end() < GAP_SECONDS && (sound == LastSound.LOUD || stunted);
  }

  /**
   * The words of an instruction or a number that the end of the audio may have cut short.
   *
   * @param openEnded the phrases that one more word could have changed
   */
  Optional<Span> cutShort(Meaning meaning, List<Span> openEnded) {
    Optional<Span> halfSaid =
        meaning
            .commands()
            .filter(said -> inMidWord && !said.value().isAdvisory())
            .map(Said::span)
            .filter(span -> span.holds(words.size() - 1))
            .findFirst();
    return halfSaid.or(() -> openEnded.stream().filter(this::mayGoOn).findFirst());
  }

  private boolean mayGoOn(Span number) {
    double after = end - words.get(number.to() - 1).end();
    return sound != LastSound.QUIET && after < SCRAP_SECONDS;
  }
}
