package org.wilco.adaptation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speech;

/**
 * One voice on one channel: how much of it has been heard, and when its model is estimated again.
 * What is remembered, and the model that follows from that, depend on the kind of model.
 */
abstract sealed class VoiceModel permits MixtureVoice, CompactVoice {
  /** The model is estimated again when the speech has grown by this share, within bounds. */
  private static final double GROWTH = 0.3;

  private static final double LEAST_NEW_SECONDS = 0.5;
  private static final double MOST_NEW_SECONDS = 60;
  private static final double ESTABLISHED_SECONDS = 60;

  final Band band;
  private final double frameSeconds;
  private double frames;
  private double secondsEstimated;
  private boolean established;

  /** Whether known text has come since the last estimate. */
  private boolean taught;

  VoiceModel(Band band, AcousticModel model) {
    this.band = band;
    frameSeconds = model.frontEnd().frameSeconds();
  }

  /** The model to search with. */
  abstract AcousticModel listening();

  /** The mean from which a live stream starts, where features have one. */
  abstract float @Nullable [] cepstralMean();

  /** The features of a whole utterance, as this voice's model takes them. */
  abstract Frames features(Speech speech);

  /** Has the last word on a result. */
  abstract Recognition rescore(Recognition result);

  /** Takes up, without remembering it, what one utterance suggests; true if the model changed. */
  abstract boolean adaptProvisionally(Speech speech, Recognition result);

  /** Adds an utterance to the memory, which holds {@link #frames()} before it. */
  abstract void observe(Speech speech, Evidence evidence, boolean known);

  /** Makes the model follow the memory. */
  abstract void estimate();

  /** The log likelihood of some speech with this voice's model. */
  abstract double score(Speech speech, Evidence evidence);

  /** The same with the model of this voice's kind, where the method has one. */
  abstract Optional<Double> backgroundScore(Speech speech, Evidence evidence);

  abstract void writeMemory(Packer out);

  abstract void readMemory(Unpacker in);

  /** The frames learnt from, each counting as its trust. */
  final double frames() {
    return frames;
  }

  final double seconds() {
    return frames * frameSeconds;
  }

  /** Whether it was enrolled, saved or long heard, and so is worth guarding against like voices. */
  final boolean isEstablished() {
    return established || seconds() > ESTABLISHED_SECONDS;
  }

  final Recognition recognize(Speech speech) {
    return rescore(speech.recognize(listening(), features(speech)));
  }

  final void learn(Speech speech, Evidence evidence, boolean known) {
    observe(speech, evidence, known);
    frames += evidence.weight();
    established |= known;
    taught |= known;
    double due = Math.max(LEAST_NEW_SECONDS, Math.min(GROWTH * secondsEstimated, MOST_NEW_SECONDS));
    if (secondsEstimated == 0 || seconds() >= secondsEstimated + due) {
      refresh();
    }
  }

  /** What a user has taught takes effect without waiting for more speech. */
  final void catchUp() {
    if (taught) {
      refresh();
    }
  }

  private void refresh() {
    taught = false;
    secondsEstimated = seconds();
    estimate();
  }

  final void write(Packer out) {
    writeMemory(out.text(band.name()).number(frames));
  }

  static VoiceModel read(Adaptation adaptation, Unpacker in) {
    VoiceModel voice = adaptation.newVoice(Band.valueOf(in.text()));
    voice.established = true;
    voice.frames = in.number();
    voice.readMemory(in);
    voice.refresh();
    return voice;
  }
}
