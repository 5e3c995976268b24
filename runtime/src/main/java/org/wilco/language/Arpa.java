package org.wilco.language;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.io.TextFile;
import org.wilco.language.Bigram.Word;

/** The ARPA text format of back-off language models. */
final class Arpa {
  private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d)\\s*=\\s*(\\d{1,12})");
  private static final Pattern SECTION = Pattern.compile("\\\\(\\d)-grams:");

  private final String name;
  private final SortedMap<String, Word> words = new TreeMap<>();
  private final Map<Integer, Long> declared = new HashMap<>();
  private int lineNumber;

  /** The order of the section being read and its lines so far; 0 in the counts, -1 before them. */
  private int order = -1;

  private long found;

  private Arpa(String name) {
    this.name = name;
  }

  static Bigram read(Path file) {
    byte[] bytes = TextFile.bytes(file);
    String name = file.toString();
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return parse(TextFile.decode(bytes, name), name);
    }
    try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return parse(TextFile.read(in, name), name);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  static Bigram parse(String text, String name) {
    Arpa reader = new Arpa(name);
    for (String line : (Iterable<String>) text.lines()::iterator) {
      reader.lineNumber++;
      if (!line.isBlank() && reader.order <= 2) {
        reader.take(line.strip());
      }
    }
    if (reader.order < 0) {
      throw new InputException(name + ": is not an ARPA language model; it has no \\data\\ line");
    } else if (reader.order <= 2) {
      reader.enter(Integer.MAX_VALUE);
    }
    if (reader.words.isEmpty()) {
      throw new InputException(name + ": lists no words");
    }
    return new Bigram(reader.words);
  }

  private void take(String line) {
    String mark = line.charAt(0) == '\\' || order == 0 ? line.toLowerCase(Locale.ROOT) : "";
    if (order < 0) {
      order = mark.equals("\\data\\") ? 0 : -1;
    } else if (mark.equals("\\end\\")) {
      enter(Integer.MAX_VALUE);
    } else if (mark.startsWith("\\")) {
      enter(Integer.parseInt(match(SECTION, mark, "a section, such as \\1-grams:").group(1)));
    } else if (order == 0) {
      Matcher count = match(COUNT, mark, "a count, such as \"ngram 1=250\"");
      declared.put(Integer.parseInt(count.group(1)), Long.parseLong(count.group(2)));
    } else {
      gram(line);
    }
  }

  private void enter(int next) {
    if (next <= order) {
      throw error("the sections are out of order");
    }
    for (int n = Math.max(1, order); n < Math.min(3, next); n++, found = 0) {
      long expected = declared.getOrDefault(n, 0L);
      if (found < expected) {
        throw error("has " + found + " of its " + expected + " " + n + "-grams; is it cut short?");
      }
    }
    order = next;
  }

  private void gram(String line) {
    List<String> fields = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
      fields.add(tokens.nextToken());
    }
    if (fields.size() <= order || fields.size() > order + 2) {
      String what = order == 1 ? "a word" : "two words";
      throw error("expected a log probability, " + what + ", and perhaps a back-off weight");
    }
    found++;
    double probability = number(fields.get(0));
    if (probability > 0) {
      throw error("a log probability cannot be above zero");
    }
    String word = Spelling.fold(fields.get(order));
    if (order == 1) {
      Word entry = new Word(probability, fields.size() > 2 ? number(fields.get(2)) : 0);
      words.merge(word, entry, (old, other) -> old.probability() < probability ? other : old);
      return;
    }
    Word history = words.get(Spelling.fold(fields.get(1)));
    if (history == null || !words.containsKey(word)) {
      throw error("\"" + fields.get(history == null ? 1 : 2) + "\" is not among the 1-grams");
    }
    history.successors().merge(word, probability, Math::max);
  }

  private double number(String text) {
    try {
      double value = text.equalsIgnoreCase("-inf") ? Bigram.NEVER : Double.parseDouble(text);
      if (value <= -Bigram.NEVER) {
        return Math.max(Bigram.NEVER, value);
      }
    } catch (NumberFormatException e) {
      throw error("\"" + text + "\" is not a number, such as -1.25");
    }
    throw error(text + " is out of range");
  }

  private Matcher match(Pattern pattern, String line, String expected) {
    Matcher matcher = pattern.matcher(line);
    if (!matcher.matches()) {
      throw error("expected " + expected);
    }
    return matcher;
  }

  private InputException error(String cause) {
    return new InputException(name + ":" + lineNumber + ": " + cause);
  }

  static String write(SortedMap<String, Word> words) {
    int bigrams = words.values().stream().mapToInt(word -> word.successors().size()).sum();
    StringBuilder text = new StringBuilder("\\data\\\n");
    text.append("ngram 1=" + words.size() + "\nngram 2=" + bigrams + "\n\n\\1-grams:\n");
    words.forEach(
        (word, entry) ->
            text.append(log(entry.probability()) + "\t" + word + "\t" + log(entry.backOff()))
                .append('\n'));
    text.append("\n\\2-grams:\n");
    words.forEach(
        (before, entry) ->
            entry
                .successors()
                .forEach((word, p) -> text.append(log(p) + "\t" + before + " " + word + "\n")));
    return text.append("\n\\end\\\n").toString();
  }

  private static String log(double value) {
    return String.format(Locale.ROOT, "%.5f", value);
  }
}
