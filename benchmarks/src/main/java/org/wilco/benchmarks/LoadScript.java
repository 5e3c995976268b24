package org.wilco.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/** What the positions say, and a simulator that has their aircraft and takes every command. */
final class LoadScript implements Simulator {
  private static final int BROWSER_RATE = 48_000;
  private static final int AIRCRAFT = 20;
  private static final int CLIPS_PER_VOICE = 20;
  private static final List<String> AIRLINES = List.of("DAL", "AAL", "UAL", "BAW", "DLH", "SWA");
  private static final List<String> INSTRUCTIONS =
      List.of(
          "turn left heading three two five",
          "descend and maintain five thousand",
          "climb flight level two four zero",
          "reduce speed two one zero knots",
          "turn right heading zero eight zero descend flight level one niner zero",
          "proceed direct dixie",
          "cleared i l s approach runway two two left",
          "contact tower one one niner point one",
          "squawk four seven two six");

  private final List<List<Audio>> voices;
  private final List<Callsign> callsigns;
  private volatile boolean changing;

  private LoadScript(List<List<Audio>> voices, List<Callsign> callsigns) {
    this.voices = voices;
    this.callsigns = callsigns;
  }

  /** Seeded clearances in three of flite's voices, over a little noise. */
  static LoadScript spoken() throws IOException {
    Random random = new Random(1);
    List<Callsign> callsigns =
        Stream.generate(() -> new Callsign(any(AIRLINES, random) + (10 + random.nextInt(3000))))
            .distinct()
            .limit(AIRCRAFT)
            .toList();
    Airspace airspace = Airspace.standard();
    List<List<Audio>> voices = new ArrayList<>();
    for (String voice : List.of("slt", "rms", "awb")) {
      List<Audio> clips = new ArrayList<>();
      while (clips.size() < CLIPS_PER_VOICE) {
        clips.add(
            say(
                voice,
                airspace.spoken(any(callsigns, random)) + " " + any(INSTRUCTIONS, random),
                random));
      }
      voices.add(clips);
    }
    return new LoadScript(voices, callsigns);
  }

  /** A manifest's recordings by speaker, with all its callsigns on frequency. */
  static LoadScript of(Path manifest) {
    Map<String, List<Audio>> voices = new LinkedHashMap<>();
    Set<Callsign> callsigns = new LinkedHashSet<>(List.of(new Callsign("DAL1")));
    for (Manifest.Entry entry : Manifest.read(manifest).entries()) {
      voices
          .computeIfAbsent(String.valueOf(entry.speaker()), unused -> new ArrayList<>())
          .add(entry.read());
      Optional.ofNullable(entry.callsign()).flatMap(Callsign::parse).ifPresent(callsigns::add);
    }
    return new LoadScript(List.copyOf(voices.values()), List.copyOf(callsigns));
  }

  /** What one position says, all in one voice. */
  List<Audio> part(int position, int count) {
    List<Audio> clips = voices.get(position % voices.size());
    return IntStream.range(position, position + count)
        .mapToObj(i -> clips.get(i % clips.size()))
        .toList();
  }

  /** From now on one more aircraft is on frequency, and another takes its place every second. */
  void startChanging() {
    changing = true;
  }

  @Override
  public String name() {
    return "load";
  }

  @Override
  public Picture picture() {
    long second = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime());
    Stream<Callsign> passing =
        changing
            ? Stream.of(new Callsign("JBU" + (1 + Math.floorMod(second, 9999))))
            : Stream.empty();
    Aircraft.State unknown = new Aircraft.State(null, null, null, null, null);
    return Picture.of(
        Stream.concat(callsigns.stream(), passing).map(one -> new Aircraft(one, unknown)).toList());
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    return Answer.ACCEPTED;
  }

  private static Audio say(String voice, String words, Random random) throws IOException {
    Path wav = Files.createTempFile("load", ".wav");
    try {
      new ProcessBuilder("flite", "-voice", voice, "-t", words, "-o", wav.toString())
          .inheritIO()
          .start()
          .onExit()
          .join();
      float[] samples = Audio.read(wav).resampled(BROWSER_RATE).samples();
      for (int i = 0; i < samples.length; i++) {
        samples[i] += (float) (60 * random.nextGaussian());
      }
      return new Audio(samples, BROWSER_RATE);
    } finally {
      Files.delete(wav);
    }
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
