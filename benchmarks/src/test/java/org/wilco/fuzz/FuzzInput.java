package org.wilco.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A fuzzer's bytes as the files of a folder. A line {@code === NAME} begins a file, and a name may
 * have one folder before it. What stands before the first such line is the file {@code main}.
 */
final class FuzzInput {
  static final String MAIN = "main";

  private static final Pattern TITLE = Pattern.compile("\n=== ((?:\\w{1,20}/)?\\w[\\w.-]{0,39})\n");

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Path folder;

  FuzzInput(byte[] bytes, Path folder) throws IOException {
    this.folder = folder;
    String text = new String(bytes, ISO_8859_1);
    String name = MAIN;
    int start = 0;
    for (Matcher title = TITLE.matcher(text); title.find(); start = title.end()) {
      files.put(name, text.substring(start, title.start()).getBytes(ISO_8859_1));
      name = title.group(1);
    }
    files.put(name, text.substring(start).getBytes(ISO_8859_1));
  }

  /** None, for a file that the input lacks. */
  byte[] bytes(String name) {
    return files.getOrDefault(name, new byte[0]);
  }

  /** For what no fuzzer would find: a checksum, or compression. */
  void replace(String name, byte[] bytes) {
    files.put(name, bytes);
  }

  /** A file, with its last four bytes made the CRC-32 of the others. */
  byte[] signed(String name) {
    byte[] bytes = bytes(name).clone();
    int end = bytes.length - Integer.BYTES;
    if (end >= 0) {
      CRC32 sum = new CRC32();
      sum.update(bytes, 0, end);
      ByteBuffer.wrap(bytes).putInt(end, (int) sum.getValue());
    }
    return bytes;
  }

  boolean has(String name) {
    return files.containsKey(name);
  }

  /** Makes the folder hold these files and no others. */
  Path write() throws IOException {
    delete(folder.toFile().listFiles());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (!Files.isDirectory(path) && !Files.isRegularFile(path.getParent())) {
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
    }
    return folder;
  }

  private static void delete(File[] entries) throws IOException {
    for (File entry : entries) {
      if (entry.isDirectory()) {
        delete(entry.listFiles());
      }
      Files.delete(entry.toPath());
    }
  }
}
