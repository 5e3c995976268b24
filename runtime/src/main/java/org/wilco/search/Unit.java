package org.wilco.search;

import org.jspecify.annotations.Nullable;
import org.wilco.model.Hmm;
import org.wilco.network.Position;

/**
 * What a node stands for: one phone of the network in one context. Paths that reach equal units
 * have the same future, so they share a node.
 *
 * @param phone an index into the model's phones
 * @param word an index into the network's words, or -1
 * @param next where paths go when they leave
 */
record Unit(int phone, Hmm hmm, Position position, int word, Junction next) {
  boolean beginsWord() {
    return position != Position.INTERNAL && position != Position.END;
  }

  boolean endsWord() {
    return position != Position.INTERNAL && position != Position.BEGIN;
  }

  // Written out: the generated methods are slow until the JIT has compiled them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit unit
        && next == unit.next
        && phone == unit.phone
        && position == unit.position
        && word == unit.word
        && hmm.equals(unit.hmm);
  }

  @Override
  public int hashCode() {
    return (next.number * 8191 + word) * 524_287 + hmm.hashCode();
  }
}
