package org.wilco.training.internal.neural;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.NDScope;
import ai.djl.ndarray.types.DataType;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.nn.norm.LayerNorm;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.model.internal.neural.Shape;
import org.wilco.model.internal.neural.Weights;

/** The network of {@link Shape} in PyTorch, which can give the gradient of each weight. */
final class TorchNetwork {
  /**
   * An array that is learnt.
   *
   * @param matrix whether it maps one hidden vector to another
   * @param decays whether it is drawn toward zero
   */
  record Parameter(NDArray values, boolean matrix, boolean decays) {}

  private record Norm(NDArray gain, NDArray bias) {}

  private record Block(NDArray taps, Norm norm, NDArray up, NDArray down) {}

  /** First, later and opening. */
  private static final int KINDS = Biphones.STATES / Biphones.FIRSTS;

  /** The most by which training changes a channel's gain. */
  private static final float DROPOUT = 0.35f;

  private final NDManager manager;
  private final Shape shape;
  private final List<Parameter> parameters = new ArrayList<>();
  private final NDArray stem;
  private final List<Block> blocks = new ArrayList<>();
  private final Norm norm;
  private final NDArray head;

  /** A state's vector is the sum of three, so that a rare biphone learns from its relatives. */
  private final NDArray ofBiphone;

  private final NDArray ofPhone;
  private final NDArray ofContext;

  /**
   * Minus infinity for each state that no path uses. No gradient holds their scores down, and they
   * would in time leave all others less than the least likelihood.
   */
  private final NDArray unused;

  private ByteBuffer inputs = ByteBuffer.allocateDirect(0);
  private ByteBuffer gradient = ByteBuffer.allocateDirect(0);

  TorchNetwork(NDManager manager, Weights start) {
    this.manager = manager;
    shape = start.shape();
    int width = shape.width();
    stem = matrix(start.stem(), width);
    for (Weights.Block block : start.blocks()) {
      blocks.add(
          new Block(
              learn(block.taps(), false, false, Shape.TAPS, width),
              norm(block.norm()),
              matrix(block.up(), shape.hidden()),
              matrix(block.down(), width)));
    }
    norm = norm(start.norm());
    int embedding = shape.embedding();
    int contexts = Biphones.COUNT + 1;
    head = matrix(start.head(), embedding);
    ofBiphone = learn(start.states(), false, true, KINDS, contexts, Biphones.COUNT, embedding);
    ofPhone = zeros(KINDS, 1, Biphones.COUNT, embedding);
    ofContext = zeros(KINDS, contexts, 1, embedding);
    float[] mask = new float[Biphones.STATES];
    for (int state = 0; state < mask.length; state++) {
      mask[state] = Biphones.isUsed(state) ? 0 : Float.NEGATIVE_INFINITY;
    }
    unused = manager.create(mask);
  }

  private NDArray matrix(float[] values, int columns) {
    return learn(values, true, true, values.length / columns, columns);
  }

  private Norm norm(Weights.Norm from) {
    return new Norm(
        learn(from.gain(), false, false, shape.width()),
        learn(from.bias(), false, false, shape.width()));
  }

  private NDArray zeros(long... sizes) {
    return learn(new float[(int) sizes(sizes).size()], false, false, sizes);
  }

  private NDArray learn(float[] values, boolean matrix, boolean decays, long... sizes) {
    NDArray array = manager.create(values, sizes(sizes));
    array.setRequiresGradient(true);
    parameters.add(new Parameter(array, matrix, decays));
    return array;
  }

