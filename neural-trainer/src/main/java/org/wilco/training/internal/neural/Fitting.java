package org.wilco.training.internal.neural;

import ai.djl.ndarray.NDManager;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.wilco.io.InputException;
import org.wilco.model.internal.neural.Weights;
import org.wilco.training.internal.neural.Batches.Batch;

/**
 * Fits a network in rounds. A round depends on nothing but the checkpoint before it, so a run that
 * was killed and resumed ends with the weights of one that was not.
 */
final class Fitting implements AutoCloseable {
  /** The share of cross-entropy in the {@link Criterion}. */
  private static final float STEPWISE = 0.25f;

  private static final double SPLICED = 0.25;
  private static final int HELD_OUT_BATCHES = 32;

  private final Material material;
  private final Schedule schedule;
  private final Path file;
  private final NDManager manager;
  private final TorchNetwork network;
  private final MuonOptimizer optimizer;
  private final Criterion criterion;
  private Checkpoint reached;

  /** Goes on from the checkpoint in {@code file}, or else begins with {@code start}. */
  Fitting(Material material, Schedule schedule, Weights start, Path file, int threads) {
    this.material = material;
    this.schedule = schedule;
    this.file = file;
    manager = Torch.Loader.open(threads);
    network = new TorchNetwork(manager, start);
    optimizer = new MuonOptimizer(network.parameters());
    criterion = new Criterion(material.bigram(), STEPWISE);
    reached = Checkpoint.restore(file, optimizer.state());
  }

  int updates() {
    return reached.updates();
  }

  /** Trains up to the next checkpoint, telling of each update, and returns the mean loss. */
  double round(IntConsumer updated) {
    SplittableRandom random = new SplittableRandom(reached.updates()).split();
    Batches batches =
        new Batches(
            material.clips(),
            number -> varied(number, random),
            Schedule.BATCH_STEPS,
            reached.position());
    int last = Math.min(schedule.updates(), reached.updates() + schedule.round());
    for (int update = reached.updates() + 1; update <= last; update++) {
      for (int i = 0; i < Schedule.BATCHES; i++) {
        Batch batch = batches.next(random);
        float[] inputs = Inputs.augmented(batch, material.disturbance(), random);
        network.learn(inputs, batch.steps(), random, judge(batch, random));
      }
      optimizer.step(schedule.rate(update), update);
      updated.accept(update);
    }
    double loss = criterion.takeLoss();
    if (!Double.isFinite(loss)) {
      throw new InputException("training ran away before update " + last + "; give a lower --rate");
    }
    reached = new Checkpoint(last, batches.position());
    reached.save(file, optimizer.state());
    return loss;
  }

  private Clip varied(int number, SplittableRandom random) {
    Clip clip = material.reader().apply(number);
    return random.nextDouble() < SPLICED ? Splicing.shuffled(clip, random) : clip;
  }

  /** The loss on a fixed sample of the speakers that are held out; NaN if there are none. */
  double heldOutLoss() {
    SplittableRandom random = new SplittableRandom(0);
    Batches batches =
        new Batches(material.heldOut(), material.reader(), Schedule.BATCH_STEPS / 2, 0);
    for (int i = 0; material.heldOut().length > 0 && i < HELD_OUT_BATCHES; i++) {
      Batch batch = batches.next(random);
      network.assess(Inputs.clean(batch), batch.steps(), judge(batch, random));
    }
    return criterion.takeLoss();
  }

  private BiConsumer<FloatBuffer, FloatBuffer> judge(Batch batch, SplittableRandom random) {
    return (exponentials, gradient) -> criterion.judge(batch, exponentials, gradient, random);
  }

  Weights weights() {
    return network.weights();
  }

  @Override
  public void close() {
    manager.close();
  }
}
