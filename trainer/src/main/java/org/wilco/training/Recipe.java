package org.wilco.training;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What kind of model to train, and how. Start from {@link #of}.
 *
 * @param clustering how discrete and semi-continuous models get their codebooks
 * @param without steps to leave out, as when measuring what each gains
 * @param gaussians in each state of a continuous model, a power of two; 0 suits them to the corpus
 * @param codewords in each codebook but the energy's; 0 suits them to the corpus
 */
public record Recipe(
    Kind kind,
    Alignment alignment,
    Clustering clustering,
    Set<Step> without,
    int gaussians,
    int codewords) {
  private static final int MAX_GAUSSIANS = 256;
  private static final int MAX_CODEWORDS = 4096;

  /** The kinds of model. */
  public enum Kind {
    /** Tied triphones with mixtures of diagonal Gaussians, from a flat start. */
    CONTINUOUS(Step.SPEED_COPIES, Step.TRIPHONES, Step.LDA, Step.MLLT, Step.MIXTURES),
    /** Tied triphones over the nearest codewords of four codebooks. */
    DISCRETE(Step.TRIPHONES),
    /** Class's diphones over shared Gaussians with full covariances, after LDA. */
    SEMI_CONTINUOUS(
        Step.RUNNING_MEAN,
        Step.FULL_COVARIANCES,
        Step.SOFT_QUANTIZATION,
        Step.TWO_STAGE_CODEBOOKS,
        Step.DIPHONES,
        Step.SEEDING,
        Step.LDA),
    /** An existing model, trained further. */
    FURTHER;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Step> steps;

    Kind(Step... steps) {
      this.steps = Set.of(steps);
    }
  }

  /** How frames are shared out among states. */
  public enum Alignment {
    BAUM_WELCH,
    VITERBI
  }

  /** How a codebook is found. */
  public enum Clustering {
    BINARY_SPLIT,
    K_MEANS
  }

  /** The steps that a recipe can do without. */
  public enum Step {
    /** Leaves out wrongly transcribed utterances; every recipe has it. */
    TEXT_CHECK,
    /** A small corpus is also heard a tenth faster and slower. */
    SPEED_COPIES,
    TRIPHONES,
    /** A transform of the features that suits them to diagonal Gaussians. */
    MLLT,
    MIXTURES,
    /** Without it, each utterance's own mean is taken out. */
    RUNNING_MEAN,
    FULL_COVARIANCES,
    SOFT_QUANTIZATION,
    TWO_STAGE_CODEBOOKS,
    DIPHONES,
    /** Diphones start from trained phones. Without it, they start flat. */
    SEEDING,
    LDA
  }

  public Recipe {
    Set<Step> ordered = EnumSet.noneOf(Step.class);
    ordered.addAll(without);
    without = Collections.unmodifiableSet(ordered);
    for (Step step : without) {
      require(
          step == Step.TEXT_CHECK || kind.steps.contains(step),
          "the " + name(kind) + " recipe has no step " + name(step));
    }
    require(
        gaussians == 0 || (kind == Kind.CONTINUOUS && !without.contains(Step.MIXTURES)),
        "only the mixtures of the continuous recipe take a number of Gaussians");
    require(
        gaussians >= 0 && gaussians <= MAX_GAUSSIANS && Integer.bitCount(gaussians) <= 1,
        "the Gaussians of a state must be a power of two, up to " + MAX_GAUSSIANS);
    require(
        kind == Kind.DISCRETE
            || kind == Kind.SEMI_CONTINUOUS
            || (codewords == 0 && clustering == Clustering.BINARY_SPLIT),
        "the " + name(kind) + " recipe makes no codebooks");
    require(
        codewords >= 0 && codewords != 1 && codewords <= MAX_CODEWORDS,
        "a codebook must have from 2 to " + MAX_CODEWORDS + " codewords");
  }

  /** All steps of a kind, by Baum-Welch, with sizes that suit the corpus. */
  public static Recipe of(Kind kind) {
    return new Recipe(kind, Alignment.BAUM_WELCH, Clustering.BINARY_SPLIT, Set.of(), 0, 0);
  }

  /** How users write a choice: {@code semi-continuous} for {@link Kind#SEMI_CONTINUOUS}. */
  public static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean has(Step step) {
    return (step == Step.TEXT_CHECK || kind.steps.contains(step)) && !without.contains(step);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
