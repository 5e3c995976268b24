package org.wilco.adaptation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Adaptable;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.Speech;
import org.wilco.recognizer.internal.Learning;
import org.wilco.recognizer.internal.OwnModel;
import org.wilco.recognizer.internal.SecondPass;
import org.wilco.recognizer.internal.SecondPass.Knowledge;

/**
 * What has been learnt of one speaker. Pass it to the recognizer with each utterance, and it learns
 * from those that it trusts. Profiles share their model and affect no other.
 *
 * <p>An answer never waits for learning: that is done by {@link #learn()}, or else just before the
 * next utterance. Any thread may call any method.
 */
public final class Profile implements Speaker, OwnModel {
  /** A correction must outweigh the wrong result, which may have been learnt already. */
  private static final float CORRECTION_WEIGHT = 3;

  private final Adaptation adaptation;
  private final Voices voices;
  private String name = "";
  private int utterances;
  private boolean frozen;
  private @Nullable Heard pending;

  /** An utterance that has been answered, but not yet learnt from. */
  private record Heard(Speech speech, Recognition result, boolean reconsidered, boolean trusted) {}

  Profile(Adaptation adaptation) {
    this.adaptation = adaptation;
    voices = new Voices(adaptation);
  }

  /** For Wilco's own use: a voice that the standard Gaussians have learnt stays with them. */
  @Override
  public AcousticModel insteadOf(AcousticModel offered) {
    return Adaptation.isShippedNetwork(offered)
            && !(adaptation.model().densities() instanceof Adaptable)
            && adaptation.model().equals(AcousticModel.standard())
        ? adaptation.model()
        : offered;
  }

  @Override
  public synchronized AcousticModel model(AcousticModel base) {
    adaptation.require(base);
    learn();
    return voices.current().listening();
  }

  @Override
  public synchronized float @Nullable [] cepstralMean() {
    return voices.current().cepstralMean();
  }

  @Override
  public int hypotheses() {
    return adaptation.method().remembers() ? 1 : Rescoring.HYPOTHESES;
  }

  @Override
  public synchronized Recognition hear(Speech speech) {
    adaptation.require(speech.model());
    learn();
    VoiceModel voice = voices.tuneTo(speech.audio());
    Recognition result =
        SecondPass.sparedBy(speech, voice.listening())
            .map(voice::rescore)
            .orElseGet(() -> voice.recognize(speech));
    boolean reconsidered = SecondPass.forTheVoice(speech, result, knowledge());
    if (reconsidered && reconsider(speech, result)) {
      result = voices.current().recognize(speech);
    }
    if (adaptation.method().remembers() && !frozen) {
      pending = new Heard(speech, result, reconsidered, Learning.isAllowed(result));
    } else {
      voices.dropProvisional();
    }
    return result;
  }

  private Knowledge knowledge() {
    if (!adaptation.method().remembers()) {
      return Knowledge.THIS_UTTERANCE_ONLY;
    }
    return voices.current().frames() == 0 ? Knowledge.NEW_VOICE : Knowledge.KNOWN_VOICE;
  }

  /** Asks who spoke, and what kind of voice a new one is; true if that changed the model. */
  private boolean reconsider(Speech speech, Recognition result) {
    boolean changed =
        !frozen && Learning.isAllowed(result) && voices.attribute(speech, Evidence.trusted(result));
    return adaptProvisionally(speech, result) || changed;
  }

  /** Even words that are wrong show the kind of voice, until something better is known. */
  private boolean adaptProvisionally(Speech speech, Recognition result) {
    VoiceModel voice = voices.current();
    return voice.frames() == 0
        && !result.best().words().isEmpty()
        && voice.adaptProvisionally(speech, result);
  }

  /** Learns from the last utterance, if it is trusted. Call it once the answer has been sent. */
  public synchronized void learn() {
    learnPending();
    voices.owners().forEach(VoiceModel::catchUp);
  }

  private void learnPending() {
    Heard heard = pending;
    pending = null;
    if (heard == null) {
      return;
    }
    if (!heard.trusted) {
      if (!heard.reconsidered) {
        adaptProvisionally(heard.speech, heard.result);
      }
      return;
    }
    Evidence evidence = Evidence.trusted(heard.result);
    if (!heard.reconsidered) {
      voices.attribute(heard.speech, evidence);
    }
    if (!voices.isInDoubt() && evidence.speech(adaptation.model().phones()).weight() > 0) {
      voices.current().learn(heard.speech, evidence, false);
      utterances += voices.isOwnerSpeaking() ? 1 : 0;
    }
  }

  @Override
  public synchronized void distrustLast() {
    if (pending != null) {
      pending = new Heard(pending.speech, pending.result, pending.reconsidered, false);
    }
  }

  /**
   * Learns from the owner reading {@code words}.
   *
   * @throws InputException if the audio does not say them; then nothing is learnt
   */
  public synchronized void enrol(Audio audio, List<String> words, Lexicon lexicon) {
    learnPending();
    teach(audio, words, lexicon, 1);
  }

  /** As {@link #enrol}, for an utterance that was recognized wrongly; it counts for more. */
  public synchronized void correct(Audio audio, List<String> words, Lexicon lexicon) {
    pending = null;
    teach(audio, words, lexicon, CORRECTION_WEIGHT);
  }

  private void teach(Audio audio, List<String> words, Lexicon lexicon, float weight) {
    List<Speech> heard = new ArrayList<>();
    Speaker owner =
        speech -> {
          heard.add(speech);
          return voices.tuneToOwner(speech.audio()).recognize(speech);
        };
    Recognition aligned = Reading.align(audio, words, lexicon, adaptation.model(), owner);
    if (adaptation.method().remembers()) {
      voices.current().learn(heard.get(0), Evidence.of(aligned, aligned.best(), weight), true);
      utterances++;
    }
  }

  /** Forgets everything. */
  public synchronized void reset() {
    pending = null;
    utterances = 0;
    voices.clear();
  }

  /** While frozen, a profile is used but learns only from enrolment and corrections. */
  public synchronized void setFrozen(boolean frozen) {
    learn();
    this.frozen = frozen;
    voices.dismissGuest();
  }

  /** The number of the owner's utterances that have been learnt from. */
  public synchronized int utterances() {
    learn();
    return utterances;
  }

  /** Their length, with doubtful words counting for less. */
  public synchronized double seconds() {
    learn();
    return voices.owners().stream().mapToDouble(VoiceModel::seconds).sum();
  }

  /** The owner's name in manifests; empty if that is not known. */
  synchronized String name() {
    return name;
  }

  synchronized void setName(String name) {
    this.name = name;
  }

  /** Writes the profile, so that a crash leaves either the old file or the new. */
  public synchronized void save(Path file) {
    learn();
    StoredFile.PROFILE.write(
        file,
        adaptation.fingerprint(),
        out -> {
          out.text(adaptation.method().toString()).text(name).whole(utterances);
          out.whole(voices.owners().size());
          voices.owners().forEach(voice -> voice.write(out));
        });
  }

  static Profile read(Adaptation adaptation, Path file) {
    return StoredFile.PROFILE.read(
        file,
        adaptation.fingerprint(),
        in -> {
          String method = in.text();
          if (!method.equals(adaptation.method().toString())) {
            throw new InputException(
                "%s: was made with --adapt %s, not %s"
                    .formatted(file, method, adaptation.method()));
          }
          Profile profile = new Profile(adaptation);
          profile.name = in.text();
          profile.utterances = in.whole();
          for (int left = in.count(); left > 0; left--) {
            profile.voices.addOwner(VoiceModel.read(adaptation, in));
          }
          return profile;
        });
  }
}
