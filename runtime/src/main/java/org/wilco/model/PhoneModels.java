package org.wilco.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/** A model's phones, and the HMM of each in each context. Immutable. */
public final class PhoneModels {
  /** Triphones stand in a full table, which this keeps small. */
  private static final int MAX_PHONES = 160;

  private static final Position[] WORD_POSITIONS = {
    Position.INTERNAL, Position.BEGIN, Position.END, Position.SINGLE
  };

  /** A phone with its model out of context. Fillers are silence and noises. */
  public record Phone(String name, boolean filler, Hmm hmm) {}

  private final List<Phone> phones;
  private final int silence;

  /** Indexed by {@link #slot}; empty if there are no triphones. */
  private final @Nullable Hmm[] triphones;

  private final int stateCount;
  private final Tuning tuning;

  private PhoneModels(
      List<Phone> phones, @Nullable Hmm[] triphones, int stateCount, Tuning tuning) {
    this.phones = phones;
    this.triphones = triphones;
    this.stateCount = stateCount;
    this.tuning = tuning;
    silence = indexOf(PhoneNetwork.SILENCE);
    if (silence < 0) {
      throw new IllegalArgumentException("there is no phone " + PhoneNetwork.SILENCE);
    }
  }

  /** One of {@code phones} must be {@code SIL}. */
  public static Builder builder(List<Phone> phones) {
    return new Builder(phones);
  }

  /**
   * For Wilco's own use: the numbers that suit the model's scores. They are kept with its phones,
   * which are all that a search sees of a model, and which adaptation never changes.
   */
  public Tuning tuning() {
    return tuning;
  }

  /** For Wilco's own use: these phones with another {@link #tuning()}. */
  public PhoneModels with(Tuning changed) {
    return new PhoneModels(phones, triphones, stateCount, changed);
  }

  public List<Phone> phones() {
    return phones;
  }

  /** The index of a phone, or -1. Letter case counts only where it tells two phones apart. */
  public int indexOf(String name) {
    int found = -1;
    for (int i = 0; i < phones.size(); i++) {
      String candidate = phones.get(i).name();
      if (candidate.equals(name)) {
        return i;
      } else if (candidate.equalsIgnoreCase(name)) {
        found = i;
      }
    }
    return found;
  }

  public int silence() {
    return silence;
  }

  /** One more than the highest tied state. */
  public int stateCount() {
    return stateCount;
  }

  public boolean hasTriphones() {
    return triphones.length > 0;
  }

  /** The triphone that the model lists for exactly this context, if any. */
  public @Nullable Hmm listed(int phone, int left, int right, Position position) {
    return hasTriphones() && position != Position.FILLER
        ? triphones[slot(phones.size(), phone, left, right, position)]
        : null;
  }

  /**
   * The best HMM for a context: its triphone, else that at another place in the word, else one with
   * silence across the word's edges, else the phone's own.
   */
  public Hmm hmm(int phone, int left, int right, Position position) {
    Hmm hmm = position == Position.FILLER ? null : anyPosition(phone, left, right, position);
    if (hmm == null && position != Position.FILLER) {
      boolean begins = position == Position.BEGIN || position == Position.SINGLE;
      boolean ends = position == Position.END || position == Position.SINGLE;
      hmm = anyPosition(phone, begins ? silence : left, ends ? silence : right, position);
    }
    return hmm == null ? phones.get(phone).hmm() : hmm;
  }

  private @Nullable Hmm anyPosition(int phone, int left, int right, Position preferred) {
    Hmm hmm = listed(phone, left, right, preferred);
    for (int i = 0; hmm == null && i < WORD_POSITIONS.length; i++) {
      hmm = listed(phone, left, right, WORD_POSITIONS[i]);
    }
    return hmm;
  }

  /** For each tied state, the index of the phone that uses it, or -1 if none does. */
  public int[] phoneOfStates() {
    int[] owner = new int[stateCount];
    Arrays.fill(owner, -1);
    int perPhone = triphones.length / phones.size();
    for (int phone = 0; phone < phones.size(); phone++) {
      claim(phones.get(phone).hmm(), phone, owner);
      for (int slot = phone * perPhone; slot < (phone + 1) * perPhone; slot++) {
        claim(triphones[slot], phone, owner);
      }
    }
    return owner;
  }

  private static void claim(@Nullable Hmm hmm, int phone, int[] owner) {
    for (int i = 0; hmm != null && i < hmm.size(); i++) {
      owner[hmm.state(i)] = phone;
    }
  }

  private static int slot(int phones, int phone, int left, int right, Position position) {
    return ((phone * phones + left) * WORD_POSITIONS.length + position.ordinal()) * phones + right;
  }

  /** Collects triphones. It builds once. */
  public static final class Builder {
    private final List<Phone> phones;
    private @Nullable Hmm[] triphones = new Hmm[0];
    private int stateCount;

    private Builder(List<Phone> phones) {
      this.phones = List.copyOf(phones);
      phones.forEach(phone -> count(phone.hmm()));
    }

    public Builder triphone(int phone, int left, int right, Position position, Hmm hmm) {
      int size = phones.size();
      if (triphones.length == 0) {
        if (size > MAX_PHONES) {
          throw new IllegalArgumentException("triphones are limited to " + MAX_PHONES + " phones");
        }
        triphones = new Hmm[size * size * size * WORD_POSITIONS.length];
      }
      triphones[slot(size, phone, left, right, position)] = hmm;
      count(hmm);
      return this;
    }

    private void count(Hmm hmm) {
      for (int i = 0; i < hmm.size(); i++) {
        stateCount = Math.max(stateCount, hmm.state(i) + 1);
      }
    }

    public PhoneModels build() {
      PhoneModels models = new PhoneModels(phones, triphones, stateCount, Tuning.GAUSSIANS);
      triphones = new Hmm[0];
      return models;
    }
  }
}
