package org.wilco.corpus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.InputException;

/** The values that both kinds of manifest hold, brought to one form. */
final class ManifestFields {
  private ManifestFields() {}

  /** Finds {@code written} from {@code folder}, also if it was written with Windows' separators. */
  static Path path(Path folder, String written) {
    try {
      Path path = folder.resolve(written);
      return written.indexOf('\\') < 0 || Files.exists(path)
          ? path
          : folder.resolve(written.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException("\"" + written + "\" is not a valid path here: " + e.getReason(), e);
    }
  }

  static @Nullable String text(@Nullable String written) {
    return written == null ? null : String.join(" ", Words.split(written));
  }

  static @Nullable String gender(@Nullable String written) {
    if (written == null) {
      return null;
    }
    return switch (written.strip().toLowerCase(Locale.ROOT)) {
      case "f", "female", "w", "woman" -> "f";
      case "m", "male", "man" -> "m";
      default -> null;
    };
  }

  /** A missing start is the recording's own, and so is an end that is missing or Kaldi's -1. */
  static Manifest.Segment segment(@Nullable String start, @Nullable String end) {
    double from = start == null ? 0 : seconds(start);
    double to = end == null || seconds(end) == -1 ? Double.POSITIVE_INFINITY : seconds(end);
    if (!(from >= 0 && to > from)) {
      throw new InputException("a segment cannot run from " + from + " s to " + to + " s");
    }
    return new Manifest.Segment(from, to);
  }

  private static double seconds(String written) {
    try {
      return Double.parseDouble(written);
    } catch (NumberFormatException e) {
      throw new InputException("\"" + written + "\" is not a time in seconds, such as 1.25", e);
    }
  }
}
