package org.wilco.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;

/**
 * What a folder of stored files gives. It uses only what release 1.0.0 made public, so that {@link
 * #main} can run on that release's jars and print the results to expect.
 *
 * <p>The folder has {@code clip.wav}, the network {@code orders.wnet}, model folders, and profiles
 * named {@code MODEL.METHOD.profile}.
 */
record StoredFiles(Path folder) {
  private static final String STANDARD = "standard";
  private static final int SCORES = 8;

  public static void main(String[] args) throws IOException {
    StoredFiles files = new StoredFiles(Path.of(args[0]));
    for (String name : files.names()) {
      System.out.println(name + "\t" + files.result(name));
    }
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".wav"))
          .sorted()
          .toList();
    }
  }

  /** The words that are heard with a file, a tab, and numbers that depend on what it holds. */
  String result(String name) {
    if (name.endsWith(".wnet")) {
      Parse.Accepted parse = (Parse.Accepted) network().parse("hold right climb");
      return heard(AcousticModel.standard(), Speaker.unadapted())
          + (" " + parse.meaning() + "\t" + number(parse.cost()));
    } else if (!name.endsWith(".profile")) {
      AcousticModel model = model(name);
      return heard(model, Speaker.unadapted()) + "\t" + scores(model);
    }
    String[] parts = name.split("\\.");
    AcousticModel model = model(parts[0]);
    Method method =
        Stream.of(Method.values()).filter(m -> m.toString().equals(parts[1])).findFirst().get();
    Path priors = parts[0].equals(STANDARD) ? null : folder.resolve(parts[0]);
    Profile profile = Adaptation.of(model, method, priors).read(folder.resolve(name));
    profile.setFrozen(true);
    float level = Objects.requireNonNullElse(profile.cepstralMean(), new float[1])[0];
    String learnt = profile.utterances() + " " + number(profile.seconds()) + " " + number(level);
    String scores = scores(profile.model(model));
    return heard(model, profile) + "\t" + learnt + " " + scores;
  }

  private Grammar network() {
    Grammar sides = Grammar.of("left {L} + right {R}");
    return Grammar.read(folder.resolve("orders.wnet")).fill(Map.of("side", sides));
  }

  private AcousticModel model(String name) {
    return name.equals(STANDARD)
        ? AcousticModel.standard()
        : AcousticModel.read(folder.resolve(name));
  }

  private String heard(AcousticModel model, Speaker speaker) {
    Recognizer recognizer = Recognizer.builder().model(model).grammar(network()).build();
    return recognizer.recognize(Audio.read(folder.resolve("clip.wav")), speaker).best().text();
  }

  /** The clip's mean score in each of some runs of states, which together are all of them. */
  private String scores(AcousticModel model) {
    float[] samples = Audio.read(folder.resolve("clip.wav")).samples();
    Frames features = model.frontEnd().features(model.frontEnd().cepstra(samples));
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    int states = model.phones().stateCount();
    double[] sums = new double[SCORES];
    int[] counts = new int[SCORES];
    for (int frame = 20; frame < features.count(); frame += 40) {
      for (int state = 0; state < states; state++) {
        sums[state * SCORES / states] += scorer.score(state, frame);
        counts[state * SCORES / states]++;
      }
    }
    StringJoiner means = new StringJoiner(" ");
    for (int run = 0; run < SCORES; run++) {
      means.add(number(sums[run] / counts[run]));
    }
    return means.toString();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
