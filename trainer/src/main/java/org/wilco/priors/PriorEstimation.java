package org.wilco.priors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wilco.adaptation.Cluster;
import org.wilco.adaptation.ClusterTree;
import org.wilco.adaptation.Durations;
import org.wilco.adaptation.PhoneOffsets;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.adaptation.Priors;
import org.wilco.adaptation.Statistics;
import org.wilco.corpus.Manifest;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureView;
import org.wilco.model.Mixtures;

/** Estimates {@link Priors}. The result does not depend on the number of threads. */
public final class PriorEstimation {
  /** Fewer speakers say nothing of how speakers differ. */
  public static final int LEAST_SPEAKERS = 4;

  /** Of each corpus, the first so many speakers are used. */
  private static final int MOST_SPEAKERS = 150;

  /** Rounds of EM for the clusters' models. */
  private static final int ROUNDS = 3;

  private final AcousticModel model;
  private final MixtureView view;
  private final Lexicon lexicon;
  private final int threads;

  public PriorEstimation(AcousticModel model, Lexicon lexicon, int threads) {
    this.model = model;
    this.lexicon = lexicon;
    this.threads = threads;
    view = MixtureView.of(model.densities());
  }

  /** Writes priors into a model's folder, unless the corpus has too few speakers. */
  public static void estimate(
      AcousticModel model,
      List<Manifest.Entry> entries,
      Lexicon lexicon,
      int threads,
      Path folder) {
    new PriorEstimation(model, lexicon, threads)
        .from(List.of(entries), unused -> {})
        .ifPresent(priors -> priors.write(folder.resolve(Priors.FILE_NAME)));
  }

  /**
   * Each corpus gets clusters of its own. With too few speakers, there are no priors.
   *
   * @param skipped hears of each utterance that cannot be used, and why, on any thread
   */
  public Optional<Priors> from(List<List<Manifest.Entry>> corpora, Consumer<String> skipped) {
    List<Talker> talkers = talkers(corpora, skipped);
    if (talkers.size() >= LEAST_SPEAKERS) {
      inParallel(talkers.size(), i -> talkers.get(i).align(model, lexicon));
      talkers.removeIf(talker -> talker.evidence().isEmpty());
    }
    if (talkers.size() < LEAST_SPEAKERS) {
      return Optional.empty();
    }
    int phones = model.phones().phones().size();
    Durations durations = Measurements.durations(tokens(talkers), phones);
    Clustering clustering = new Clustering(talkers, durations, model.phones());
    ClusterTree tree = train(clustering);
    List<List<Token>> tokens = tokens(talkers);
    ConsistencyTraining consistency = new ConsistencyTraining(tokens, model.phones());
    Priors.Details details =
        new Priors.Details(
            DeletedInterpolation.weights(clustering, view.mixtures(), model.phones()),
            durations,
            Measurements.references(
                tokens, clustering.leafOfTalker(), phones, model.frontEnd().width()),
            consistency.speakerMixtures(),
            consistency.aggregated());
    return Optional.of(Priors.of(tree, details));
  }

  private static List<Talker> talkers(
      List<List<Manifest.Entry>> corpora, Consumer<String> skipped) {
    List<Talker> talkers = new ArrayList<>();
    for (int corpus = 0; corpus < corpora.size(); corpus++) {
      Map<String, List<Manifest.Entry>> speakers = new LinkedHashMap<>();
      for (Manifest.Entry entry : corpora.get(corpus)) {
        if (entry.error() != null) {
          skipped.accept(entry.error());
        } else if (entry.speaker() == null) {
          skipped.accept(entry.name() + ": has no speaker");
        } else {
          speakers.computeIfAbsent(entry.speaker(), unused -> new ArrayList<>()).add(entry);
        }
      }
      for (List<Manifest.Entry> entries :
          speakers.values().stream().limit(MOST_SPEAKERS).toList()) {
        talkers.add(new Talker(corpus, entries, skipped));
      }
    }
    return talkers;
  }

  /**
   * Halfway, the speech is aligned again with each speaker's own branch, which knows its accent.
   */
  private ClusterTree train(Clustering clustering) {
    ClusterTree tree = reestimate(clustering, leaf -> view.mixtures());
    for (int round = 1; round < ROUNDS; round++) {
      ClusterTree last = tree;
      IntFunction<Mixtures> branch = leaf -> last.branchModel(last.branchOf(leaf));
      if (round == ROUNDS / 2) {
        inParallel(
            clustering.leafCount(),
            leaf -> {
              AcousticModel adapted = model.with(view.restore(branch.apply(leaf)));
              clustering.members(leaf).forEach(talker -> talker.align(adapted, lexicon));
            });
      }
      tree = reestimate(clustering, branch);
    }
    return tree;
  }

  private ClusterTree reestimate(Clustering clustering, IntFunction<Mixtures> modelOfLeaf) {
    Cluster[] leaves = new Cluster[clustering.leafCount()];
    inParallel(
        leaves.length,
        leaf -> {
          Statistics statistics =
              Clustering.statistics(
                  clustering.members(leaf), modelOfLeaf.apply(leaf), model.phones());
          leaves[leaf] = clustering.cluster(leaf, statistics, view.mixtures());
        });
    return new ClusterTree(view.mixtures(), List.of(leaves));
  }

  private List<List<Token>> tokens(List<Talker> talkers) {
    PhoneOffsets offsets = new PhoneOffsets(view.mixtures(), model.phones());
    return talkers.stream()
        .map(talker -> talker.evidence().stream().flatMap(e -> offsets.tokens(e).stream()).toList())
        .toList();
  }

  private void inParallel(int count, IntConsumer task) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      pool.submit(() -> IntStream.range(0, count).parallel().forEach(task)).join();
    } finally {
      pool.shutdown();
    }
  }
}
