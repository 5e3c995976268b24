package org.wilco.adaptation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.model.Mixtures;

/**
 * The envelope of profiles and priors: a line such as {@code wilco profile 1}, then zlib data,
 * whose checksum shows damage. The data begins with a fingerprint of the model that it belongs to.
 */
enum StoredFile {
  PROFILE("profile", "enrol again with this model"),
  PRIORS("priors", "make them again with 'wilco priors'");

  private static final int VERSION = 1;
  private static final int MAX_BYTES = 64 << 20;

  private final String kind;
  private final String mend;

  StoredFile(String kind, String mend) {
    this.kind = kind;
    this.mend = mend;
  }

  void write(Path file, int fingerprint, Consumer<Packer> content) {
    Packer packer = new Packer().whole(fingerprint);
    try {
      content.accept(packer);
    } catch (ArithmeticException e) {
      throw new InputException(file + ": is not written, for what was learnt is damaged", e);
    }
    AtomicFile.write(
        file,
        out -> {
          out.write((title() + VERSION + "\n").getBytes(UTF_8));
          try (DeflaterOutputStream deflated = new DeflaterOutputStream(out)) {
            deflated.write(packer.toBytes());
          }
        });
  }

  <T> T read(Path file, int fingerprint, Function<Unpacker, T> parser) {
    return open(file, checking(file.toString(), fingerprint, parser));
  }

  <T> T read(InputStream in, String name, int fingerprint, Function<Unpacker, T> parser) {
    return open(in, name, checking(name, fingerprint, parser));
  }

  /** That of the model to which a file belongs. */
  int fingerprint(Path file) {
    return open(file, Unpacker::whole);
  }

  private <T> Function<Unpacker, T> checking(
      String name, int fingerprint, Function<Unpacker, T> parser) {
    return unpacker -> {
      if (unpacker.whole() != fingerprint) {
        throw new InputException(name + ": belongs to another acoustic model; " + mend);
      }
      return parser.apply(unpacker);
    };
  }

  private <T> T open(Path file, Function<Unpacker, T> parser) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return open(in, file.toString(), parser);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private <T> T open(InputStream in, String name, Function<Unpacker, T> parser) {
    try (InflaterInputStream inflated = new InflaterInputStream(in, new Inflater(), 1 << 16)) {
      readTitle(in, name);
      byte[] bytes = inflated.readNBytes(MAX_BYTES);
      if (bytes.length == MAX_BYTES) {
        throw new InputException(name + ": unpacks to more than the limit of 64 MiB");
      }
      return parser.apply(new Unpacker(bytes));
    } catch (IOException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new InputException(name + ": is cut short or damaged", e);
    }
  }

  private void readTitle(InputStream in, String name) throws IOException {
    if (!new String(in.readNBytes(title().length()), UTF_8).equals(title())) {
      throw new InputException(name + ": is not a Wilco " + kind + " file");
    }
    StringBuilder digits = new StringBuilder();
    for (int next = in.read(); next != '\n' && digits.length() < 9; next = in.read()) {
      digits.append((char) next);
    }
    int version = Integer.parseInt(digits.toString());
    if (version > VERSION) {
      throw new InputException(
          "%s: has version %d, but this Wilco reads up to %d; use a newer Wilco"
              .formatted(name, version, VERSION));
    }
  }

  private String title() {
    return "wilco " + kind + " ";
  }

  static int fingerprint(Mixtures model) {
    return 31 * Arrays.hashCode(model.means()) + model.stateCount();
  }
}
