package org.wilco.benchmarks;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;

/** The inner loops, in microseconds for each 10 ms frame. Arguments go to JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Kernels.FRAMES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Kernels {
  static final int FRAMES = 160;

  private final AcousticModel model = AcousticModel.standard();
  private final float[] samples = noise(FRAMES * 160 + 160);
  private final Audio compactDisc = new Audio(noise(FRAMES * 441), 44_100);
  private final Frames features = frontEnd();
  private final StateScorer scorer = model.densities().newScorer();

  public static void main(String[] args) throws IOException {
    Main.main(args);
  }

  @Benchmark
  public Audio resample() {
    return compactDisc.resampled(16_000);
  }

  @Benchmark
  public final Frames frontEnd() {
    return model.frontEnd().features(model.frontEnd().cepstra(samples));
  }

  @Benchmark
  public float scoreAllStates() {
    scorer.start(features);
    float sum = 0;
    for (int t = 0; t < FRAMES; t++) {
      for (int state = 0; state < model.phones().stateCount(); state++) {
        sum += scorer.score(state, t);
      }
    }
    return sum;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Dwilco.vector=false")
  public float scoreAllStatesWithoutVectors() {
    return scoreAllStates();
  }

  private static float[] noise(int length) {
    Random random = new Random(1);
    float[] samples = new float[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (float) (1000 * random.nextGaussian());
    }
    return samples;
  }
}
