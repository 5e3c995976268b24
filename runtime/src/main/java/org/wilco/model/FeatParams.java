package org.wilco.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.io.TextFile;
import org.wilco.io.internal.Warnings;

/** Reads a Sphinx model's {@code feat.params}, and lets no setting in it go unnoticed. */
final class FeatParams {
  static final String FILE = "feat.params";

  private static final Pattern FIELD =
      Pattern.compile("#.*+|\"([^\"\n]*+)\"|'([^'\n]*+)'|[^\\s#]++");

  /** The front end, or the model's reader, obeys or refuses these. */
  private static final Set<String> HEEDED =
      names(
          "samprate frate wlen nfft alpha remove_dc remove_noise dither nfilt lowerf upperf warp"
              + " warp_type warp_params round_filters unit_area doublebw transform lifter ncep ceplen"
              + " fbtype logspec smoothspec cmn varnorm agc agcthresh feat svspec ldadim");

  /** These are about the input, the search, or which frames Sphinx keeps, not about features. */
  private static final Set<String> HARMLESS =
      names(
          "model cmninit seed verbose input_endian remove_silence vad_prespeech vad_postspeech"
              + " vad_startspeech vad_threshold topn topn_beam ds varfloor mixwfloor tmatfloor logbase"
              + " mmap lw wip pip silprob fillprob beam wbeam pbeam lpbeam lponlybeam bestpath fwdflat"
              + " fwdtree maxhmmpf maxwpf pl_window");

  private static final Map<String, String> REFUSED =
      Map.of(
          "-lda", "name that file feature_transform, in the model's folder, and remove this line",
          "-mllr", "write the adapted means into the model, and remove this line",
          "-spec2cep", "Wilco makes features only of sound",
          "-cep2spec", "Wilco makes features only of sound");

  private FeatParams() {}

  /** {@code name} is the file's, for warnings. A fault is an {@link IllegalArgumentException}. */
  static Map<String, String> settings(byte[] bytes, String name) {
    Map<String, String> settings = new LinkedHashMap<>();
    String pending = null;
    int number = 0;
    for (String line : TextFile.decode(bytes, name).lines().toList()) {
      number++;
      for (Matcher field = FIELD.matcher(line); field.find() && !field.group().startsWith("#"); ) {
        if (pending != null) {
          String quoted = field.group(1) != null ? field.group(1) : field.group(2);
          settings.put(pending, quoted != null ? quoted : field.group());
          check(pending, field.group(), name, number);
          pending = null;
        } else if (field.group().startsWith("-")) {
          pending = field.group();
        } else {
          throw malformed(field.group());
        }
      }
    }
    if (pending != null) {
      throw malformed(pending);
    }
    return settings;
  }

  /** The text from which {@link #settings} reads the same again. */
  static String text(Map<String, String> settings) {
    StringBuilder text = new StringBuilder();
    settings.forEach(
        (name, value) ->
            text.append(name + " " + (value.matches("\\S+") ? value : '"' + value + '"') + "\n"));
    return text.toString();
  }

  private static void check(String setting, String value, String file, int line) {
    String bare = setting.substring(1);
    if (REFUSED.containsKey(setting)) {
      if (!List.of("no", "false").contains(value)) {
        throw new IllegalArgumentException(setting + " is not taken; " + REFUSED.get(setting));
      }
    } else if (!HEEDED.contains(bare) && !HARMLESS.contains(bare)) {
      Warnings.give(file, line, setting + " is no setting of Sphinx's features, and has no effect");
    }
  }

  private static IllegalArgumentException malformed(String field) {
    return new IllegalArgumentException("expected \"-name value\" at \"" + field + "\"");
  }

  private static Set<String> names(String text) {
    return Set.of(text.split(" "));
  }
}
