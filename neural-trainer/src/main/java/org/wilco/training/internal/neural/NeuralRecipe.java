package org.wilco.training.internal.neural;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.neural.NeuralModel;
import org.wilco.model.internal.neural.Shape;

/**
 * What a network is trained on, and for how long.
 *
 * @param heldOut speakers who are left out of training, so that their loss shows how it goes
 * @param noise a folder of recordings without speech, to mix in
 * @param base the neural model to fine-tune; with null, a new network of {@code shape} is trained
 * @param updates how often the weights move, each time after 90 s of speech; 0 suits the corpus
 * @param rate the highest learning rate; 0 is the usual one
 */
public record NeuralRecipe(
    List<Source> sources,
    Set<String> heldOut,
    @Nullable Path noise,
    Lexicon lexicon,
    @Nullable AcousticModel base,
    Shape shape,
    int updates,
    double rate) {
  /** That of the model that ships with Wilco. */
  public static final Shape USUAL_SHAPE = new Shape(8, 192, 512, 96);

  private static final int MAX_WEIGHT = 100;
  private static final int MAX_UPDATES = 10_000_000;
  private static final double MAX_RATE = 0.1;

  /** A corpus, each of whose utterances counts {@code weight} times. */
  public record Source(Manifest manifest, int weight) {
    public Source {
      require(weight >= 1 && weight <= MAX_WEIGHT, "a weight must be from 1 to " + MAX_WEIGHT);
    }
  }

  public NeuralRecipe {
    sources = List.copyOf(sources);
    heldOut = Set.copyOf(heldOut);
    require(
        base == null || base.densities() instanceof NeuralModel,
        "only a neural model can be fine-tuned; the further recipe takes Gaussians");
    require(updates >= 0 && updates <= MAX_UPDATES, "the updates are limited to " + MAX_UPDATES);
    require(rate >= 0 && rate <= MAX_RATE, "the rate must be from 0 to " + MAX_RATE);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
