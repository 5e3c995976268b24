package org.wilco.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.audio.AudioReader;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.training.Recipe.Step;

/** Chooses a new model's front end: the default model's, or its like for narrow-band recordings. */
final class FrontEnds {
  private static final int WIDE_BAND_TOP = 6800;
  private static final int MOST_SAMPLED = 200;

  private FrontEnds() {}

  static FrontEnd choose(Recipe recipe, List<Entry> entries) {
    boolean narrow = mostlyNarrow(entries);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("-samprate", narrow ? "8000" : "16000");
    settings.put("-lowerf", "130");
    settings.put("-upperf", narrow ? "3700" : Integer.toString(WIDE_BAND_TOP));
    settings.put("-nfilt", narrow ? "20" : "25");
    settings.put("-transform", "dct");
    settings.put("-lifter", "22");
    settings.put("-remove_noise", "no");
    settings.put("-feat", "1s_c_d_dd");
    settings.put("-agc", "none");
    settings.put("-cmn", recipe.has(Step.RUNNING_MEAN) ? "running" : "batch");
    settings.put("-varnorm", "no");
    return FrontEnd.of(settings);
  }

  private static boolean mostlyNarrow(List<Entry> entries) {
    int lead = 0;
    for (int i = 0; i < entries.size(); i += 1 + entries.size() / MOST_SAMPLED) {
      lead += vote(entries.get(i));
    }
    return lead > 0;
  }

  /** A recording that cannot be read has no say here, and is reported later. */
  private static int vote(Entry entry) {
    try (AudioReader reader = AudioReader.open(entry.audio())) {
      return reader.sampleRate() < 2 * WIDE_BAND_TOP ? 1 : -1;
    } catch (InputException e) {
      return 0;
    }
  }
}
