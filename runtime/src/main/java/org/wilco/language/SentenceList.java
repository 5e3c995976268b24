package org.wilco.language;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wilco.corpus.Manifest;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Reads the sentences that a language model is estimated from. */
public final class SentenceList {
  /** What is written around words but not said. */
  private static final String PUNCTUATION = ".,;:!?\"()“”„…–—";

  private SentenceList() {}

  /**
   * Reads one sentence a line, or the texts of a manifest. Comments after {@code #}, punctuation
   * around words, and marks such as {@code <s>} and {@code [noise]} are left out.
   */
  public static List<List<String>> read(Path file) {
    String text = Files.isDirectory(file) ? "{" : TextFile.read(file);
    if (!text.stripLeading().startsWith("{")) {
      return sentences(text.lines().toList(), file.toString());
    }
    List<String> lines = new ArrayList<>();
    for (Manifest.Entry entry : Manifest.read(file).entries()) {
      String error = entry.error();
      if (error != null) {
        throw new InputException(error);
      }
      lines.add(String.join(" ", entry.words()));
    }
    return sentences(lines, file.toString());
  }

  /** Reads one sentence a line; {@code name} stands for the stream in errors. */
  public static List<List<String>> read(InputStream in, String name) {
    return sentences(TextFile.read(in, name).lines().toList(), name);
  }

  private static List<List<String>> sentences(List<String> lines, String name) {
    List<List<String>> sentences =
        lines.stream().map(SentenceList::words).filter(words -> !words.isEmpty()).toList();
    if (sentences.isEmpty()) {
      throw new InputException(name + ": holds no sentences");
    }
    return sentences;
  }

  /** The words of one line, as {@link #read(Path)} takes them. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String written : Words.split(line)) {
      if (written.startsWith("#")) {
        break;
      }
      String word = bare(written);
      if (!word.isEmpty() && !Bigram.isMark(word)) {
        words.add(word);
      }
    }
    return words;
  }

  private static String bare(String word) {
    int from = 0;
    int to = word.length();
    while (from < to && PUNCTUATION.indexOf(word.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && PUNCTUATION.indexOf(word.charAt(to - 1)) >= 0) {
      to--;
    }
    return word.substring(from, to);
  }
}
