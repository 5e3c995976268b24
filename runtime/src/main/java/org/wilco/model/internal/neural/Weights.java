package org.wilco.model.internal.neural;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The numbers of a network. A matrix has a row for each input. The arrays are shared, not copied:
 * treat them as read-only.
 *
 * <p>The file is big-endian: {@code WNEU}, the version, the four sizes of the {@link Shape}; each
 * array in the order of {@link #arrays()}, as a float and 16-bit multiples of it; and a CRC-32.
 *
 * @param stem from {@link Shape#STEM_STEPS} steps of features to the residual vector
 * @param head from the normalized residual vector to the embedding
 * @param states a row of the embedding's width for each state
 */
public record Weights(
    Shape shape, float[] stem, List<Block> blocks, Norm norm, float[] head, float[] states) {
  private static final int MAGIC = 0x574e4555;
  private static final int VERSION = 2;

  /** What follows a normalization to mean 0 and variance 1, for each channel. */
  public record Norm(float[] gain, float[] bias) {
    /** Added to the variance. */
    public static final float EPSILON = 1e-5f;
  }

  /**
   * One residual block.
   *
   * @param taps a row of channels for each step, the oldest first
   */
  public record Block(float[] taps, Norm norm, float[] up, float[] down) {}

  public Weights {
    blocks = List.copyOf(blocks);
  }

  /** Asks {@code next} for each array in the order of {@link #arrays()}, by its length. */
  public static Weights of(Shape shape, IntFunction<float[]> next) {
    int width = shape.width();
    float[] stem = next.apply(Shape.STEM_STEPS * StepFeatures.WIDTH * width);
    List<Block> blocks = new ArrayList<>();
    while (blocks.size() < shape.blocks()) {
      blocks.add(
          new Block(
              next.apply(Shape.TAPS * width),
              new Norm(next.apply(width), next.apply(width)),
              next.apply(width * shape.hidden()),
              next.apply(shape.hidden() * width)));
    }
    return new Weights(
        shape,
        stem,
        blocks,
        new Norm(next.apply(width), next.apply(width)),
        next.apply(width * shape.embedding()),
        next.apply(Biphones.STATES * shape.embedding()));
  }

  /** Every array, from the input to the output. */
  public List<float[]> arrays() {
    List<float[]> arrays = new ArrayList<>(List.of(stem));
    for (Block block : blocks) {
      arrays.addAll(List.of(block.taps, block.norm.gain, block.norm.bias, block.up, block.down));
    }
    arrays.addAll(List.of(norm.gain, norm.bias, head, states));
    return arrays;
  }

  /** Says what is wrong with a file by an {@link IllegalArgumentException}. */
  public static Weights parse(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    if (bytes.getInt() != MAGIC) {
      throw new IllegalArgumentException("is not a network of Wilco's");
    }
    int version = bytes.getInt();
    if (version > VERSION) {
      throw new IllegalArgumentException(
          "has version " + version + ", but this Wilco reads up to " + VERSION + "; upgrade it");
    }
    CRC32 sum = new CRC32();
    sum.update(file, 0, file.length - Integer.BYTES);
    if ((int) sum.getValue() != bytes.getInt(file.length - Integer.BYTES)) {
      throw new IllegalArgumentException("is cut short or damaged");
    }
    Shape shape = new Shape(bytes.getInt(), bytes.getInt(), bytes.getInt(), bytes.getInt());
    return of(shape, length -> version == 1 ? readOld(bytes, length) : read(bytes, length));
  }

  /** Version 1 has no opening states at the end of its last array; first states stand for them. */
  private static float[] readOld(ByteBuffer bytes, int length) {
    if (bytes.remaining() > Short.BYTES * length) {
      return read(bytes, length);
    }
    int third = length / 3;
    float[] states = Arrays.copyOf(read(bytes, 2 * third), length);
    System.arraycopy(states, 0, states, 2 * third, third);
    return states;
  }

  private static float[] read(ByteBuffer bytes, int length) {
    float unit = bytes.getFloat();
    if (!Float.isFinite(unit * Short.MIN_VALUE)) {
      throw new IllegalArgumentException("is damaged: it has weights that are not finite");
    }
    short[] multiples = new short[length];
    bytes.asShortBuffer().get(multiples);
    bytes.position(bytes.position() + Short.BYTES * length);
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = unit * multiples[i];
    }
    return values;
  }

  /** Writes the file, and leaves the stream open. */
  public void write(OutputStream file) throws IOException {
    CRC32 sum = new CRC32();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file, sum));
    for (int field :
        new int[] {
          MAGIC, VERSION, shape.blocks(), shape.width(), shape.hidden(), shape.embedding()
        }) {
      out.writeInt(field);
    }
    for (float[] values : arrays()) {
      out.write(rounded(values));
    }
    out.writeInt((int) sum.getValue());
    out.flush();
  }

  private static byte[] rounded(float[] values) {
    float most = 1e-20f;
    for (float value : values) {
      most = Math.max(most, Math.abs(value));
    }
    float unit = most / Short.MAX_VALUE;
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES + Short.BYTES * values.length);
    bytes.putFloat(unit);
    for (float value : values) {
      bytes.putShort((short) Math.round(value / unit));
    }
    return bytes.array();
  }
}
