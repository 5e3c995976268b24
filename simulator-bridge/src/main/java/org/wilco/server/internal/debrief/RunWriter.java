package org.wilco.server.internal.debrief;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;

/** Writes the run under way. What a method has written survives the death of the process. */
public final class RunWriter {
  private final Path folder;
  private final long began = System.nanoTime();
  private final AtomicInteger clips = new AtomicInteger();

  RunWriter(Path folder, Instant now, String title, String simulator) {
    this.folder = folder;
    AtomicFile.write(
        folder.resolve(RunFiles.HEADER),
        RunFiles.line(new RunFiles.Header(RunFiles.VERSION, now.toString(), title, simulator)));
  }

  public String id() {
    return String.valueOf(folder.getFileName());
  }

  /** The run's clock, to the millisecond. */
  public double now() {
    return Math.round((System.nanoTime() - began) / 1e6) / 1e3;
  }

  public void add(RunEvent event) {
    append(RunFiles.EVENTS, RunFiles.line(event));
  }

  /** Adds the traffic of this moment to the tracks. */
  public void addFrame(ObjectNode traffic) {
    append(RunFiles.TRACKS, RunFiles.line(traffic.put("at", now())));
  }

  public void setChart(Object chart) {
    AtomicFile.write(folder.resolve(RunFiles.CHART), RunFiles.line(chart));
  }

  /** A name for audio that an event may carry before {@link #writeAudio} has written it. */
  public String nameAudio() {
    return clips.incrementAndGet() + ".wav";
  }

  public void writeAudio(String name, byte[] wav) {
    AtomicFile.write(folder.resolve(RunFiles.AUDIO).resolve(name), out -> out.write(wav));
  }

  private synchronized void append(String name, String line) {
    Path file = folder.resolve(name);
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(line.getBytes(UTF_8));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
