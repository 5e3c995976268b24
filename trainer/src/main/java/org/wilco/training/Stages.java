package org.wilco.training;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.MatrixUtils;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.training.Estimator.Prior;
import org.wilco.training.Recipe.Step;
import org.wilco.training.internal.OrderedWorkers;

/** The recipes, each as its stages in order. */
record Stages(Recipe recipe, Corpus corpus, Aligner aligner, Steps steps, OrderedWorkers workers) {
  private static final Prior BLANK = new Prior(1, 5, 10);
  private static final Prior SEED = new Prior(5, 30, 30);

  private static final Reestimation FROM_FLAT = new Reestimation(10, BLANK, true);
  private static final Reestimation AFTER_TYING = new Reestimation(3, SEED, false);
  private static final Reestimation AFTER_SEEDING = new Reestimation(10, SEED, false);
  private static final Reestimation AFTER_SPLITTING =
      new Reestimation(4, new Prior(2, 15, 5), false);
  private static final Reestimation FURTHER = new Reestimation(3, new Prior(10, 30, 30), false);

  /** Mixtures double while a Gaussian still has this many frames, on average. */
  private static final int FRAMES_PER_GAUSSIAN = 20;

  private static final int MOST_GAUSSIANS = 32;

  /** Beyond three hours, copies at other speeds are not worth their time. */
  private static final long MOST_FRAMES_TO_COPY = 3 * 360_000;

  /** Fewer frames cannot bear out the 117 by 117 covariance that LDA needs. */
  private static final long LEAST_FRAMES_FOR_LDA = 3000;

  AcousticModel continuous(FrontEnd frontEnd, boolean mayTransform) {
    Supplier<AcousticModel> flat =
        () -> FlatStart.gaussians(corpus, frontEnd, FlatStart.phones(corpus, false));
    AcousticModel model = checked(train("Monophones", FROM_FLAT, flat));
    if (recipe.has(Step.SPEED_COPIES) && corpus.frames() <= MOST_FRAMES_TO_COPY) {
      corpus.addSpeeds(frontEnd);
    }
    model = triphones(model);
    model = mayTransform ? transformed(model) : model;
    while (recipe.has(Step.MIXTURES) && wantsMoreGaussians((Mixtures) model.densities())) {
      model = split(model);
    }
    return model;
  }

  private AcousticModel transformed(AcousticModel model) {
    boolean lda = recipe.has(Step.LDA) && corpus.frames() >= LEAST_FRAMES_FOR_LDA;
    if (!lda && !recipe.has(Step.MLLT)) {
      return model;
    }
    return steps.run(
        "Feature transform",
        () -> {
          FrontEnd frontEnd = lda ? LinearDiscriminant.frontEnd(model, aligner) : model.frontEnd();
          List<Scatter> states = aligner.scatterOfStates(model, frontEnd);
          return SemiTied.model(frontEnd, model.phones(), states, recipe.has(Step.MLLT));
        });
  }

  private boolean wantsMoreGaussians(Mixtures mixtures) {
    int unheard = FlatStart.STATES * StandIns.find(corpus).byPhone().size();
    long fitting = corpus.frames() / (mixtures.stateCount() - unheard) / FRAMES_PER_GAUSSIAN;
    long most = recipe.gaussians() > 0 ? recipe.gaussians() : Math.min(MOST_GAUSSIANS, fitting);
    return 2L * mixtures.shape().gaussians() <= most;
  }

  private AcousticModel split(AcousticModel model) {
    Mixtures doubled = MixtureSplit.doubled((Mixtures) model.densities());
    String name = doubled.shape().gaussians() + " Gaussians a state";
    return train(name, AFTER_SPLITTING, () -> model.with(doubled));
  }

  AcousticModel discrete(FrontEnd frontEnd) {
    AcousticModel flat = steps.run("Codebooks", () -> overCodebooks(standardized(frontEnd), false));
    return triphones(checked(train("Monophones", FROM_FLAT, () -> flat)));
  }

  /** With every feature's variance one, the Euclidean distance is Mahalanobis's. */
  private FrontEnd standardized(FrontEnd frontEnd) {
    Moments all = FlatStart.moments(corpus, frontEnd);
    double[] scales = new double[all.width()];
    for (int d = 0; d < scales.length; d++) {
      scales[d] = 1 / Math.sqrt(FlatStart.variance(all, d));
    }
    return frontEnd.then(LinearDiscriminant.linear(MatrixUtils.createRealDiagonalMatrix(scales)));
  }

  /** Class's four stages. The first two serve only to find the classes for LDA. */
  AcousticModel semiContinuous(FrontEnd frontEnd) {
    AcousticModel flat = steps.run("Codebooks", () -> overCodebooks(frontEnd, true));
    AcousticModel phones = checked(train("Phones", FROM_FLAT, () -> flat));
    AcousticModel diphones = diphones("Diphones", phones, flat);
    if (!recipe.has(Step.LDA)) {
      return diphones;
    }
    AcousticModel ldaFlat = steps.run("LDA", () -> overDiscriminants(diphones, flat.phones()));
    AcousticModel ldaPhones = train("Phones after LDA", FROM_FLAT, () -> ldaFlat);
    return diphones("Diphones after LDA", ldaPhones, ldaFlat);
  }

  private AcousticModel overCodebooks(FrontEnd frontEnd, boolean skips) {
    return FlatStart.codewords(
        new Codebooks(recipe).forStreams(corpus, frontEnd, workers),
        frontEnd,
        FlatStart.phones(corpus, skips));
  }

  /** The one codebook is the Gaussians of the states themselves. */
  private AcousticModel overDiscriminants(AcousticModel model, PhoneModels phones) {
    FrontEnd frontEnd = LinearDiscriminant.frontEnd(model, aligner);
    List<Scatter> states = aligner.scatterOfStates(model, frontEnd);
    return FlatStart.codewords(List.of(new Codebooks(recipe).gaussians(states)), frontEnd, phones);
  }

  AcousticModel further(AcousticModel base) {
    AcousticModel start = checked(base);
    return train("Training further", FURTHER, () -> start);
  }

  private AcousticModel checked(AcousticModel model) {
    if (!recipe.has(Step.TEXT_CHECK)) {
      return model;
    }
    return steps.run(
        "Text check",
        () -> {
          TranscriptCheck.skipMisfits(model, aligner);
          return model;
        });
  }

  private AcousticModel triphones(AcousticModel phones) {
    return recipe.has(Step.TRIPHONES)
        ? train("Tied triphones", AFTER_TYING, () -> Triphones.tie(phones, aligner))
        : phones;
  }

  private AcousticModel diphones(String name, AcousticModel phones, AcousticModel flat) {
    if (!recipe.has(Step.DIPHONES)) {
      return phones;
    }
    return recipe.has(Step.SEEDING)
        ? train(name, AFTER_SEEDING, () -> Diphones.choose(phones, aligner).seededBy(phones))
        : train(name, FROM_FLAT, () -> Diphones.choose(phones, aligner).seededBy(flat));
  }

  private AcousticModel train(String name, Reestimation how, Supplier<AcousticModel> start) {
    return steps.run(name, () -> how.run(name, start.get(), aligner));
  }
}
