package org.wilco.adaptation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Adaptable;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speech;

/** A voice for {@link Adaptable} densities, which keep it as a few numbers of their own. */
final class CompactVoice extends VoiceModel {
  private final AcousticModel base;
  private final Adaptable densities;
  private final double[] memory;
  private AcousticModel listening;

  CompactVoice(AcousticModel base, Adaptable densities) {
    super(Band.WIDE, base);
    this.base = base;
    this.densities = densities;
    memory = new double[densities.memorySize()];
    listening = base;
  }

  @Override
  AcousticModel listening() {
    return listening;
  }

  @Override
  float @Nullable [] cepstralMean() {
    return null;
  }

  @Override
  Frames features(Speech speech) {
    return base.frontEnd().features(speech.cepstra(base.frontEnd()));
  }

  @Override
  Recognition rescore(Recognition result) {
    return result;
  }

  @Override
  boolean adaptProvisionally(Speech speech, Recognition result) {
    return false;
  }

  @Override
  void observe(Speech speech, Evidence evidence, boolean known) {
    densities.observe(memory, evidence.features(), evidence.states(), evidence.trust(), known);
  }

  @Override
  void estimate() {
    listening = base.with(densities.adapted(memory));
  }

  @Override
  double score(Speech speech, Evidence evidence) {
    return evidence.logLikelihood(listening.densities());
  }

  @Override
  Optional<Double> backgroundScore(Speech speech, Evidence evidence) {
    return densities.tellsVoicesApart()
        ? Optional.of(evidence.logLikelihood(densities))
        : Optional.empty();
  }

  @Override
  void writeMemory(Packer out) {
    out.numbers(memory);
  }

  @Override
  void readMemory(Unpacker in) {
    double[] stored = in.numbers();
    if (stored.length != memory.length) {
      throw new IllegalArgumentException("a voice has " + memory.length + " numbers");
    }
    System.arraycopy(stored, 0, memory, 0, memory.length);
  }
}
