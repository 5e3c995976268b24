package org.wilco.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.opentest4j.TestAbortedException;

/**
 * An outside program that a test checks Wilco against. Where it is absent the test skips with the
 * reason, unless the environment sets {@code WILCO_REQUIRE_PEERS}, as CI does.
 */
public record Peer(Path program) {
  /** Finds {@code name} on the path. */
  public static Peer named(String name) {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path program = Path.of(folder, name);
      if (Files.isRegularFile(program) && Files.isExecutable(program)) {
        return new Peer(program);
      }
    }
    throw absent(name);
  }

  /** A file that a peer's package installs. */
  public static Path file(String path) {
    if (!Files.exists(Path.of(path))) {
      throw absent(path);
    }
    return Path.of(path);
  }

  private static RuntimeException absent(String name) {
    String reason = name + " is not installed";
    return System.getenv("WILCO_REQUIRE_PEERS") == null
        ? new TestAbortedException(reason)
        : new IllegalStateException(reason);
  }

  /** Runs the program to success and returns its standard output. */
  public String run(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    try {
      Path errors = Files.createTempFile("peer", ".log");
      try {
        Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.onExit().join().exitValue();
        assertEquals(0, status, command + "\n" + new String(Files.readAllBytes(errors), UTF_8));
        return output;
      } finally {
        Files.delete(errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
