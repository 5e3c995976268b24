package org.wilco.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.roger.RogerModel;
import org.wilco.training.Recipe;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Recipe.Clustering;
import org.wilco.training.Recipe.Kind;
import org.wilco.training.Recipe.Step;
import org.wilco.training.Trainer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what {@code train} makes, and how. */
final class RecipeOptions {
  @Option(
      names = "--recipe",
      paramLabel = "KIND",
      converter = Kinds.class,
      completionCandidates = Kinds.class,
      description = "${COMPLETION-CANDIDATES}. The first is the default.")
  Kind kind = Kind.CONTINUOUS;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "The model that --recipe further starts from (default: US English).")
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

  private enum Features {
    STANDARD,
    ROGER
  }

  Trainer trainer() {
    try {
      Trainer trainer =
          new Trainer(
              new Recipe(kind, alignment, clustering, Set.copyOf(without), gaussians, codewords));
      if (features == Features.ROGER) {
        trainer.frontEnd(RogerModel.frontEnd());
      }
      if (kind != Kind.FURTHER && base == null) {
        Lexicon standard = Lexicon.standard();
        return trainer.lexicon(transcriptions == null ? standard : standard.with(transcriptions));
      }
      ModelOptions models = new ModelOptions();
      models.folder = base;
      models.transcriptions = transcriptions;
      return trainer.base(models.model()).lexicon(models.lexicon());
    } catch (IllegalArgumentException e) {
      throw new InputException("wilco train: " + e.getMessage(), e);
    }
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

  private static final class Kinds extends Choices<Kind> {
    Kinds() {
      super(Kind.values());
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
