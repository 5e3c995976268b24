package org.wilco.grammar.internal.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.TextFile;

/** Tells the notations apart by content, and reads any of them. */
public final class Notations {
  private static final int HEADER_BYTES = 200;

  /** The first that recognizes a text reads it. Roger's has no header, and so takes the rest. */
  private static final List<Notation> ALL =
      List.of(SrgsNotation.XML, SrgsNotation.ABNF, new JsgfNotation(), new RogerNotation());

  private Notations() {}

  public static Rules read(Source source, ReaderContext context) {
    return ALL.stream()
        .filter(notation -> notation.recognizes(source.text()))
        .findFirst()
        .orElseThrow()
        .read(source, context);
  }

  /** Decodes a file, in the encoding that its header declares if it has one. */
  public static Source decode(byte[] bytes, String name) {
    if (OtherFormats.isBinaryFst(bytes)) {
      throw new InputException(name + ": is a binary file of OpenFst; " + OtherFormats.KNOWN);
    }
    String head = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), ISO_8859_1).strip();
    Charset charset =
        ALL.stream()
            .flatMap(notation -> notation.declaredEncoding(head).stream())
            .findFirst()
            .map(declared -> charset(declared, name))
            .orElse(UTF_8);
    return new Source(name, TextFile.decode(bytes, name, charset));
  }

  private static Charset charset(String declared, String name) {
    String upper = declared.toUpperCase(Locale.ROOT);
    // A header that could be read as single bytes is in no wide encoding, whatever it says.
    if (upper.startsWith("UTF") || upper.equals("UNICODE") || upper.equals("ANSI")) {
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
