package org.wilco.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compressed audio, decoded by the {@code ffmpeg} on the path. That gets the bytes on its standard
 * input and is told their container, so it sees no name, follows no playlist, and may open no file
 * and no connection.
 */
final class Ffmpeg implements Source {
  static final String PROGRAM = "ffmpeg";

  private static final String INSTALL =
      "install ffmpeg (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg), or save"
          + " it as WAV, FLAC or MP3";
  private static final int LONGEST_COMPLAINT = 200;

  private final Container container;
  private final Process process;
  private final Thread listener;
  private final Source samples;
  private volatile String complaint = "";
  private volatile @Nullable IOException inputFault;

  Ffmpeg(InputStream in, Container container, String program) throws IOException {
    this.container = container;
    try {
      process = new ProcessBuilder(command(program, container)).start();
    } catch (IOException e) {
      throw new IOException("is " + container + " audio; to read it, " + INSTALL, e);
    }
    start("ffmpeg input", () -> feed(in));
    listener = start("ffmpeg errors", this::listen);
    try {
      samples = Wav.open(new BufferedInputStream(process.getInputStream()));
    } catch (IOException e) {
      try {
        process.getInputStream().close();
        requireSuccess();
        throw e;
      } finally {
        close();
      }
    }
  }

  private static List<String> command(String program, Container container) {
    List<String> command = new ArrayList<>(List.of(program, "-nostdin", "-loglevel", "error"));
    String input =
        container.needsSeeking
            ? "-protocol_whitelist cache,pipe -read_ahead_limit -1 -i cache:pipe:0"
            : "-protocol_whitelist pipe -i pipe:0";
    String output = "-map 0:a:0 -map_metadata -1 -c:a pcm_f32le -flush_packets 1 -f wav pipe:1";
    command.addAll(List.of(("-f " + container.demuxer + " " + input + " " + output).split(" ")));
    return command;
  }

  private static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Hands on each piece as it arrives, so that a live pipe is prompt. */
  private void feed(InputStream in) {
    byte[] piece = new byte[1 << 14];
    try (OutputStream out = process.getOutputStream()) {
      for (int count; (count = read(in, piece)) >= 0; ) {
        out.write(piece, 0, count);
        out.flush();
      }
    } catch (IOException stoppedReading) {
      // It has all that it needs, or its exit status tells why not.
    }
  }

  private int read(InputStream in, byte[] piece) {
    try {
      return in.read(piece);
    } catch (IOException e) {
      inputFault = e;
      return -1;
    }
  }

  /** Keeps the first complaint, which has the cause. The rest is read so that none can block. */
  private void listen() {
    try (BufferedReader errors =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line; (line = errors.readLine()) != null; ) {
        // The cache always complains that a pipe has no size.
        if (complaint.isEmpty() && !line.contains("Inner protocol")) {
          String plain = line.replaceAll("^\\[[^]]*] |\\S*pipe:0: |\\p{Cntrl}", "").strip();
          complaint = plain.substring(0, Math.min(plain.length(), LONGEST_COMPLAINT));
        }
      }
    } catch (IOException closed) {
      // The process was ended, and nobody waits for its complaint.
    }
  }

  @Override
  public int sampleRate() {
    return samples.sampleRate();
  }

  @Override
  public float[][] next() throws IOException {
    float[][] block = samples.next();
    if (block.length == 0) {
      requireSuccess();
    }
    return block;
  }

  /** Waits for the end, so its output must have been read or closed. */
  private void requireSuccess() throws IOException {
    try {
      process.waitFor();
      listener.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the decoding was interrupted");
    }
    IOException fault = inputFault;
    if (fault != null) {
      throw fault;
    } else if (complaint.contains("matches no streams")) {
      throw new IOException("is " + container + " without any sound");
    } else if (process.exitValue() != 0) {
      throw new IOException("is " + container + " that ffmpeg cannot decode: " + complaint);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
