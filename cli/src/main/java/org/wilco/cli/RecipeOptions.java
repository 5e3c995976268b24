package org.wilco.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.roger.RogerModel;
import org.wilco.training.Recipe;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Recipe.Clustering;
import org.wilco.training.Recipe.Kind;
import org.wilco.training.Recipe.Step;
import org.wilco.training.Trainer;
import org.wilco.training.internal.neural.NeuralRecipe;
import org.wilco.training.internal.neural.NeuralTrainer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what {@code train} makes, and how. */
final class RecipeOptions {
  private static final List<String> GAUSSIAN_FLAGS =
      List.of(
          "--alignment", "--codebook", "--without", "--gaussians", "--codewords", "--front-end");
  private static final List<String> NEURAL_FLAGS =
      List.of("--weights", "--noise", "--held-out", "--updates", "--rate", "--shape");

  @Option(
      names = "--recipe",
      paramLabel = "KIND",
      converter = Kinds.class,
      completionCandidates = Kinds.class,
      description = "${COMPLETION-CANDIDATES}. The first is the default.")
  Choice kind = Choice.CONTINUOUS;

  @Mixin NeuralOptions neural;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description =
          "The model that --recipe neural fine-tunes, or that further starts from (default: sphinx).")
  @Nullable Path base;

  @Option(
      names = "--transcriptions",
      paramLabel = "T",
      description = "Pronunciations, in Roger's form or CMUdict's.")
  @Nullable Path transcriptions;

  @Option(
      names = "--alignment",
      paramLabel = "METHOD",
      converter = Alignments.class,
      completionCandidates = Alignments.class,
      description = "baum-welch (the default) or viterbi.")
  Alignment alignment = Alignment.BAUM_WELCH;

  @Option(
      names = "--codebook",
      paramLabel = "METHOD",
      converter = Clusterings.class,
      completionCandidates = Clusterings.class,
      description = "binary-split (the default) or k-means.")
  Clustering clustering = Clustering.BINARY_SPLIT;

  @Option(
      names = "--without",
      paramLabel = "STEP",
      split = ",",
      converter = Steps.class,
      completionCandidates = Steps.class,
      description = "Steps to leave out: ${COMPLETION-CANDIDATES}.")
  List<Step> without = List.of();

  @Option(
      names = "--gaussians",
      paramLabel = "N",
      description = "Gaussians a state, a power of two (default: to suit the corpus).")
  int gaussians;

  @Option(
      names = "--codewords",
      paramLabel = "N",
      description = "The size of a codebook (default: to suit the corpus).")
  int codewords;

  @Option(
      names = "--front-end",
      paramLabel = "NAME",
      converter = FrontEnds.class,
      completionCandidates = FrontEnds.class,
      description = "standard, or roger for Roger's 26 features.")
  Features features = Features.STANDARD;

  /** The Gaussian kinds, by their own names, and the network. */
  enum Choice {
    CONTINUOUS,
    DISCRETE,
    SEMI_CONTINUOUS,
    FURTHER,
    NEURAL
  }

  private enum Features {
    STANDARD,
    ROGER
  }

  /** Checks the flags, and returns the run that writes a model to a folder. */
  Function<Path, Trainer.Result> training(
      List<Path> manifests, int threads, Trainer.Listener listener, ParseResult given) {
    try {
      for (String flag : kind == Choice.NEURAL ? GAUSSIAN_FLAGS : NEURAL_FLAGS) {
        if (given.hasMatchedOption(flag)) {
          throw new IllegalArgumentException(
              flag + " is not for the " + Recipe.name(kind) + " recipe");
        }
      }
      if (kind == Choice.NEURAL) {
        return new NeuralTrainer(neuralRecipe(manifests), threads, listener)::train;
      }
      Trainer trainer = trainer().threads(threads).listener(listener);
      Manifest all =
          new Manifest(
              manifests.stream().flatMap(m -> Manifest.read(m).entries().stream()).toList());
      return folder -> trainer.train(all, folder);
    } catch (IllegalArgumentException e) {
      throw new InputException("wilco train: " + e.getMessage(), e);
    }
  }

  private NeuralRecipe neuralRecipe(List<Path> manifests) {
    return neural.recipe(
        manifests.stream().map(Manifest::read).toList(),
        base == null ? null : ModelOptions.read(base),
        standardLexicon());
  }

  private Trainer trainer() {
    Kind gaussian = Kind.valueOf(kind.name());
    Trainer trainer =
        new Trainer(
            new Recipe(gaussian, alignment, clustering, Set.copyOf(without), gaussians, codewords));
    if (features == Features.ROGER) {
      trainer.frontEnd(RogerModel.frontEnd());
    }
    if (kind != Choice.FURTHER && base == null) {
      return trainer.lexicon(standardLexicon());
    }
    ModelOptions models = new ModelOptions();
    models.name = base;
    models.transcriptions = transcriptions;
    models.needGaussians();
    return trainer.base(models.model()).lexicon(models.lexicon());
  }

  private Lexicon standardLexicon() {
    return transcriptions == null ? Lexicon.standard() : Lexicon.standard().with(transcriptions);
  }

  /** Reads and lists an enum's constants, as users write them. */
  private abstract static class Choices<E extends Enum<E>>
      implements ITypeConverter<E>, Iterable<String> {
    private final E[] constants;

    Choices(E[] constants) {
      this.constants = constants;
    }

    @Override
    public E convert(String word) {
      return Arrays.stream(constants)
          .filter(constant -> Recipe.name(constant).equalsIgnoreCase(word))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + word + "' is not one of " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(constants).map(Recipe::name).iterator();
    }
  }

  private static final class Kinds extends Choices<Choice> {
    Kinds() {
      super(Choice.values());
    }
  }

  private static final class Alignments extends Choices<Alignment> {
    Alignments() {
      super(Alignment.values());
    }
  }

  private static final class Clusterings extends Choices<Clustering> {
    Clusterings() {
      super(Clustering.values());
    }
  }

  private static final class Steps extends Choices<Step> {
    Steps() {
      super(Step.values());
    }
  }

  private static final class FrontEnds extends Choices<Features> {
    FrontEnds() {
      super(Features.values());
    }
  }
}
