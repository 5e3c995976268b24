package org.wilco.grammar.internal.readers;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the files of other recognizers, which would otherwise get a page of syntax errors. */
final class OtherFormats {
  static final String KNOWN = "Wilco reads SRGS, JSGF and Roger's notation";

  private static final int FST_MAGIC = 0x7eb2fdd6;
  private static final int HEAD_LINES = 20;
  private static final int LONGEST_LINE = 500;

  /** No file in Roger's notation has the {@code beginning}, once its comments are gone. */
  private record Format(String name, Pattern beginning) {
    Format(String name, String beginning) {
      this(name, Pattern.compile(beginning));
    }
  }

  private static final List<Format> ALL =
      List.of(
          new Format("a Sphinx finite-state grammar (FSG)", "FSG_BEGIN(\\s+\\w|\\s.*\nN)"),
          new Format("a Julius grammar", "\\w+(\\s+:\\s*|:\\s+|:\\w+ +)\\w"),
          new Format("a Julius vocabulary", "%\\s*\\w+\n[^\\s.+=]+\\s+\\w"),
          new Format("a Julius automaton", "(?s)(?=(-?\\d+\\s+){4}\\d+\n).*\\d\\s+-1\\s+-1\\s"),
          new Format("an automaton in OpenFst's text form", "\\d+\\s+\\d+\\s+[^\\s.+=;]"),
          new Format("an HTK lattice", "VERSION=[\\d.]+\n\\w+=|N=\\d+\\s+L=\\d"),
          new Format("an HTK grammar, or ABNF without \"#ABNF 1.0;\"", "\\$\\w+\\s*="),
          new Format("a Nuance GSL grammar", ";\\s*GSL"),
          new Format("an ARPA language model, which --lm takes", "(?s)(.*\n)?\\\\data\\\\\nngram"));

  private OtherFormats() {}

  static boolean isBinaryFst(byte[] bytes) {
    return bytes.length >= Integer.BYTES
        && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt() == FST_MAGIC;
  }

  /** The error for a text in one of these formats. */
  static Optional<String> refusal(String text) {
    String head =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(HEAD_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)) + "\n")
            .collect(Collectors.joining());
    return ALL.stream()
        .filter(format -> format.beginning.matcher(head).lookingAt())
        .findFirst()
        .map(format -> "is " + format.name + "; " + KNOWN);
  }
}
