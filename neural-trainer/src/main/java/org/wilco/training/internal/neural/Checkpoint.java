package org.wilco.training.internal.neural;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDScope;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;

/**
 * How far a run has come. Its file has the version, these two numbers, and the optimizer's arrays.
 *
 * @param position that of the {@link Batches}
 */
record Checkpoint(int updates, long position) {
  private static final int VERSION = 1;

  /** Fills {@code arrays} from the file; without one, the run is at its start. */
  static Checkpoint restore(Path file, List<NDArray> arrays) {
    if (!Files.exists(file)) {
      return new Checkpoint(0, 0);
    }
    try (DataInputStream in =
            new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
        NDScope scope = new NDScope()) {
      scope.suppressNotUsedWarning();
      if (in.readInt() != VERSION) {
        throw new InputException(
            file + ": is of another version of Wilco; delete it to start anew");
      }
      Checkpoint checkpoint = new Checkpoint(in.readInt(), in.readLong());
      for (NDArray array : arrays) {
        float[] values = new float[(int) array.size()];
        byte[] bytes = new byte[values.length * Float.BYTES];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        array.muli(0).addi(array.getManager().create(values, array.getShape()));
      }
      return checkpoint;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  void save(Path file, List<NDArray> arrays) {
    AtomicFile.write(
        file,
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.writeInt(VERSION);
          out.writeInt(updates);
          out.writeLong(position);
          for (NDArray array : arrays) {
            ByteBuffer bytes = ByteBuffer.allocate((int) array.size() * Float.BYTES);
            bytes.asFloatBuffer().put(array.toFloatArray());
            out.write(bytes.array());
          }
        });
  }
}
