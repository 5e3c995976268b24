package org.wilco.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.internal.Pipeline;
import org.wilco.audio.AudioReader;
import org.wilco.audio.Endpointer;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.HandsFree;
import org.wilco.bridge.PilotCall;
import org.wilco.bridge.Position;
import org.wilco.bridge.Transmission;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.recognizer.Speaker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "listen",
    description = "Recognize speech as it is spoken, from the microphone or standard input.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  wilco listen",
      "  wilco listen --simulator bluesky",
      "  arecord -f S16_LE -r 16000 -t raw | wilco listen --json --traffic traffic.json"
    })
final class ListenCommand implements Callable<Integer> {
  private static final int LIVE_WIDTH = 76;
  private static final String CLEAR_LINE = "\r\u001b[K";

  @Spec CommandSpec spec;
  @Mixin LiveInput input;
  @Mixin SimulatorOptions simulator;
  @Mixin TaskOptions task;
  @Mixin TrafficOption traffic;
  @Mixin ModelOptions models;
  @Mixin AdaptOptions adaptation;

  @Option(names = "--lm", paramLabel = "ARPA", description = "A bigram, in place of a grammar.")
  @Nullable Path bigram;

  @Option(names = "--nbest", paramLabel = "N", description = "List up to N hypotheses.")
  int nbest = 1;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  private final boolean onTerminal = Progress.onTerminal();

  @Override
  public Integer call() {
    checkFlags();
    adaptation.method.choose(models);
    adaptation.begin(models.model(), models.folder(), List.of(Manifest.Entry.of(Path.of("-"))));
    Speaker speaker = adaptation.speaker(null);
    if (bigram != null) {
      Pipeline pipeline = task.bigramPipeline(bigram, traffic, models, nbest);
      listen(
          rate -> new Transmission(pipeline, speaker, rate),
          transmission -> new Exchange(transmission.finish(), "", null, List.of()));
      return Wilco.DONE;
    }
    AtcRecognizer atc = task.builder(models).nbest(nbest).build().withTraffic(traffic.traffic());
    if (simulator.areGiven()) {
      try (Bridge bridge = Bridge.open(atc, simulator.open())) {
        Position position = new Position(bridge);
        bridge.listen(position::hear);
        bridge.listen(this::print);
        listen(rate -> new Transmission(bridge.recognizer(), speaker, rate), position::relay);
      }
    } else {
      atc.recognizer();
      listen(
          rate -> new Transmission(atc, speaker, rate),
          transmission -> Exchange.unsent(transmission.finish(), atc.airspace()));
    }
    return Wilco.DONE;
  }

  private void checkFlags() {
    RecognizerOptions.requireWithin("--nbest", nbest, RecognizerOptions.MAX_NBEST);
    if (simulator.areGiven() && (traffic.json != null || bigram != null)) {
      throw new InputException(
          "a simulator brings its own traffic, and takes no --traffic or --lm");
    }
  }

  /** Listens until the input ends or the user interrupts; either way the profile is saved. */
  private void listen(IntFunction<Transmission> begin, Function<Transmission, Exchange> finish) {
    Endpointer.Settings thresholds = input.thresholds();
    Thread onInterrupt = new Thread(adaptation::end);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try (AudioReader audio = input.open(simulator.useStandardStreams());
        HandsFree handsFree =
            new HandsFree(
                audio.sampleRate(),
                thresholds,
                () -> begin.apply(audio.sampleRate()),
                (transmission, start) -> print(finish.apply(transmission), start))) {
      for (float[] chunk = audio.read(); chunk.length > 0; chunk = audio.read()) {
        handsFree.accept(chunk);
        showLive(handsFree);
      }
      handsFree.finish();
    } finally {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
      adaptation.end();
    }
  }

  private void showLive(HandsFree handsFree) {
    if (onTerminal) {
      String words = handsFree.partial();
      String shown =
          words.isEmpty() ? "listening" : words.substring(Math.max(0, words.length() - LIVE_WIDTH));
      spec.commandLine().getErr().append(CLEAR_LINE).append(shown).append("...").flush();
    }
  }

  /** A pilot's own call is no result, and so goes to standard error. */
  private void print(PilotCall call) {
    String line = (onTerminal ? CLEAR_LINE : "") + "pilot: " + call.words();
    spec.commandLine().getErr().append(line + System.lineSeparator()).flush();
  }

  private void print(Exchange exchange, double start) {
    PrintWriter err = spec.commandLine().getErr();
    if (onTerminal) {
      err.append(CLEAR_LINE).flush();
    }
    Map<String, Object> fields =
        new LinkedHashMap<>(Map.of("start", Math.round(100 * start) / 100.0));
    fields.putAll(exchange.fields());
    PrintWriter out = simulator.useStandardStreams() ? err : spec.commandLine().getOut();
    out.println(json ? new ObjectMapper().valueToTree(fields).toString() : exchange.describe());
  }
}
