package org.wilco.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.audio.RawFormat;
import org.wilco.audio.Utterance;
import org.wilco.audio.Utterances;
import org.wilco.io.InputException;

/** Recordings and what is known of them, in the order of the file that lists them. */
public record Manifest(List<Entry> entries) {
  public Manifest {
    entries = List.copyOf(entries);
  }

  /**
   * Reads a JSON Lines manifest, a Kaldi data folder, or LibriSpeech, Common Voice or Speech
   * Commands as published. A bad line becomes an entry with an {@link Entry#error()}, so that a
   * batch can report it and go on.
   *
   * @throws InputException if the file cannot be read at all, or lists nothing
   */
  public static Manifest read(Path path) {
    List<Entry> entries = Files.isDirectory(path) ? folder(path) : file(path);
    if (entries.isEmpty()) {
      throw new InputException(path + ": lists no recordings");
    }
    return new Manifest(entries);
  }

  private static List<Entry> file(Path file) {
    return PublishedCorpus.isTable(file) ? PublishedCorpus.commonVoice(file) : JsonLines.read(file);
  }

  private static List<Entry> folder(Path folder) {
    if (Files.exists(folder.resolve("wav.scp"))) {
      return KaldiFolder.read(folder);
    }
    List<Entry> entries = PublishedCorpus.read(folder);
    if (entries.isEmpty()) {
      throw new InputException(
          folder
              + ": has no wav.scp; give a Kaldi data folder, a JSON Lines manifest, or a folder of"
              + " LibriSpeech, Common Voice or Speech Commands");
    }
    return entries;
  }

  /** A stretch of a recording, in seconds. An infinite end is the recording's own. */
  public record Segment(double start, double end) {}

  /**
   * One utterance.
   *
   * @param name what results call it: the audio path as written, or Kaldi's utterance name; for a
   *     line that gives neither, its place
   * @param audio the recording, found from the manifest's folder; of no use if there is an error
   * @param segment the part of the recording, or null for all of it
   * @param gender {@code f} or {@code m} where the manifest says so in any usual way
   * @param text the words said, with single spaces between them
   * @param callsign such as {@code DAL4130}
   * @param commands the JSON of the commands said, as written
   * @param traffic the JSON of the traffic on frequency, as written
   * @param error the place and the cause, if the line cannot be used
   */
  public record Entry(
      String name,
      Path audio,
      @Nullable Segment segment,
      @Nullable String speaker,
      @Nullable String gender,
      @Nullable String text,
      @Nullable String callsign,
      @Nullable String commands,
      @Nullable String traffic,
      @Nullable String error) {

    /** A whole recording of which nothing more is known. */
    public static Entry of(Path audio) {
      return new Entry(audio.toString(), audio, null, null, null, null, null, null, null, null);
    }

    static Entry failed(String name, Path manifest, String error) {
      return new Entry(name, manifest, null, null, null, null, null, null, null, error);
    }

    /** The words of {@link #text()}; none if there is no text. */
    public List<String> words() {
      return text == null || text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    /**
     * Reads the utterance's sound.
     *
     * @throws InputException with the entry's error if it has one, or if the audio is bad
     */
    public Audio read() {
      try (AudioReader reader = open(null)) {
        return segment == null ? reader.readAll() : part(reader, segment);
      }
    }

    /**
     * Hands over the entry's segment, or else what {@link Utterances#forEach} finds in the
     * recording. It fails as {@link #read()} does.
     *
     * @param raw the format of a recording that has no header, if the user gave one
     */
    public void forEachUtterance(@Nullable RawFormat raw, Consumer<Utterance> each) {
      try (AudioReader reader = open(raw)) {
        if (segment == null) {
          Utterances.forEach(reader, each);
        } else {
          each.accept(new Utterance(segment.start, part(reader, segment).repaired(), true));
        }
      }
    }

    private AudioReader open(@Nullable RawFormat raw) {
      if (error != null) {
        throw new InputException(error);
      }
      return AudioReader.open(audio, raw);
    }

    private Audio part(AudioReader reader, Segment stretch) {
      reader.skipSeconds(stretch.start);
      Audio part = reader.readSeconds(stretch.end - stretch.start);
      if (part.samples().length == 0) {
        throw new InputException(audio + ": ends before the segment at " + stretch.start + " s");
      }
      return part;
    }
  }
}
