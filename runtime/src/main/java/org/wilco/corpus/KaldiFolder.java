package org.wilco.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.corpus.Manifest.Segment;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Reads a Kaldi data folder: wav.scp, and any of segments, text, utt2spk and spk2gender. */
final class KaldiFolder {
  /** One line of a table: its first word, and the rest. */
  private record Row(String place, String key, String value) {}

  /** A file of rows; one that is absent has none. */
  private static final class Table {
    final List<Row> rows = new ArrayList<>();
    private final Map<String, Row> first = new HashMap<>();
    private final Map<String, Row> conflicts = new HashMap<>();

    Table(Path file) {
      String[] lines = Files.exists(file) ? TextFile.read(file).split("\n", -1) : new String[0];
      for (int i = 0; i < lines.length; i++) {
        if (!lines[i].isBlank()) {
          String[] parts = lines[i].strip().split("\\s+", 2);
          add(new Row(file + ":" + (i + 1), parts[0], parts.length > 1 ? parts[1] : ""));
        }
      }
    }

    private void add(Row row) {
      Row earlier = first.putIfAbsent(row.key, row);
      if (earlier == null) {
        rows.add(row);
      } else if (!earlier.value.equals(row.value)) {
        conflicts.put(row.key, row);
      }
    }

    @Nullable String get(@Nullable String key) {
      Row conflict = conflicts.get(key);
      if (conflict != null) {
        throw new InputException("\"" + key + "\" is given a second value at " + conflict.place);
      }
      Row row = first.get(key);
      return row == null ? null : row.value;
    }
  }

  private final Path folder;
  private final Table recordings;
  private final Table segments;
  private final Table texts;
  private final Table speakers;
  private final Table genders;

  private KaldiFolder(Path folder) {
    this.folder = folder;
    recordings = new Table(folder.resolve("wav.scp"));
    segments = new Table(folder.resolve("segments"));
    texts = new Table(folder.resolve("text"));
    speakers = new Table(folder.resolve("utt2spk"));
    genders = new Table(folder.resolve("spk2gender"));
  }

  static List<Entry> read(Path folder) {
    return new KaldiFolder(folder).entries();
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Row row : segments.rows.isEmpty() ? recordings.rows : segments.rows) {
      try {
        entries.add(entry(row.key));
      } catch (InputException e) {
        entries.add(Entry.failed(row.key, folder, row.place + ": " + e.getMessage()));
      }
    }
    return entries;
  }

  private Entry entry(String name) {
    String recording = name;
    Segment segment = null;
    String stretch = segments.get(name);
    if (stretch != null) {
      String[] parts = stretch.split("\\s+", -1);
      if (parts.length != 3) {
        throw new InputException("a segment is an utterance, a recording, a start and an end");
      }
      recording = parts[0];
      segment = ManifestFields.segment(parts[1], parts[2]);
    }
    String speaker = speakers.get(name);
    String gender = ManifestFields.gender(genders.get(speaker));
    String text = ManifestFields.text(texts.get(name));
    return new Entry(
        name, audio(recording), segment, speaker, gender, text, null, null, null, null);
  }

  /** Kaldi's paths start where its scripts run, which is usually some way above the folder. */
  private Path audio(String recording) {
    String written = recordings.get(recording);
    if (written == null || written.isEmpty()) {
      throw new InputException("wav.scp gives no file for \"" + recording + "\"");
    }
    if (written.endsWith("|")) {
      throw new InputException(
          "\"" + recording + "\" is a command, which Wilco never runs; give the audio file's path");
    }
    for (Path base = folder.toAbsolutePath(); base != null; base = base.getParent()) {
      Path path = ManifestFields.path(base, written);
      if (Files.exists(path)) {
        return path;
      }
    }
    return ManifestFields.path(Path.of(""), written);
  }
}
