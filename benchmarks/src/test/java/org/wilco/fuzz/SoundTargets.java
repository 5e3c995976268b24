package org.wilco.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.adaptation.Priors;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.roger.RogerModel;
import org.wilco.roger.RogerTask;

/** The readers of recordings, and of the models and profiles that hear them. */
final class SoundTargets {
  private static final Grammar ONE_WORD = Grammar.of("w . w*");

  private SoundTargets() {}

  static void audio(FuzzInput input) {
    ByteArrayInputStream bytes = new ByteArrayInputStream(input.bytes(FuzzInput.MAIN));
    try (AudioReader reader = AudioReader.open(bytes, "fuzz", null)) {
      Oracle.requireFinite(reader.readSeconds(1).samples());
    }
  }

  /** Settings and their values in turn. In a model's folder few would have the model's width. */
  static void frontEnd(FuzzInput input) {
    String[] fields = new String(input.bytes(FuzzInput.MAIN), ISO_8859_1).split("[ \n]+");
    Map<String, String> settings = new HashMap<>();
    for (int i = 1; i < fields.length; i += 2) {
      settings.put(fields[i - 1], fields[i]);
    }
    FrontEnd frontEnd = FrontEnd.of(settings);
    Frames features = frontEnd.features(frontEnd.cepstra(buzz(frontEnd.sampleRate()).samples()));
    Oracle.requireFinite(features.copy(0, new float[features.width()]));
  }

  /** A Sphinx folder, or one of Wilco's. A {@code network} is only the start of its file. */
  static void model(FuzzInput input) throws IOException {
    if (input.has("network")) {
      byte[] start = input.bytes("network");
      byte[] whole = SmallModels.network();
      System.arraycopy(start, 0, whole, 0, Math.min(start.length, whole.length));
      input.replace("network", whole);
      input.replace("network", input.signed("network"));
    }
    listen(AcousticModel.read(input.write()), Speaker.unadapted());
  }

  /**
   * Roger's parameters, dictionary and HMMs; as a whole task, if there is a {@code task.grammar}.
   */
  static void rogerModel(FuzzInput input) throws IOException {
    Path folder = input.write();
    AcousticModel model = RogerModel.read(folder);
    listen(model, Speaker.unadapted());
    if (input.has("task.grammar")) {
      RogerTask.read(folder.resolve("roger.parm"), model).rawFormat();
    }
  }

  /** A {@code profile} and any {@code priors} of a small model, before they are compressed. */
  static void profile(FuzzInput input) throws IOException {
    String content = new String(input.bytes("profile"), ISO_8859_1);
    Method method =
        Arrays.stream(Method.values())
            .filter(each -> content.contains((char) (2 * each.toString().length()) + "" + each))
            .findFirst()
            .orElse(Method.AUTO);
    for (String kind : List.of("profile", Priors.FILE_NAME)) {
      if (input.has(kind)) {
        input.replace(kind, stored(kind, input.bytes(kind)));
      }
    }
    Path folder = input.write();
    Adaptation adaptation = Adaptation.of(SmallModels.GAUSSIANS, method, folder);
    listen(SmallModels.GAUSSIANS, adaptation.newProfile());
    Profile profile = adaptation.read(folder.resolve("profile"));
    listen(SmallModels.GAUSSIANS, profile);
    profile.save(folder.resolve("saved"));
    Oracle.mustTake(() -> adaptation.read(folder.resolve("saved")));
  }

  private static byte[] stored(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(("wilco " + kind + " 1\n").getBytes(ISO_8859_1));
    try (DeflaterOutputStream deflated = new DeflaterOutputStream(file)) {
      deflated.write(content);
    }
    return file.toByteArray();
  }

  private static void listen(AcousticModel model, Speaker speaker) {
    Phone phone =
        model.phones().phones().stream()
            .filter(each -> !each.filler())
            .findFirst()
            .orElseThrow(() -> new InputException("the model has no phone of speech"));
    Recognizer recognizer =
        Recognizer.builder()
            .model(model)
            .grammar(ONE_WORD)
            .lexicon(Recognizer.lexiconFor(model).with("w " + phone.name(), "fuzz"))
            .build();
    Hypothesis best = recognizer.recognize(buzz(recognizer.sampleRate()), speaker).best();
    Oracle.require(!Double.isNaN(best.score() + best.confidence()), "a score is not a number");
  }

  private static Audio buzz(int sampleRate) {
    float[] samples = new float[sampleRate / 10];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = i * i % 1999;
    }
    return new Audio(samples, sampleRate);
  }
}
