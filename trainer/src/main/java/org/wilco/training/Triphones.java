package org.wilco.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.network.Position;
import org.wilco.training.DecisionTree.Limits;
import org.wilco.training.DecisionTree.Seen;
import org.wilco.training.Trellis.Visit;

/** Turns monophones into cross-word triphones whose states are tied by decision trees. */
final class Triphones {
  private static final double LEAST_FRAMES = 150;

  /**
   * A question must gain this many times what the length of describing one more Gaussian costs. So
   * the trees grow with the corpus, and only as far as it bears out.
   */
  private static final double DESCRIPTION_WEIGHT = 2;

  /** A state of a phone out of context, in one context. */
  private record Key(int plain, Triphone context) {}

  private Triphones() {}

  /** Each tied state starts as a copy of its monophone's. */
  static AcousticModel tie(AcousticModel model, Aligner aligner) {
    List<List<Seen>> seen = contexts(model, aligner);
    List<Predicate<Triphone>> questions = questions(model.phones());
    List<DecisionTree> trees = new ArrayList<>();
    for (List<Seen> contexts : seen) {
      double frames = contexts.stream().mapToDouble(one -> one.moments()[0]).sum();
      double leastGain = DESCRIPTION_WEIGHT * model.frontEnd().width() * Math.log(1 + frames);
      trees.add(new DecisionTree(contexts, questions, new Limits(LEAST_FRAMES, leastGain)));
    }
    Tying tying = Tying.fromPhones(model);
    Map<DecisionTree, Integer> stateOf = new HashMap<>();
    return tying.build(
        context -> {
          Hmm plain = model.phones().phones().get(context.phone()).hmm();
          int[] states = new int[plain.size()];
          for (int i = 0; i < states.length; i++) {
            int own = plain.state(i);
            DecisionTree tree = trees.get(own);
            states[i] =
                tree.isLeaf()
                    ? own
                    : stateOf.computeIfAbsent(tree.leaf(context), leaf -> tying.addCopy(own));
          }
          return new Hmm(plain.topology(), states);
        });
  }

  /** For each state of the phones out of context, the frames that it had in each context. */
  private static List<List<Seen>> contexts(AcousticModel model, Aligner aligner) {
    int length = Moments.length(model.frontEnd().width());
    Sums all =
        aligner.passInContext(
            "Collecting contexts",
            model,
            (aligned, sums) -> {
              Frames features = aligner.corpus().features(aligned.utterance(), model.frontEnd());
              float[] frame = new float[features.width()];
              for (Visit visit : aligned.trellis().visits()) {
                Key key = new Key(visit.node().plain(), visit.node().triphone());
                new Moments(sums.row(key, length))
                    .add(
                        features.copy(visit.frame(), frame),
                        0,
                        visit.weight() / aligner.corpus().copies());
              }
            });
    List<List<Seen>> seen = new ArrayList<>();
    while (seen.size() < model.phones().phones().size() * FlatStart.STATES) {
      seen.add(new ArrayList<>());
    }
    all.rows().forEach((k, row) -> seen.get(((Key) k).plain).add(new Seen(((Key) k).context, row)));
    return seen;
  }

  /** Classes come before single phones, so that of equal questions the broader is asked. */
  static List<Predicate<Triphone>> questions(PhoneModels models) {
    List<Set<String>> classes = new ArrayList<>(Phonetics.CLASSES);
    models.phones().forEach(phone -> classes.add(Set.of(phone.name())));
    List<Predicate<Triphone>> questions = new ArrayList<>();
    for (Set<String> names : classes) {
      boolean[] member = new boolean[models.phones().size()];
      names.stream().mapToInt(models::indexOf).forEach(phone -> member[phone] = true);
      questions.add(context -> member[context.left()]);
      questions.add(context -> member[context.right()]);
    }
    for (Position edge : List.of(Position.BEGIN, Position.END)) {
      questions.add(context -> context.position() == edge || context.position() == Position.SINGLE);
    }
    questions.add(context -> context.position() == Position.SINGLE);
    return questions;
  }
}
