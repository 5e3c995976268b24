package org.wilco.adaptation;

/** All that a method keeps of a voice. */
final class Memory {
  final Statistics statistics;

  /** Further sums, laid out as the method likes. */
  final double[] tally;

  Memory(Basis basis, Learner learner) {
    statistics = new Statistics(basis.mixtures);
    tally = new double[learner.tallySize()];
  }

  /** The memory of one utterance alone. */
  static Memory of(AlignedSpeech aligned, Basis basis, Learner learner) {
    Memory memory = new Memory(basis, learner);
    learner.observe(aligned, memory);
    return memory;
  }
}
