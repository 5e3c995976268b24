package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.TextFile;

/** Tells Roger's notation from JSGF by content, and reads either. */
final class Notation {
  private static final int HEADER_BYTES = 200;

  /** JSGF's header, or one of its comments or statements where Roger's notation has no such. */
  private static final Pattern JSGF =
      Pattern.compile(
          "\\s*+(#JSGF\\s*+(V?\\d|;)|//|/\\*|grammar\\s++[^\\s=.+#][^\\s;]*+\\s*+;"
              + "|(public|import)\\s*+<)",
          Pattern.CASE_INSENSITIVE);

  private Notation() {}

  static Rules read(Source source, Storage storage, Diagnostics diagnostics) {
    return JSGF.matcher(source.text()).lookingAt()
        ? JsgfReader.read(source, storage, diagnostics)
        : RogerReader.read(source, storage, diagnostics);
  }

  /** Decodes a file, in the encoding that its JSGF header declares if it has one. */
  static Source decode(byte[] bytes, String name) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), ISO_8859_1).strip();
    List<String> header = Sentences.split(head.split("[;\r\n]", -1)[0]);
    boolean declares =
        header.size() > 2
            && header.get(0).equalsIgnoreCase("#JSGF")
            && header.get(1).matches("[vV]?[0-9.]+");
    return new Source(
        name, TextFile.decode(bytes, name, declares ? charset(header.get(2), name) : UTF_8));
  }

  private static Charset charset(String declared, String name) {
    String upper = declared.toUpperCase(Locale.ROOT);
    // A header that could be read as single bytes is in no wide encoding, whatever it says.
    if (upper.startsWith("UTF") || upper.equals("UNICODE")) {
      return UTF_8;
    }
    try {
      return Charset.forName(upper.replace("ISO8859-", "ISO-8859-"));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          name + ":1: unknown encoding \"" + declared + "\"; save the file as UTF-8", e);
    }
  }
}
