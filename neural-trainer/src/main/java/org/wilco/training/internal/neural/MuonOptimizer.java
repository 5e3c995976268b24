package org.wilco.training.internal.neural;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDScope;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.util.ArrayList;
import java.util.List;
import org.wilco.training.internal.neural.TorchNetwork.Parameter;

/**
 * Moves matrices by Muon, whose step is the momentum with all its singular values brought near 1,
 * and the other arrays by AdamW. DJL has no Muon, which learns more from each hour than AdamW
 * alone.
 */
final class MuonOptimizer {
  private static final float MOMENTUM = 0.9f;
  private static final float SQUARES_KEPT = 0.98f;
  private static final float DECAY = 0.12f;

  /** Gives Muon's steps the size of Adam's, so that one rate serves both. */
  private static final double STEP_SIZE = 0.2;

  /** A Newton-Schulz round maps each singular value s to {@code a s + b s³ + c s⁵}. */
  private static final float[] QUINTIC = {3.4445f, -4.775f, 2.0315f};

  private static final int ROUNDS = 4;

  private final List<Parameter> parameters;
  private final List<NDArray> momenta = new ArrayList<>();
  private final List<NDArray> squares = new ArrayList<>();

  MuonOptimizer(List<Parameter> parameters) {
    this.parameters = parameters;
    for (Parameter each : parameters) {
      NDArray values = each.values();
      momenta.add(values.zerosLike());
      squares.add(each.matrix() ? values.getManager().create(0f) : values.zerosLike());
    }
  }

  /** All that a checkpoint must hold. */
  List<NDArray> state() {
    List<NDArray> state = new ArrayList<>(momenta);
    state.addAll(squares);
    parameters.forEach(each -> state.add(each.values()));
    return state;
  }

  /** Uses up the gradients. {@code update} counts from 1. */
  void step(float rate, int update) {
    for (int i = 0; i < parameters.size(); i++) {
      try (NDScope scope = new NDScope()) {
        scope.suppressNotUsedWarning();
        Parameter parameter = parameters.get(i);
        NDArray gradient = parameter.values().getGradient();
        NDArray momentum = momenta.get(i).muli(MOMENTUM).addi(gradient);
        NDArray move =
            parameter.matrix()
                ? muon(momentum.mul(MOMENTUM).addi(gradient), rate)
                : adam(momentum, squares.get(i), gradient, update).muli(rate);
        if (parameter.decays()) {
          parameter.values().muli(1 - rate * DECAY);
        }
        parameter.values().subi(move);
        JniUtils.zeroGrad((PtNDArray) parameter.values());
      }
    }
  }

  private static NDArray adam(NDArray momentum, NDArray square, NDArray gradient, int update) {
    square.muli(SQUARES_KEPT).addi(gradient.square());
    double mean = (1 - MOMENTUM) / (1 - Math.pow(MOMENTUM, update));
    double meanSquare = (1 - SQUARES_KEPT) / (1 - Math.pow(SQUARES_KEPT, update));
    return momentum.div(square.sqrt().addi(1e-3f)).muli((float) (mean / Math.sqrt(meanSquare)));
  }

  /** The rounds work on the small Gram matrix, and their product is applied once. */
  private static NDArray muon(NDArray momentum, float rate) {
    boolean tall = momentum.size(0) > momentum.size(1);
    NDArray gram =
        tall ? momentum.transpose().matMul(momentum) : momentum.matMul(momentum.transpose());
    float norm = gram.norm().getFloat() + 1e-12f;
    gram.divi(norm);
    NDArray identity = gram.getManager().eye((int) gram.size(0)).muli(QUINTIC[0]);
    NDArray product = identity;
    for (int round = 0; round < ROUNDS; round++) {
      NDArray factor = gram.matMul(gram).muli(QUINTIC[2]).addi(gram.mul(QUINTIC[1])).addi(identity);
      product = round == 0 ? factor : factor.matMul(product);
      gram = round + 1 < ROUNDS ? factor.matMul(gram).matMul(factor) : gram;
    }
    double size =
        STEP_SIZE * Math.sqrt(Math.max(momentum.size(0), momentum.size(1)) / (double) norm);
    product = product.mul((float) (rate * size));
    return tall ? momentum.matMul(product.transpose()) : product.matMul(momentum);
  }
}
