package org.wilco.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Reads LibriSpeech, Common Voice and Speech Commands in the layouts that their makers publish. */
final class PublishedCorpus {
  /** From LibriSpeech's root: the subset, the reader, the chapter and the file. */
  private static final int DEEPEST = 4;

  /** A word's recording: {@code SPEAKER_nohash_N.wav}, after the word if the folder mixes words. */
  private static final Pattern COMMAND = Pattern.compile("(?:([a-z]+)_)?([0-9a-f]+)_nohash_.*");

  private PublishedCorpus() {}

  static boolean isTable(Path file) {
    return name(file).toLowerCase(Locale.ROOT).endsWith(".tsv");
  }

  /** The entries under a folder; none if it is in no known layout. */
  static List<Entry> read(Path folder) {
    if (Files.isRegularFile(folder.resolve("validated.tsv"))) {
      return commonVoice(folder.resolve("validated.tsv"));
    }
    List<Entry> entries = new ArrayList<>();
    for (Path file : files(folder)) {
      Matcher command = COMMAND.matcher(name(file));
      if (name(file).endsWith(".trans.txt")) {
        chapter(file, entries);
      } else if (command.matches()) {
        String word = command.group(1) == null ? name(file.resolveSibling("")) : command.group(1);
        if (!word.startsWith("_")) {
          entries.add(entry(file, command.group(2), null, word));
        }
      }
    }
    return entries;
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> tree = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(file -> !name(file).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw new InputException(folder + ": cannot be listed: " + e.getMessage(), e);
    }
  }

  /** Each line is {@code READER-CHAPTER-N WORDS}. */
  private static void chapter(Path transcript, List<Entry> entries) {
    for (String line : TextFile.read(transcript).lines().filter(l -> !l.isBlank()).toList()) {
      String[] parts = line.strip().split("\\s+", 2);
      Path audio = ManifestFields.path(transcript.resolveSibling(""), parts[0] + ".flac");
      entries.add(entry(audio, parts[0].split("-", 2)[0], null, parts.length > 1 ? parts[1] : ""));
    }
  }

  /** Its tables quote nothing: a quotation mark is a part of the sentence. */
  static List<Entry> commonVoice(Path table) {
    List<String> lines = TextFile.read(table).lines().toList();
    List<String> header = lines.isEmpty() ? List.of() : cells(lines.get(0));
    int path = header.indexOf("path");
    int sentence = header.indexOf("sentence");
    if (path < 0 || sentence < 0) {
      throw new InputException(
          table + ":1: a Common Voice table needs the columns \"path\" and \"sentence\"");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      List<String> row = cells(lines.get(i));
      String place = table + ":" + (i + 1);
      if (row.size() > Math.max(path, sentence) && !row.get(path).isEmpty()) {
        Path audio = ManifestFields.path(table.resolveSibling("clips"), row.get(path));
        String speaker = cell(row, header.indexOf("client_id"));
        entries.add(entry(audio, speaker, cell(row, header.indexOf("gender")), row.get(sentence)));
      } else if (!lines.get(i).isBlank()) {
        entries.add(Entry.failed(place, table, place + ": has no path or no sentence"));
      }
    }
    return entries;
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\t", -1)).map(String::strip).toList();
  }

  private static @Nullable String cell(List<String> row, int column) {
    return column < 0 || column >= row.size() || row.get(column).isEmpty() ? null : row.get(column);
  }

  private static Entry entry(
      Path audio, @Nullable String speaker, @Nullable String gender, String written) {
    // Newer releases of Common Voice write "female_feminine".
    String sex = ManifestFields.gender(gender == null ? null : gender.split("_", 2)[0]);
    return new Entry(
        audio.toString(), audio, null, speaker, sex, spoken(written), null, null, null, null);
  }

  /** Prose as words: lower case, with no punctuation but an apostrophe within a word. */
  private static @Nullable String spoken(String written) {
    String text = written.toLowerCase(Locale.ROOT).replace('’', '\'');
    return ManifestFields.text(
        text.replaceAll("[^\\p{L}\\p{M}\\p{N}']|(?<!\\p{L})'|'(?!\\p{L})", " "));
  }

  private static String name(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }
}
