package org.wilco.server.internal.debrief;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Reads a run's folder, also while it is being written. A line that is damaged is passed over. */
public final class StoredRun {
  private static final Pattern CLIP = Pattern.compile("\\d{1,9}\\.wav");

  /** Longer tracks are thinned to about this size, which a page can hold. */
  private static final long MAX_TRACK_BYTES = 24 << 20;

  /** A frame ends with its time, and this much of the file's end holds at least one frame. */
  private static final int TAIL_BYTES = 1 << 19;

  private static final Pattern FRAME_END = Pattern.compile("\"at\":(\\d+\\.\\d+)}");

  private final Path folder;
  private final JsonNode header;

  /**
   * A run as a list shows it.
   *
   * @param began an instant in ISO 8601
   * @param silent whether no trainee transmitted in it
   */
  public record Summary(String id, String began, String title, String simulator, boolean silent) {}

  /** The radar's side of a run. Each frame is a traffic message with its time {@code at}. */
  public record Tracks(@Nullable JsonNode chart, List<JsonNode> frames) {}

  StoredRun(Path folder) {
    this.folder = folder;
    header = object(TextFile.read(folder.resolve(RunFiles.HEADER))).orElseThrow(this::notARun);
  }

  public Summary summary() {
    return new Summary(
        String.valueOf(folder.getFileName()),
        header.path("began").asText(),
        header.path("title").asText(),
        header.path("simulator").asText(),
        read(
            RunFiles.EVENTS,
            lines ->
                lines
                    .flatMap(line -> event(line).stream())
                    .noneMatch(RunEvent.Transmitted.class::isInstance)));
  }

  /** Refuses a run whose format this release does not know. */
  StoredRun checked() {
    int version = header.path("version").asInt();
    if (version > RunFiles.VERSION) {
      throw new InputException(
          summary().id() + ": is a run of version " + version + ", and needs a newer Wilco");
    } else if (version < 1) {
      throw notARun();
    }
    return this;
  }

  public List<RunEvent> events() {
    return read(RunFiles.EVENTS, lines -> lines.flatMap(line -> event(line).stream()).toList());
  }

  public Tracks tracks() {
    long stride = 1 + folder.resolve(RunFiles.TRACKS).toFile().length() / MAX_TRACK_BYTES;
    AtomicLong count = new AtomicLong();
    List<JsonNode> frames =
        read(
            RunFiles.TRACKS,
            lines ->
                lines
                    .filter(line -> count.getAndIncrement() % stride == 0)
                    .flatMap(line -> object(line).stream())
                    .toList());
    Path chart = folder.resolve(RunFiles.CHART);
    return new Tracks(
        Files.exists(chart) ? object(TextFile.read(chart)).orElse(null) : null, frames);
  }

  /** The time of the last frame of the tracks; 0 with none. */
  double lastFrameAt() {
    Path file = folder.resolve(RunFiles.TRACKS);
    if (!Files.exists(file)) {
      return 0;
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      Matcher times = FRAME_END.matcher(new String(in.readAllBytes(), UTF_8));
      return times.results().mapToDouble(time -> Double.parseDouble(time.group(1))).max().orElse(0);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Empty if a crash came before the audio was written. */
  public Optional<byte[]> audio(String name) {
    return Optional.of(name)
        .filter(CLIP.asMatchPredicate())
        .map(folder.resolve(RunFiles.AUDIO)::resolve)
        .filter(Files::isRegularFile)
        .map(TextFile::bytes);
  }

  /** A file that is not there has no lines. */
  private <T> T read(String name, Function<Stream<String>, T> reading) {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return reading.apply(Stream.empty());
    }
    // This reader, unlike that of Files, takes a character that a crash has cut in two.
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      return reading.apply(text.lines());
    } catch (UncheckedIOException e) {
      throw InputException.of(file, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static Optional<RunEvent> event(String line) {
    try {
      return Optional.ofNullable(RunFiles.MAPPER.readValue(line, RunEvent.class));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static Optional<JsonNode> object(String json) {
    try {
      return Optional.of(RunFiles.MAPPER.readTree(json)).filter(JsonNode::isObject);
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private InputException notARun() {
    return new InputException(folder.resolve(RunFiles.HEADER) + ": is not the header of a run");
  }
}
