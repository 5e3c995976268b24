package org.wilco.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.model.SharedCodebooks;
import org.wilco.network.Position;

/**
 * Gives a model new tied states, each a copy of one that it has, and says which contexts use them.
 */
final class Tying {
  private static final List<Position> WORD_POSITIONS =
      List.of(Position.INTERNAL, Position.BEGIN, Position.END, Position.SINGLE);

  private final AcousticModel model;

  /** For each state of the new model, the state of the old one that it copies. */
  private final List<Integer> sources = new ArrayList<>();

  /** The first {@code kept} states stay as they are. */
  Tying(AcousticModel model, int kept) {
    this.model = model;
    IntStream.range(0, kept).forEach(sources::add);
  }

  /** Keeps the states of the phones out of context, which come first. */
  static Tying fromPhones(AcousticModel model) {
    return new Tying(model, model.phones().phones().size() * FlatStart.STATES);
  }

  int addCopy(int source) {
    sources.add(source);
    return sources.size() - 1;
  }

  void replace(int state, int source) {
    sources.set(state, source);
  }

  /** Asks for the HMM of every speech phone in every context. */
  AcousticModel build(Function<Triphone, Hmm> hmmOf) {
    List<Phone> phones = model.phones().phones();
    PhoneModels.Builder builder = PhoneModels.builder(phones);
    Map<Hmm, Hmm> shared = new HashMap<>();
    forEachContext(
        model.phones(),
        context -> add(builder, context, shared.computeIfAbsent(hmmOf.apply(context), h -> h)));
    return build(builder.build());
  }

  AcousticModel build(PhoneModels phones) {
    return new AcousticModel(model.frontEnd(), phones, copies(model.densities()));
  }

  /** The same phones and contexts, with each distinct HMM changed. */
  static PhoneModels map(PhoneModels models, UnaryOperator<Hmm> change) {
    Map<Hmm, Hmm> changed = new HashMap<>();
    PhoneModels.Builder builder =
        PhoneModels.builder(
            models.phones().stream()
                .map(phone -> new Phone(phone.name(), phone.filler(), change.apply(phone.hmm())))
                .toList());
    if (models.hasTriphones()) {
      forEachContext(
          models,
          c -> {
            Hmm hmm = models.listed(c.phone(), c.left(), c.right(), c.position());
            if (hmm != null) {
              add(builder, c, changed.computeIfAbsent(hmm, change));
            }
          });
    }
    return builder.build();
  }

  private static void add(PhoneModels.Builder builder, Triphone context, Hmm hmm) {
    builder.triphone(context.phone(), context.left(), context.right(), context.position(), hmm);
  }

  private static void forEachContext(PhoneModels models, Consumer<Triphone> each) {
    int[] neighbours =
        IntStream.range(0, models.phones().size())
            .filter(phone -> phone == models.silence() || !models.phones().get(phone).filler())
            .toArray();
    for (int phone : IntStream.of(neighbours).filter(p -> p != models.silence()).toArray()) {
      for (int left : neighbours) {
        for (int right : neighbours) {
          for (Position position : WORD_POSITIONS) {
            each.accept(new Triphone(phone, left, right, position));
          }
        }
      }
    }
  }

  /** Mixtures must have a codebook to a state. */
  private Densities copies(Densities densities) {
    int states = densities.stateCount();
    if (densities instanceof SharedCodebooks shared) {
      return new SharedCodebooks(shared.streams(), copies(shared.weights(), states));
    }
    Mixtures mixtures = (Mixtures) densities;
    return Mixtures.of(
        new MixtureShape(sources.size(), mixtures.shape().gaussians(), mixtures.width()),
        copies(mixtures.means(), states),
        copies(mixtures.variances(), states),
        IntStream.range(0, sources.size()).toArray(),
        copies(mixtures.weights(), states));
  }

  private float[] copies(float[] values, int states) {
    int length = values.length / states;
    float[] copies = new float[sources.size() * length];
    for (int state = 0; state < sources.size(); state++) {
      System.arraycopy(values, sources.get(state) * length, copies, state * length, length);
    }
    return copies;
  }
}
