package org.wilco.training.internal.neural;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wilco.model.internal.neural.Biphones;

/** A recording at the network's sample rate, and the phones that tile it. */
record Clip(short[] samples, List<Phone> phones) {
  /**
   * A phone, from sample {@code start} up to {@code end}.
   *
   * @param index among {@link Biphones#PHONES}
   * @param beginsWord also true of silence
   */
  record Phone(int index, boolean beginsWord, int start, int end) {
    private static final Set<String> FAINT =
        Set.of("CH", "F", "HH", "K", "P", "S", "SH", "T", "TH", "V", "Z");

    boolean isSilence() {
      return index == Biphones.SILENCE;
    }

    /** Whether it has little voice, or none. */
    boolean isFaint() {
      return FAINT.contains(Biphones.PHONES.get(index));
    }

    Phone between(int from, int to) {
      return new Phone(index, beginsWord, from, to);
    }
  }

  private static final int PHONE_BYTES = 2 + Integer.BYTES;

  /** Scales {@code sound} to fill 16 bits: its level means nothing to the network. */
  static Clip of(float[] sound, List<Phone> phones) {
    float peak = Float.MIN_NORMAL * Short.MAX_VALUE;
    for (float sample : sound) {
      peak = Math.max(peak, Math.abs(sample));
    }
    short[] samples = new short[sound.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) Math.round(sound[i] / peak * Short.MAX_VALUE);
    }
    return new Clip(samples, phones);
  }

  static Clip silent(float[] sound) {
    return of(sound, List.of(new Phone(Biphones.SILENCE, true, 0, sound.length)));
  }

  byte[] bytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Integer.BYTES + PHONE_BYTES * phones.size() + Short.BYTES * samples.length);
    bytes.putInt(phones.size());
    for (Phone phone : phones) {
      bytes.put((byte) phone.index).put((byte) (phone.beginsWord ? 1 : 0)).putInt(phone.end);
    }
    bytes.asShortBuffer().put(samples);
    return bytes.array();
  }

  static Clip parse(ByteBuffer bytes) {
    List<Phone> phones = new ArrayList<>();
    int end = 0;
    for (int left = bytes.getInt(); left > 0; left--) {
      phones.add(new Phone(bytes.get(), bytes.get() == 1, end, bytes.getInt()));
      end = phones.get(phones.size() - 1).end;
    }
    short[] samples = new short[end];
    bytes.asShortBuffer().get(samples);
    return new Clip(samples, phones);
  }
}
