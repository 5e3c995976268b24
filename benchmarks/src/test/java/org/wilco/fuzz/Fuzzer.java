package org.wilco.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Jazzer's way in. The property {@code wilco.fuzz} names the {@link Target}. */
public final class Fuzzer {
  private static Target target;
  private static Path folder;

  private Fuzzer() {}

  public static void fuzzerInitialize() throws IOException {
    String name = System.getProperty("wilco.fuzz", "");
    target = Target.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    folder = Files.createTempDirectory("wilco-fuzz-");
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    target.refusal(bytes, folder);
  }
}