  private static ai.djl.ndarray.types.Shape sizes(long... sizes) {
    return new ai.djl.ndarray.types.Shape(sizes);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** The scores of every state, for each piece and step of {@link Inputs}. */
  float[] scores(float[] stacked, int steps) {
    try (NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      return forward(stacked, steps, null).toFloatArray();
    }
  }

  /** Shows {@code judge} the exponentials of the scores, and learns nothing. */
  void assess(float[] stacked, int steps, BiConsumer<FloatBuffer, FloatBuffer> judge) {
    try (NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      JniUtils.setGradMode(false);
      show(forward(stacked, steps, null), judge);
    }
  }

  /** Shows {@code judge} the same with dropout, and takes the gradient that it writes. */
  void learn(
      float[] stacked,
      int steps,
      SplittableRandom dropout,
      BiConsumer<FloatBuffer, FloatBuffer> judge) {
    try (NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      JniUtils.setGradMode(true);
      NDArray scores = forward(stacked, steps, dropout);
      show(scores, judge);
      NDArray back = manager.create(gradient, scores.getShape(), DataType.FLOAT32);
      JniUtils.backward((PtNDArray) scores, (PtNDArray) back, false, false);
    } finally {
      JniUtils.setGradMode(false);
    }
  }

  private void show(NDArray scores, BiConsumer<FloatBuffer, FloatBuffer> judge) {
    gradient = room(gradient, (int) scores.size());
    NDArray exponentials = scores.stopGradient().add(unused).softmax(-1);
    judge.accept(exponentials.toByteBuffer(true).asFloatBuffer(), gradient.asFloatBuffer());
  }

  private NDArray forward(float[] stacked, int steps, @Nullable SplittableRandom dropout) {
    inputs = room(inputs, stacked.length);
    inputs.asFloatBuffer().put(stacked);
    int pieces = stacked.length / Inputs.WIDTH / steps;
    NDArray x =
        manager.create(inputs, sizes(pieces, steps, Inputs.WIDTH), DataType.FLOAT32).matMul(stem);
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      NDArray filtered = normalize(filter(x, block.taps, Shape.ahead(i)), block.norm);
      filtered = dropout == null ? filtered : filtered.mul(gains(pieces, dropout));
      x = x.add(Activation.relu(filtered.matMul(block.up)).matMul(block.down));
    }
    return normalize(x, norm).matMul(head).matMul(states().transpose());
  }

  /**
   * A gain for each channel that holds throughout a piece, so the next step cannot make up for it.
   */
  private NDArray gains(int pieces, SplittableRandom random) {
    float[] gains = new float[pieces * shape.width()];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = 1 + random.nextFloat(-DROPOUT, DROPOUT);
    }
    return manager.create(gains, sizes(pieces, 1, shape.width()));
  }

  /**
   * As an image one pixel wide with its channels last, which PyTorch convolves fastest. Its own
   * padding would be the same at both ends, and slow when wider than half the taps.
   */
  private NDArray filter(NDArray x, NDArray taps, int ahead) {
    long pieces = x.size(0);
    int width = shape.width();
    NDArray before = manager.zeros(sizes(pieces, Shape.TAPS - 1 - ahead, width));
    NDArray after = manager.zeros(sizes(pieces, ahead, width));
    NDArray padded = NDArrays.concat(new NDList(before, x, after), 1);
    NDArray image = padded.reshape(pieces, -1, 1, width).transpose(0, 3, 1, 2);
    NDArray kernel = taps.transpose().reshape(width, 1, Shape.TAPS, 1);
    return Conv2d.conv2d(image, kernel, null, sizes(1, 1), sizes(0, 0), sizes(1, 1), width)
        .head()
        .transpose(0, 2, 3, 1)
        .reshape(x.getShape());
  }

  private NDArray normalize(NDArray x, Norm by) {
    return LayerNorm.layerNorm(x, sizes(shape.width()), by.gain, by.bias, Weights.Norm.EPSILON)
        .head();
  }

  private NDArray states() {
    return ofBiphone.add(ofPhone).add(ofContext).reshape(Biphones.STATES, shape.embedding());
  }

  private static ByteBuffer room(ByteBuffer buffer, int floats) {
    int bytes = floats * Float.BYTES;
    ByteBuffer enough = buffer.capacity() >= bytes ? buffer : ByteBuffer.allocateDirect(bytes);
    return enough.clear().limit(bytes).order(ByteOrder.nativeOrder());
  }

  Weights weights() {
    try (NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      List<NDArray> arrays = new ArrayList<>();
      parameters.subList(0, parameters.size() - 3).forEach(each -> arrays.add(each.values));
      arrays.add(states());
      Iterator<NDArray> next = arrays.iterator();
      return Weights.of(shape, length -> next.next().toFloatArray());
    }
  }
}
