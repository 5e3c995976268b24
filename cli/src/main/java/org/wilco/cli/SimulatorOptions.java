package org.wilco.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.builtin.BuiltinSimulator;
import org.wilco.simulator.remote.BlueSkySimulator;
import org.wilco.simulator.remote.JsonLinesSimulator;
import org.wilco.simulator.remote.OpenScopeSimulator;
import picocli.CommandLine.Option;

/** The options that choose a simulator. */
final class SimulatorOptions {
  private static final Pattern ADDRESS =
      Pattern.compile("(?:([\\w.-]+|\\[[\\p{XDigit}:.]+]):)?(\\d{1,5})");
  private static final String BLUESKY_ADDRESS = "127.0.0.1:11000";

  enum Kind {
    BUILTIN,
    BLUESKY,
    OPENSCOPE,
    JSONL
  }

  @Option(
      names = "--simulator",
      paramLabel = "NAME",
      description = "builtin, bluesky, openscope or jsonl.")
  @Nullable Kind kind;

  @Option(
      names = "--connect",
      paramLabel = "HOST:PORT",
      description =
          "Where the simulator listens. Without it, bluesky is at "
              + BLUESKY_ADDRESS
              + ", and jsonl uses standard input and output.")
  @Nullable String address;

  @Option(
      names = "--navdata",
      paramLabel = "DIR",
      description =
          "BlueSky's folder with fix.dat and nav.dat, to hear fixes that are on no route.")
  @Nullable Path navdata;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "The built-in simulator's sector, or a shipped one's name (default: kennedy).")
  @Nullable Path scenario;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the built-in simulator's later traffic.")
  @Nullable Long seed;

  boolean areGiven() {
    return kind != null || address != null || navdata != null || scenario != null || seed != null;
  }

  /** Whether the simulator takes over standard input and output. */
  boolean useStandardStreams() {
    return kind == Kind.JSONL && address == null;
  }

  Simulator open() {
    Kind chosen = requireNonNullElse(kind, Kind.BUILTIN);
    if (chosen != Kind.BUILTIN && (scenario != null || seed != null)) {
      throw new InputException("--scenario and --seed are for the built-in simulator");
    } else if (address != null && chosen != Kind.BLUESKY && chosen != Kind.JSONL) {
      throw new InputException("--connect is for --simulator bluesky or jsonl");
    } else if (navdata != null && chosen != Kind.BLUESKY) {
      throw new InputException("--navdata is for --simulator bluesky");
    }
    return switch (chosen) {
      case BUILTIN -> BuiltinSimulator.open(scenario, seed);
      case BLUESKY -> connect(requireNonNullElse(address, BLUESKY_ADDRESS), this::blueSky);
      case OPENSCOPE -> new OpenScopeSimulator();
      case JSONL ->
          address == null
              ? JsonLinesSimulator.over(System.in, System.out)
              : connect(address, JsonLinesSimulator::connect);
    };
  }

  private Simulator blueSky(String host, int port) {
    return navdata == null
        ? BlueSkySimulator.connect(host, port)
        : BlueSkySimulator.connect(host, port, navdata);
  }

  private static Simulator connect(String address, BiFunction<String, Integer, Simulator> adapter) {
    Matcher parts = ADDRESS.matcher(address);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port >= 0xffff) {
      throw new InputException("--connect takes HOST:PORT or PORT, not \"" + address + "\"");
    }
    return adapter.apply(requireNonNullElse(parts.group(1), "127.0.0.1"), port);
  }
}
