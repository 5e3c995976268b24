package org.wilco.training.internal.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;

/**
 * Numbered clips on disk, so that memory holds none but those in use. They are written in shards,
 * each whole or absent, so that an interrupted run loses little.
 *
 * <p>A shard is its records, and then the offset at which each record and this table start. A
 * record is a flag, and a clip or the reason why there is none.
 */
final class ClipStore {
  static final int SHARD = 128;

  private final Path folder;
  private final int size;

  ClipStore(Path folder, int size) {
    this.folder = folder;
    this.size = size;
  }

  int size() {
    return size;
  }

  int shards() {
    return (size + SHARD - 1) / SHARD;
  }

  boolean has(int shard) {
    return Files.exists(file(shard));
  }

  /** Where {@code make} throws an {@link InputException}, its message is stored. */
  void write(int shard, IntFunction<Clip> make) {
    AtomicFile.write(
        file(shard),
        file -> {
          DataOutputStream out = new DataOutputStream(file);
          ByteBuffer offsets = ByteBuffer.allocate(Integer.BYTES * (SHARD + 1));
          for (int clip = shard * SHARD; clip < Math.min(size, (shard + 1) * SHARD); clip++) {
            offsets.putInt(out.size());
            record(clip, make, out);
          }
          out.write(offsets.putInt(out.size()).array());
        });
  }

  private static void record(int clip, IntFunction<Clip> make, DataOutputStream out)
      throws IOException {
    try {
      byte[] bytes = make.apply(clip).bytes();
      out.writeBoolean(true);
      out.write(bytes);
    } catch (InputException e) {
      out.writeBoolean(false);
      out.write(String.valueOf(e.getMessage()).getBytes(UTF_8));
    }
  }

  /** The clip that was stored, or else why there is none. */
  Stored get(int clip) {
    Path path = file(clip / SHARD);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(file.length() - (long) Integer.BYTES * (SHARD + 1 - clip % SHARD));
      int start = file.readInt();
      byte[] record = new byte[file.readInt() - start];
      file.seek(start);
      file.readFully(record);
      return record[0] == 1
          ? new Stored.Usable(Clip.parse(ByteBuffer.wrap(record).position(1)))
          : new Stored.Unusable(new String(record, 1, record.length - 1, UTF_8));
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private Path file(int shard) {
    return folder.resolve("shard-" + shard);
  }

  /** What became of an utterance. */
  sealed interface Stored {
    Clip clip();

    /** It was aligned. */
    record Usable(Clip clip) implements Stored {}

    /** It is skipped. */
    record Unusable(String reason) implements Stored {
      @Override
      public Clip clip() {
        throw new IllegalStateException(reason);
      }
    }
  }
}
