package org.wilco.model.internal.neural;

import java.util.ArrayList;
import java.util.List;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.Topology;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/**
 * The states that the network scores. A phone has one state for its first step and one for any
 * further steps, for each phone that may precede it and for {@link #ANY}. Where it begins a word,
 * an opening state takes the place of the first, which tells "four eight" from "forty". With no
 * right context, the search never has to fan out at a word's end.
 */
public final class Biphones {
  /** Silence, which also stands for noise, and CMUdict's phones. */
  public static final List<String> PHONES =
      List.of(
          (PhoneNetwork.SILENCE
                  + " AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S"
                  + " SH T TH UH UW V W Y Z ZH")
              .split(" "));

  public static final int COUNT = 40;
  public static final int SILENCE = 0;

  /** The context of a phone whose predecessor is unknown. Silence has no other. */
  public static final int ANY = COUNT;

  /** The number of first states. The later state of each is that much higher. */
  public static final int FIRSTS = (COUNT + 1) * COUNT;

  /** The opening state of a first state is this much higher. */
  public static final int OPENINGS = 2 * FIRSTS;

  public static final int STATES = 3 * FIRSTS;

  /** That a phone lasts beyond its first step. */
  public static final float LASTS = 0.8f;

  private Biphones() {}

  public static int first(int left, int phone) {
    return left * COUNT + phone;
  }

  /** The state in which a phone starts. Silence has no context, and no context has no opening. */
  public static int entered(int left, int phone, boolean beginsWord) {
    return phone == SILENCE || left == ANY
        ? first(ANY, phone)
        : first(left, phone) + (beginsWord ? OPENINGS : 0);
  }

  /** Whether any path can be in a state. The rest only fill the table, and may score anything. */
  public static boolean isUsed(int state) {
    int entered = entered(left(state), phone(state), isOpening(state));
    return state == entered || state == later(entered);
  }

  public static boolean isOpening(int state) {
    return state >= OPENINGS;
  }

  /** The context of a state: a phone, or {@link #ANY}. */
  public static int left(int state) {
    return state % FIRSTS / COUNT;
  }

  public static int phone(int state) {
    return state % COUNT;
  }

  /** The later state of the biphone that {@code state} belongs to. */
  public static int later(int state) {
    return FIRSTS + state % FIRSTS;
  }

  /** That a phone goes on after a later step. */
  public static float stays(int phone) {
    return phone == SILENCE ? 0.9f : 0.5f;
  }

  /** The HMMs of these states. */
  public static PhoneModels models() {
    return Shared.MODELS;
  }

  private static PhoneModels build() {
    List<PhoneModels.Phone> phones = new ArrayList<>();
    for (int phone = 0; phone < COUNT; phone++) {
      double stays = stays(phone);
      Topology moves = Topology.of(new double[][] {{0, LASTS, 1 - LASTS}, {0, stays, 1 - stays}});
      phones.add(
          new PhoneModels.Phone(
              PHONES.get(phone), phone == SILENCE, hmm(moves, first(ANY, phone))));
    }
    PhoneModels.Builder models = PhoneModels.builder(phones);
    for (int phone = SILENCE + 1; phone < COUNT; phone++) {
      for (int left = 0; left < COUNT; left++) {
        Topology moves = phones.get(phone).hmm().topology();
        Hmm inner = hmm(moves, entered(left, phone, false));
        Hmm opening = hmm(moves, entered(left, phone, true));
        for (int right = 0; right < COUNT; right++) {
          // The end of a word falls back on its inside.
          models.triphone(phone, left, right, Position.INTERNAL, inner);
          models.triphone(phone, left, right, Position.BEGIN, opening);
          models.triphone(phone, left, right, Position.SINGLE, opening);
        }
      }
    }
    return models.build();
  }

  private static Hmm hmm(Topology moves, int entered) {
    return new Hmm(moves, entered, later(entered));
  }

  /** Builds on first use. */
  private static final class Shared {
    static final PhoneModels MODELS = build();
  }
}
