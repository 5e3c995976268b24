package org.wilco.recognizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.frontend.internal.Analysis;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.Adaptable;
import org.wilco.model.internal.Tuning;

/**
 * A model with nothing of the Gaussians: a frame is the level of 30 ms of a square wave, phone
 * {@code p} is the level {@code p + 1}, scores are small and come late, and a voice is a shift.
 */
class SecondKindTest {
  private static final int SHIFT = 480;
  private static final int LOOK_AHEAD = 9;
  private static final List<String> PHONES = List.of("SIL", "N", "OW", "G");

  private static final Tuning SMALL =
      Tuning.parse(
          """
          wilco-tuning 1
          grammar.beam 20  # scores are small
          grammar.word-penalty 0.1
          grammar.language-weight 0.1
          penalty.silence 0.1
          penalty.phone-loop 0.1
          confidence.scale 5
          """);

  private final AtomicInteger passes = new AtomicInteger();

  private final AcousticModel model =
      new AcousticModel(FrontEnd.causal(new Levels()), phones(), new Shifted(0, passes));

  private final Recognizer recognizer = recognizer(model);

  @Test
  void aStreamWaitsForTheScorerAndGivesWhatAFileDoesInOnePass() {
    float[] samples = says(0, "SIL G OW SIL N OW").samples();
    Recognition whole = recognizer.recognize(new Audio(samples, 16_000));
    passes.set(0);
    try (RecognitionStream stream = recognizer.newStream()) {
      for (int at = 0; at < samples.length; at += 333) {
        stream.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + 333)));
      }
      assertEquals("go", stream.partial().get(0));
      Recognition live = stream.finish();
      assertEquals("go no", live.best().text());
      assertEquals(whole.best().score(), live.best().score());
      assertEquals(0.18, live.best().words().get(0).start(), 1e-9);
    }
    assertEquals(1, passes.get());
  }

  @Test
  void theSearchTakesTheModelsOwnPenalties() {
    Audio audio = says(0, "SIL G OW SIL N OW");
    PhoneModels dearer = model.phones().with(SMALL.with("grammar.word-penalty", 0.35));
    Recognizer other = recognizer(new AcousticModel(model.frontEnd(), dearer, model.densities()));
    assertEquals(
        2 * 0.25,
        recognizer.recognize(audio).best().score() - other.recognize(audio).best().score(),
        1e-3);
  }

  @Test
  void aProfileLearnsInTheModelsOwnWayAndKeepsIt(@TempDir Path folder) {
    Adaptation adaptation = Adaptation.of(model);
    Profile profile = adaptation.newProfile();
    recognizer.recognize(says(0.3, "SIL G OW SIL N OW"), profile);
    profile.save(folder.resolve("voice"));
    Densities learnt = adaptation.read(folder.resolve("voice")).model(model).densities();
    assertEquals(0.3, ((Shifted) learnt).shift(), 0.01);
    assertThrows(InputException.class, Adaptation.of(model, Method.MLLR, null)::newProfile);
  }

  @Test
  void aFaultInATuningIsNamed() {
    for (String fault : List.of("grammar.beem 3", "grammar.beam wide", "grammar.beam -1")) {
      Exception thrown =
          assertThrows(
              IllegalArgumentException.class, () -> Tuning.parse("wilco-tuning 1\n" + fault));
      assertTrue(thrown.getMessage().matches(".*(beem|line 2|negative).*"), thrown.getMessage());
    }
    assertThrows(IllegalArgumentException.class, () -> Tuning.parse("wilco-tuning 2"));
    assertEquals(20, Tuning.parse(SMALL.toText()).get("grammar.beam"));
  }

  private static Recognizer recognizer(AcousticModel model) {
    return Recognizer.builder()
        .model(model)
        .grammar(Grammar.of("(go + no) . (go + no)"))
        .lexicon(Recognizer.lexiconFor(AcousticModel.standard()))
        .build();
  }

  private static Audio says(double shift, String phones) {
    String[] names = phones.split(" ");
    float[] samples = new float[6 * SHIFT * names.length];
    for (int i = 0; i < samples.length; i++) {
      double level = PHONES.indexOf(names[i / (6 * SHIFT)]) + 1 + shift;
      samples[i] = (float) (100 * level * (i % 2 == 0 ? 1 : -1));
    }
    return new Audio(samples, 16_000);
  }

  private static PhoneModels phones() {
    var topology = AcousticModel.standard().phones().phones().get(0).hmm().topology();
    List<PhoneModels.Phone> phones = new ArrayList<>();
    for (int p = 0; p < PHONES.size(); p++) {
      phones.add(new PhoneModels.Phone(PHONES.get(p), p == 0, new Hmm(topology, p, p, p)));
    }
    return PhoneModels.builder(phones).build().with(SMALL);
  }

  private static final class Levels implements Analysis {
    @Override
    public int sampleRate() {
      return 16_000;
    }

    @Override
    public int frameShift() {
      return SHIFT;
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public Run start() {
      return new Run() {
        private final Frames frames = new Frames(1);
        private int count;

        @Override
        public Frames frames() {
          return frames;
        }

        @Override
        public void accept(float[] samples) {
          for (float sample : samples) {
            if (++count % SHIFT == 0) {
              frames.add(new float[] {Math.abs(sample) / 100});
            }
          }
        }

        @Override
        public void finish() {}
      };
    }
  }

  private record Shifted(double shift, AtomicInteger passes) implements Adaptable {
    @Override
    public int stateCount() {
      return PHONES.size();
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public StateScorer newScorer() {
      passes.incrementAndGet();
      return new StateScorer() {
        private Frames features;
        private boolean ended;

        @Override
        public void start(Frames growing) {
          features = growing;
        }

        @Override
        public int ready(int arrived) {
          return arrived - LOOK_AHEAD;
        }

        @Override
        public void end() {
          ended = true;
        }

        @Override
        public float score(int state, int frame) {
          assertTrue(ended || frame + LOOK_AHEAD < features.count());
          return (float) (-3 * Math.pow(features.get(frame, 0) - (state + 1 + shift), 2));
        }
      };
    }

    @Override
    public int fingerprint() {
      return 1;
    }

    @Override
    public int memorySize() {
      return 2;
    }

    @Override
    public void observe(
        double[] memory, Frames features, int[] states, float[] trust, boolean known) {
      for (int t = 0; t < states.length; t++) {
        memory[0] += trust[t];
        memory[1] += trust[t] * (features.get(t, 0) - (states[t] + 1));
      }
    }

    @Override
    public Densities adapted(double[] memory) {
      return new Shifted(memory[1] / memory[0], passes);
    }
  }
}
