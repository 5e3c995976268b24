package org.wilco.model.internal.neural;

import java.util.List;

/** A network's weights, laid out for the arithmetic of this machine. Immutable, and shared. */
final class Network {
  final Arithmetic arithmetic;
  final Weights weights;
  final Shape shape;

  final Matrix stem;
  final List<Matrix> ups;
  final List<Matrix> downs;
  final Matrix head;

  Network(Weights weights, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.weights = weights;
    shape = weights.shape();
    stem = new Matrix(arithmetic, weights.stem(), shape.width());
    ups =
        weights.blocks().stream().map(b -> new Matrix(arithmetic, b.up(), shape.hidden())).toList();
    downs =
        weights.blocks().stream()
            .map(b -> new Matrix(arithmetic, b.down(), shape.width()))
            .toList();
    head = new Matrix(arithmetic, weights.head(), shape.embedding());
  }
}
