package org.wilco.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.wilco.frontend.Frames;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/** A random network, triphone model and table of scores, small enough to search by brute force. */
final class SmallTask implements StateScorer {
  static final int FRAMES = 9;

  private static final int STATES = 12;
  private static final List<String> PHONES = List.of("SIL", "A", "B", "C");

  final PhoneModels models;
  final PhoneNetwork network;
  private final Random random;
  private final double[] scores;
  private final List<Topology> topologies =
      List.of(
          Topology.of(new double[][] {{.5, .5, 0, 0}, {0, .4, .6, 0}, {0, 0, .7, .3}}),
          Topology.of(
              new double[] {.8, .2, 0},
              new double[][] {{.3, .3, .4, 0}, {0, .5, .5, 0}, {.1, 0, .4, .5}}),
          Topology.of(new double[][] {{.6, .4, 0}, {0, .5, .5}}));

  SmallTask(long seed) {
    random = new Random(seed);
    models = models();
    network = network();
    scores = random.doubles(STATES * FRAMES, -40, 0).toArray();
  }

  private PhoneModels models() {
    List<Phone> phones = new ArrayList<>();
    List<Hmm> pool = new ArrayList<>();
    for (String name : PHONES) {
      phones.add(new Phone(name, name.equals("SIL"), hmm()));
      pool.add(hmm());
    }
    PhoneModels.Builder builder = PhoneModels.builder(phones);
    for (int i = 0; i < 100; i++) {
      Position position = Position.values()[random.nextInt(4)];
      Hmm hmm = pool.get(random.nextInt(pool.size()));
      builder.triphone(1 + random.nextInt(3), random.nextInt(4), random.nextInt(4), position, hmm);
    }
    return builder.build();
  }

  private Hmm hmm() {
    Topology topology = topologies.get(random.nextInt(topologies.size()));
    return new Hmm(topology, random.ints(topology.size(), 0, STATES).toArray());
  }

  private PhoneNetwork network() {
    PhoneNetwork.Builder builder = PhoneNetwork.builder();
    PHONES.forEach(builder::phone);
    for (int state = 0; state < 3; state++) {
      builder.addArc(builder.addState(), state, 0, Position.FILLER, PhoneNetwork.NONE, 0);
    }
    builder.setFinal(2, random.nextFloat());
    builder.addEmptyArc(random.nextInt(2), 2, random.nextFloat());
    for (int w = 0; w < 6; w++) {
      addWord(builder, builder.word("w" + w), 1 + random.nextInt(3));
    }
    return builder.build(0);
  }

  private void addWord(PhoneNetwork.Builder builder, int word, int length) {
    int labelled = random.nextInt(length);
    for (int i = 0, from = random.nextInt(3); i < length; i++) {
      boolean last = i == length - 1;
      Position later = last ? Position.END : Position.INTERNAL;
      Position position = i > 0 ? later : last ? Position.SINGLE : Position.BEGIN;
      int to = last ? random.nextInt(3) : builder.addState();
      int label = i == labelled ? word : PhoneNetwork.NONE;
      builder.addArc(from, to, 1 + random.nextInt(3), position, label, random.nextFloat());
      from = to;
    }
  }

  @Override
  public void start(Frames features) {}

  @Override
  public float score(int state, int frame) {
    return (float) scores[frame * STATES + state];
  }
}
