package org.wilco.atc.internal;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Result;
import org.wilco.audio.Audio;
import org.wilco.language.Bigram;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.Learning;
import org.wilco.recognizer.internal.SpeechVerdict;
import org.wilco.search.SearchSettings;

/**
 * The one way from sound to verdict, for files, pipes, uploads and sockets. Immutable.
 *
 * <pre>
 * condition the audio, score and search it, weigh the evidence, decide, learn from the verdict
 * </pre>
 */
public record Pipeline(Recognizer recognizer, Examiner examiner) {
  /** Finds what a recognition says, and weighs the evidence for it. */
  public interface Examiner {
    /** {@code conditioned} is null where the audio is not at hand. */
    Findings examine(Recognition recognition, @Nullable Audio conditioned);
  }

  /** For a result that nobody is to act on. */
  public static final Function<Result, Optional<Doubt>> NO_OBJECTION = result -> Optional.empty();

  /** What became of an utterance. */
  public record Conclusion(Recognition recognition, Result result) {}

  /** For a bigram, whose words mean nothing beyond themselves. */
  public static Pipeline of(Bigram bigram, AcousticModel model, Lexicon lexicon, int nbest) {
    return new Pipeline(
        Recognizer.builder()
            .model(model)
            .network(bigram.network(lexicon))
            .search(SearchSettings.BIGRAM)
            .nbest(nbest)
            .build(),
        (words, audio) -> new Findings(Result.of(words, nbest), SpeechVerdict.onWords(words)));
  }

  /**
   * Hears a whole utterance.
   *
   * @param objection lets whoever would act on a result refuse it, before anything is learnt
   */
  public Conclusion hear(
      Audio audio, Speaker speaker, Function<Result, Optional<Doubt>> objection) {
    Audio conditioned = audio.conditioned();
    Recognition searched = recognizer.recognize(conditioned, speaker);
    return conclude(searched, conditioned, speaker, objection);
  }

  /** Begins a live utterance, which is conditioned, scored and searched as it arrives. */
  public RecognitionStream open(Speaker speaker, int sampleRate) {
    return recognizer.newStream(speaker, sampleRate);
  }

  /** Ends a live utterance. */
  public Conclusion finish(
      RecognitionStream stream, Speaker speaker, Function<Result, Optional<Doubt>> objection) {
    Recognition searched = stream.finish();
    return conclude(searched, stream.audio(), speaker, objection);
  }

  /** The stages after the search. {@code conditioned} is null where the audio is not at hand. */
  public Conclusion conclude(
      Recognition searched,
      @Nullable Audio conditioned,
      Speaker speaker,
      Function<Result, Optional<Doubt>> objection) {
    Findings weighed = examiner.examine(searched, conditioned);
    Findings decided = weighed.vetted(objection);
    learn(searched, decided.verdict(), speaker);
    return new Conclusion(searched, decided.result());
  }

  /** A speaker learns later, so that no answer waits for it; here it is told when it must not. */
  private static void learn(Recognition searched, SpeechVerdict verdict, Speaker speaker) {
    if (!Learning.isAllowed(searched, verdict)) {
      speaker.distrustLast();
    }
  }
}
