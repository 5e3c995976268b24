package org.wilco.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

class BeamSearchTest {
  private static final double TOLERANCE = 0.01;
  private static final SearchSettings EXACT = SearchSettings.DEFAULT.unpruned().withGraphBeam(500);

  @Property(seed = "1", tries = 150)
  void withNoBeamItFindsTheBruteForceBestPath(@ForAll long seed) {
    SmallTask task = new SmallTask(seed);
    Map<List<String>, Double> sentences = new BruteForce(task, EXACT).bestScoreOfEachSentence();

    WordGraph graph = search(new BeamSearch(task.network, task.models, EXACT), task);

    assertEquals(!sentences.isEmpty(), graph.isFinished());
    if (graph.isFinished()) {
      Path best = graph.best(1).get(0);
      double expected = sentences.values().stream().max(Double::compare).orElseThrow();
      assertEquals(expected, best.score(), TOLERANCE);
      assertEquals(expected, sentences.get(best.words()), TOLERANCE);
    }
  }

  @Property(seed = "2", tries = 100)
  void rivalsAreDistinctRealPathsInOrder(@ForAll long seed) {
    SmallTask task = new SmallTask(seed);
    Map<List<String>, Double> sentences = new BruteForce(task, EXACT).bestScoreOfEachSentence();
    WordGraph graph = search(new BeamSearch(task.network, task.models, EXACT), task);

    List<Path> paths = graph.isFinished() ? graph.best(6) : List.of();

    assertEquals(paths.size(), paths.stream().map(Path::words).distinct().count());
    for (int i = 0; i < paths.size(); i++) {
      assertTrue(paths.get(i).score() <= sentences.get(paths.get(i).words()) + TOLERANCE);
      assertTrue(i == 0 || paths.get(i).score() <= paths.get(i - 1).score() + TOLERANCE);
    }
  }

  @Property(seed = "3", tries = 50)
  void posteriorsAtEachFrameSumToOne(@ForAll long seed) {
    SmallTask task = new SmallTask(seed);
    WordGraph graph = search(new BeamSearch(task.network, task.models, EXACT), task);
    double[] posteriors = graph.posteriors(0.1);

    for (int t = 0; t < graph.frame(graph.nodeCount() - 1); t++) {
      double sum = 0;
      for (int i = 0; i < posteriors.length; i++) {
        Arc arc = graph.arcs().get(i);
        sum += graph.frame(arc.from()) <= t && t < graph.frame(arc.to()) ? posteriors[i] : 0;
      }
      assertEquals(1, sum, 1e-6);
    }
  }

  @Property(seed = "4", tries = 50)
  void usedSearchGivesWhatFreshOneGives(@ForAll long seed) {
    SmallTask task = new SmallTask(seed);
    SearchSettings narrow = SearchSettings.DEFAULT.withPruning(30, 2, 8);
    BeamSearch used = new BeamSearch(task.network, task.models, narrow);
    used.start();
    for (int t = 0; t < 5; t++) {
      used.step(new SmallTask(seed + 1), 0);
    }

    Path fresh = search(new BeamSearch(task.network, task.models, narrow), task).best(1).get(0);

    assertEquals(fresh.phones(), search(used, task).best(1).get(0).phones());
  }

  private static WordGraph search(BeamSearch search, SmallTask task) {
    search.start();
    for (int t = 0; t < SmallTask.FRAMES; t++) {
      search.step(task, -20);
    }
    return search.finish();
  }
}
