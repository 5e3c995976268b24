package org.wilco.roger;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings of Boucher 4.3, and for each that changes nothing in Wilco, why. */
enum Setting {
  SAMPLE_RATE("SampleRate"),
  ADVANCE("Advance"),
  WINDOW_SIZE("WindowSize"),
  PRE_EMPH("PreEmph"),
  MEL_COEFS("MelCoefs"),
  FILTERS("Filters"),
  DFT_LEN("DFTlen"),
  INPUT_CHANNELS("InputChannels"),
  SAMPLE_BITS("SampleBits"),
  CODING("Coding"),
  SIL_THRESH("SilThresh"),
  SIL_AVG("SilAvg"),
  HMM_DICT_FILE("HmmDictFile"),
  HMM_PREFIX("HmmPrefix"),
  FSN_FILE("FsnFile"),
  TRANS_FILE("TransFile"),
  BEAM_THRESHOLD("BeamThreshold"),
  MAX_OBS_LEN("MaxObsLen"),
  SEGMENT_DUMP("SegmentDump"),
  LATTICE_DUMP("LatticeDump"),
  AUTO_ADAPT("AutoAdapt"),
  QUICK_STEP("QuickStep", "mixtures are always scored in the same way"),
  FINAL_BEAM_THRESHOLD("FinalBeamThreshold", "one beam serves all of a word"),
  THRESH_FILE("ThreshFile", "one beam serves all models"),
  MAX_SENT_LEN("MaxSentLen", "a result may have any number of tokens"),
  REC_BUFF_SIZE("RecBuffSize", "the search takes frames as they come"),
  SEG_FILE_LIST("SegFileList", "score a run with \"wilco evaluate\""),
  STATS_FILE("StatsFile", "score a run with \"wilco evaluate\""),
  OFF_LINE("OffLine", "this command reads files, and \"wilco listen\" a microphone"),
  NORM_FSN_PROBS("NormFsnProbs", "the grammar's weights are used as the compiler gives them"),
  BEST_PATH("BestPath", "the search always follows the best path"),
  VQD_FILE("VqdFile", "the thesis does not give this file's format"),
  VQ_CODE_BOOK("VQCodeBook", "the thesis does not give this file's format"),
  USED_DISTRIBUTION_LIST("UsedDistributionList", "the thesis does not give this file's format"),
  TIME_OUT("TimeOut", "files are read without waiting"),
  UNDERSAMPLE("Undersample", "audio is always resampled to the model's rate");

  final String written;
  final @Nullable String whyIdle;

  Setting(String written) {
    this(written, null);
  }

  Setting(String written, @Nullable String whyIdle) {
    this.written = written;
    this.whyIdle = whyIdle;
  }

  /** Letter case does not matter, and Hmm may be spelt Hm, as in Boucher's example. */
  static @Nullable Setting named(String name) {
    String full = name.replaceFirst("(?i)^hmm?", "Hmm");
    return Arrays.stream(values())
        .filter(setting -> setting.written.equalsIgnoreCase(full))
        .findFirst()
        .orElse(null);
  }

  static List<String> names() {
    return Arrays.stream(values()).map(setting -> setting.written).toList();
  }
}
