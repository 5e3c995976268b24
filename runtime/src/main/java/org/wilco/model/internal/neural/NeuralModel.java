package org.wilco.model.internal.neural;

import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.Adaptable;
import org.wilco.model.internal.Tuning;

/** A network as the densities of an acoustic model. A score is a log likelihood ratio. */
public final class NeuralModel implements Adaptable {
  private static final FrontEnd FRONT_END = FrontEnd.causal(StepStream.ANALYSIS);

  /** Stands for the layout of a {@link VoiceMemory}, which is the same for every network. */
  private static final int VOICE_VERSION = 0x574e5631;

  private final Network network;
  private final float phonePenalty;
  private final @Nullable VoiceSounds voice;

  private NeuralModel(Network network, float phonePenalty, @Nullable VoiceSounds voice) {
    this.phonePenalty = phonePenalty;
    this.network = network;
    this.voice = voice;
  }

  public static AcousticModel of(Weights weights, Tuning tuning) {
    return new AcousticModel(
        FRONT_END,
        Biphones.models().with(tuning),
        new NeuralModel(
            new Network(weights, Arithmetic.FASTEST),
            (float) tuning.get("penalty.phone-loop"),
            null));
  }

  public Weights weights() {
    return network.weights;
  }

  @Override
  public int stateCount() {
    return Biphones.STATES;
  }

  @Override
  public int width() {
    return StepFeatures.WIDTH;
  }

  @Override
  public StateScorer newScorer() {
    return new NetworkScorer(network, voice, phonePenalty);
  }

  @Override
  public int fingerprint() {
    return VOICE_VERSION;
  }

  @Override
  public int memorySize() {
    return VoiceMemory.SIZE;
  }

  @Override
  public void observe(
      double[] memory, Frames features, int[] states, float[] trust, boolean known) {
    new VoiceMemory(memory).add(features, states, trust);
  }

  @Override
  public Densities adapted(double[] memory) {
    return new NeuralModel(
        network, phonePenalty, new VoiceSounds(new VoiceMemory(memory), network.arithmetic));
  }
}
