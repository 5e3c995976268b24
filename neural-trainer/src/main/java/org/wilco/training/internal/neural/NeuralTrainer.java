package org.wilco.training.internal.neural;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.ModelDestination;
import org.wilco.model.internal.neural.NeuralModel;
import org.wilco.model.internal.neural.Weights;
import org.wilco.training.Trainer;
import org.wilco.training.internal.OrderedWorkers;
import org.wilco.training.internal.Workspace;

/** Trains a neural model from recordings and their text, or fine-tunes one. */
public final class NeuralTrainer {
  private final NeuralRecipe recipe;
  private final int threads;
  private final Trainer.Listener listener;

  public NeuralTrainer(NeuralRecipe recipe, int threads, Trainer.Listener listener) {
    this.recipe = recipe;
    this.threads = threads;
    this.listener = listener;
  }

  /**
   * Writes the model to {@code folder}. Until then, aligned audio and a checkpoint are kept beside
   * it, in a folder with {@code .training} after its name.
   *
   * @throws InputException if PyTorch is absent, the folder cannot take a model, or no utterance
   *     can be used
   */
  public Trainer.Result train(Path folder) {
    ModelDestination destination = ModelDestination.at(folder);
    Torch.require();
    try (Workspace workspace = new Workspace(destination.folder());
        OrderedWorkers workers = new OrderedWorkers(threads)) {
      Preparation preparation = new Preparation(recipe, workspace.folder(), workers, listener);
      Material material = preparation.material();
      Schedule schedule = Schedule.of(recipe, preparation.weightedSeconds());
      Weights start = start();
      String run = identify(preparation, start);
      workspace.discard(name -> !name.equals(run) && !preparation.names().contains(name));
      Path checkpoint = workspace.folder().resolve(run).resolve("checkpoint");
      AcousticModel model = model(fit(material, schedule, start, checkpoint));
      destination.write(model);
      workspace.discard(name -> true);
      return new Trainer.Result(
          model, preparation.utterances(), preparation.seconds(), preparation.skipped(), Map.of());
    }
  }

  private Weights start() {
    return recipe.base() != null && recipe.base().densities() instanceof NeuralModel base
        ? base.weights()
        : InitialWeights.of(recipe.shape());
  }

  /** The number of updates is no part of the name, so that a run can be made longer or shorter. */
  private String identify(Preparation preparation, Weights start) {
    return new Fingerprint()
        .add(preparation.names())
        .add(recipe.sources().stream().map(NeuralRecipe.Source::weight).toList())
        .add(new TreeSet<>(recipe.heldOut()))
        .add(recipe.rate())
        .add(start.shape())
        .add(Arrays.deepHashCode(start.arrays().toArray()))
        .name("run");
  }

  private Weights fit(Material material, Schedule schedule, Weights start, Path checkpoint) {
    try (Fitting fitting = new Fitting(material, schedule, start, checkpoint, threads)) {
      if (fitting.updates() > 0) {
        listener.finished(place(fitting, schedule), true);
      }
      while (fitting.updates() < schedule.updates()) {
        double loss =
            fitting.round(update -> listener.progress("Training", update, schedule.updates()));
        listener.finished(place(fitting, schedule) + losses(loss, fitting.heldOutLoss()), false);
      }
      return fitting.weights();
    }
  }

  private static String place(Fitting fitting, Schedule schedule) {
    return "Update " + fitting.updates() + " of " + schedule.updates();
  }

  private static String losses(double loss, double heldOut) {
    return Double.isNaN(heldOut)
        ? String.format(Locale.ROOT, " (loss %.3f)", loss)
        : String.format(Locale.ROOT, " (loss %.3f, held out %.3f)", loss, heldOut);
  }

  /** Every network is trained to one scale of scores, so the shipped beams and weights suit it. */
  private AcousticModel model(Weights weights) {
    AcousticModel tuned = recipe.base() == null ? AcousticModel.neural() : recipe.base();
    return NeuralModel.of(weights, tuned.phones().tuning());
  }
}
