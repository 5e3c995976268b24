package org.wilco.roger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.audio.Audio;
import org.wilco.audio.RawFormat;
import org.wilco.audio.Utterance;
import org.wilco.grammar.Grammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.search.SearchSettings;
import org.wilco.search.internal.SearchKind;

/** A recognizer set up by a Roger parameter file. It hears one voice, on one thread. */
public final class RogerTask {
  private static final List<Setting> FRONT_END =
      List.of(
          Setting.ADVANCE,
          Setting.WINDOW_SIZE,
          Setting.PRE_EMPH,
          Setting.MEL_COEFS,
          Setting.FILTERS,
          Setting.DFT_LEN);

  private final RogerParameters parameters;
  private final List<String> notes;
  private final Recognizer recognizer;
  private final Speaker speaker;
  private final double maxSeconds;
  private final SilenceGate gate;

  private RogerTask(RogerParameters parameters, @Nullable AcousticModel given) {
    this.parameters = parameters;
    notes = new ArrayList<>(parameters.notes());
    Path grammar = parameters.path(Setting.FSN_FILE);
    if (grammar == null) {
      throw parameters.error(Setting.FSN_FILE, "is missing; it names the task's grammar");
    }
    AcousticModel model = model(given);
    Path transcriptions = parameters.path(Setting.TRANS_FILE);
    Lexicon lexicon = Recognizer.lexiconFor(model);
    recognizer =
        Recognizer.builder()
            .model(model)
            .grammar(Grammar.read(grammar))
            .lexicon(transcriptions == null ? lexicon : lexicon.with(transcriptions))
            .search(search(model))
            .build();
    speaker =
        parameters.flag(Setting.AUTO_ADAPT)
            ? Adaptation.of(model, Method.ROGER, null).newProfile()
            : Speaker.unadapted();
    maxSeconds =
        parameters.number(Setting.MAX_OBS_LEN, 1e9, 10, 1e9) * model.frontEnd().frameSeconds();
    gate = SilenceGate.of(parameters);
  }

  /**
   * Reads a parameter file and the files that it names, which are found from its folder.
   *
   * @param model takes the place of the file's HMMs and front end; if there is neither, the default
   *     model does
   */
  public static RogerTask read(Path parameterFile, @Nullable AcousticModel model) {
    return new RogerTask(RogerParameters.read(parameterFile), model);
  }

  private AcousticModel model(@Nullable AcousticModel given) {
    if (given == null && parameters.has(Setting.HMM_DICT_FILE)) {
      if (!Extensions.beside(ModelReader.dictionaryOf(parameters)).frontEnd().isEmpty()) {
        noteIdle(FRONT_END, Extensions.FILE + " sets the front end");
      }
      return ModelReader.read(parameters);
    }
    String why =
        given == null ? "with no HmmDictFile the default model is used" : "another model is used";
    noteIdle(FRONT_END, why);
    noteIdle(List.of(Setting.HMM_DICT_FILE, Setting.HMM_PREFIX), why);
    return given == null ? AcousticModel.standard() : given;
  }

  private void noteIdle(List<Setting> settings, String why) {
    for (Setting setting : settings) {
      if (parameters.has(setting)) {
        notes.add(parameters.remark(setting, "has no effect: " + why));
      }
    }
  }

  /** Roger's threshold is a ratio to the best path's likelihood, and zero turns the beam off. */
  private SearchSettings search(AcousticModel model) {
    SearchSettings usual = SearchKind.GRAMMAR.settings(model.phones());
    if (!parameters.has(Setting.BEAM_THRESHOLD)) {
      return usual;
    }
    double ratio = parameters.number(Setting.BEAM_THRESHOLD, 0, 0, 0.5);
    return ratio == 0
        ? usual.unpruned()
        : usual.withPruning((float) -Math.log(ratio), usual.minActive(), usual.maxActive());
  }

  /** One line, with its place, for each setting that changes nothing here. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The format of audio that has no header. */
  public RawFormat rawFormat() {
    String coding = parameters.text(Setting.CODING, "linear");
    if (!coding.equalsIgnoreCase("linear")) {
      throw parameters.error(Setting.CODING, "must be linear");
    }
    int bits = (int) parameters.number(Setting.SAMPLE_BITS, 16, 8, 32);
    if (bits % 8 != 0) {
      throw parameters.error(Setting.SAMPLE_BITS, "must be 8, 16, 24 or 32");
    }
    int channels = (int) parameters.number(Setting.INPUT_CHANNELS, 1, 1, 64);
    return RawFormat.parse(parameters.sampleRate() + ",s" + bits + "," + channels);
  }

  /** Whether the file asks for a {@link SegmentDump} of each utterance. */
  public boolean dumpsSegments() {
    return parameters.flag(Setting.SEGMENT_DUMP);
  }

  public boolean dumpsLattices() {
    return parameters.flag(Setting.LATTICE_DUMP);
  }

  /** Recognizes an utterance; in pieces, as Roger does, if it has over {@code MaxObsLen} frames. */
  public void recognize(Utterance utterance, BiConsumer<Utterance, Recognition> results) {
    int rate = recognizer.sampleRate();
    float[] samples = gate.apply(utterance.audio().resampled(rate).samples());
    int most = (int) Math.min(samples.length, Math.round(maxSeconds * rate));
    boolean whole = utterance.whole() && most == samples.length;
    for (int from = 0; from < samples.length; from += most) {
      int to = Math.min(samples.length, from + most);
      Audio piece = new Audio(Arrays.copyOfRange(samples, from, to), rate);
      results.accept(
          new Utterance(utterance.start() + (double) from / rate, piece, whole),
          recognizer.recognize(piece, speaker));
    }
  }
}
