package org.wilco.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.builtin.BuiltinSimulator;

/** A server in a process of its own, which can have its own environment and can be killed. */
final class ServerProcess implements AutoCloseable {
  final URI address;
  private final Process process;

  /** {@code key} is that of {@link Server.Builder#pushToTalk}, or empty. */
  ServerProcess(Path runs, String key, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            ServerProcess.class.getName(),
            runs.toString(),
            key);
    builder.environment().putAll(environment);
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    address = URI.create(process.inputReader().readLine());
  }

  /** Serves until its standard input ends, so that it never outlives the test. */
  public static void main(String[] arguments) throws IOException {
    try (Bridge bridge = Bridge.open(Phrases.ATC, BuiltinSimulator.open(null, null));
        Server server =
            Server.builder(bridge)
                .runs(Path.of(arguments[0]))
                .pushToTalk(arguments[1].isEmpty() ? null : arguments[1])
                .start()) {
      System.out.println(server.address());
      System.in.readAllBytes();
    }
  }

  /** Ends it with no chance to tidy up. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
