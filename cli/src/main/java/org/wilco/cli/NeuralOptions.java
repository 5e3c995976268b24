package org.wilco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.neural.Shape;
import org.wilco.training.internal.neural.NeuralRecipe;
import org.wilco.training.internal.neural.NeuralRecipe.Source;
import picocli.CommandLine.Option;

/** The flags of {@code train --recipe neural}. */
final class NeuralOptions {
  private static final String SHAPE = "BLOCKS,WIDTH,HIDDEN,EMBEDDING";

  @Option(
      names = "--weights",
      paramLabel = "N",
      split = ",",
      description = "Neural: how often each --manifest counts (default: once).")
  List<Integer> weights = List.of();

  @Option(
      names = "--noise",
      paramLabel = "DIR",
      description = "Neural: recordings without speech, to mix in.")
  @Nullable Path noise;

  @Option(
      names = "--held-out",
      paramLabel = "M",
      description = "Neural: leave this manifest's speakers out, and show the loss on them.")
  @Nullable Path heldOut;

  @Option(
      names = "--updates",
      paramLabel = "N",
      description =
          "Neural: steps of learning, each on 90 s of speech (default: to suit the corpus).")
  int updates;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "Neural: the highest learning rate (default: 0.004, or 0.0005 with --model).")
  double rate;

  @Option(
      names = "--shape",
      paramLabel = SHAPE,
      description = "Neural: the sizes of a new network (default: 8,192,512,96).")
  @Nullable String shape;

  /** Throws an {@link IllegalArgumentException} for flags that do not go together. */
  NeuralRecipe recipe(List<Manifest> manifests, @Nullable AcousticModel base, Lexicon lexicon) {
    if (!weights.isEmpty() && weights.size() != manifests.size()) {
      throw new IllegalArgumentException("--weights needs one number for each --manifest");
    } else if (base != null && shape != null) {
      throw new IllegalArgumentException("a model that is fine-tuned keeps its --shape");
    }
    List<Source> sources = new ArrayList<>();
    for (Manifest manifest : manifests) {
      sources.add(new Source(manifest, weights.isEmpty() ? 1 : weights.get(sources.size())));
    }
    return new NeuralRecipe(sources, speakers(), noise, lexicon, base, shape(), updates, rate);
  }

  private Set<String> speakers() {
    if (heldOut == null) {
      return Set.of();
    }
    Set<String> speakers =
        Manifest.read(heldOut).entries().stream()
            .map(Manifest.Entry::speaker)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    if (speakers.isEmpty()) {
      throw new InputException(heldOut + ": names no speaker to hold out");
    }
    return speakers;
  }

  private Shape shape() {
    if (shape == null) {
      return NeuralRecipe.USUAL_SHAPE;
    } else if (!shape.matches("\\d{1,6}(,\\d{1,6}){3}")) {
      throw new IllegalArgumentException("--shape " + shape + ": expected " + SHAPE);
    }
    int[] sizes = Arrays.stream(shape.split(",")).mapToInt(Integer::parseInt).toArray();
    return new Shape(sizes[0], sizes[1], sizes[2], sizes[3]);
  }
}
