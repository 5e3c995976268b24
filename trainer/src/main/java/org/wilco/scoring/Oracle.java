package org.wilco.scoring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.language.Lattice;

/** Sums the oracle errors of a run's word graphs, and keeps only the last entry's graphs. */
public final class Oracle {
  private final List<Lattice> pending = new ArrayList<>();
  private @Nullable Entry current;
  private int errors;
  private long arcs;

  /** Takes each entry's lattices in order; null stands for an utterance that failed. */
  @SuppressWarnings("ReferenceEquality") // A manifest may hold a line twice.
  public void add(Entry entry, @Nullable Lattice lattice) {
    if (entry != current) {
      errors = errors();
      pending.clear();
      current = entry;
    }
    if (lattice != null && entry.text() != null) {
      pending.add(lattice);
      arcs += lattice.wordArcs();
    }
  }

  int errors() {
    return errors + (current == null ? 0 : Lattice.oracleErrors(pending, current.words()));
  }

  long arcs() {
    return arcs;
  }
}
