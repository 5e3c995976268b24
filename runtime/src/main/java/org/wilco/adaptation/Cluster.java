package org.wilco.adaptation;

import org.wilco.model.Mixtures;

/** The speakers of one corpus, gender and speaking rate, and the statistics of their speech. */
public final class Cluster {
  /** Rounding to this many standard errors adds a twelfth to the variance of an estimate. */
  private static final float STEP = 1;

  private final int corpus;
  private final boolean female;
  private final boolean fast;
  private final byte[] statistics;

  private Cluster(int corpus, boolean female, boolean fast, byte[] statistics) {
    this.corpus = corpus;
    this.female = female;
    this.fast = fast;
    this.statistics = statistics;
  }

  /** The statistics are of the Gaussians of {@code model}. */
  public static Cluster of(
      int corpus, boolean female, boolean fast, Statistics statistics, Mixtures model) {
    Packer packer = new Packer();
    packing(model).write(statistics, packer);
    return new Cluster(corpus, female, fast, packer.toBytes());
  }

  static PackedStatistics packing(Mixtures model) {
    return new PackedStatistics(model, STEP);
  }

  static Cluster read(Unpacker in) {
    return new Cluster(in.whole(), in.whole() == 1, in.whole() == 1, in.bytes());
  }

  void write(Packer out) {
    out.whole(corpus).whole(female ? 1 : 0).whole(fast ? 1 : 0).bytes(statistics);
  }

  boolean isFast() {
    return fast;
  }

  boolean sharesCorpus(Cluster other) {
    return corpus == other.corpus;
  }

  boolean sharesBranch(Cluster other) {
    return sharesCorpus(other) && female == other.female;
  }

  Unpacker statistics() {
    return new Unpacker(statistics);
  }
}
