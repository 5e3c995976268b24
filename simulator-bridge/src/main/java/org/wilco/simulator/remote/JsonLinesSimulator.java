package org.wilco.simulator.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Answer;

/** Any simulator that exchanges one JSON object a line, over TCP or a pair of streams. */
public final class JsonLinesSimulator extends ConversingSimulator {
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final int CONNECT_MILLIS = 2000;
  private static final int MAX_LINE_BYTES = 1 << 20;
  private static final int MAX_UNWRITTEN = 64;

  private final Workers workers = new Workers("json-lines");
  private volatile Closeable connection = () -> {};

  private record Outgoing(String line, long nanos) {}

  private JsonLinesSimulator() {}

  /** Connects to a simulator that listens on TCP, and again whenever the connection is lost. */
  public static JsonLinesSimulator connect(String host, int port) {
    JsonLinesSimulator simulator = new JsonLinesSimulator();
    simulator.workers.repeat(RETRY, () -> simulator.dial(host, port));
    return simulator;
  }

  /**
   * Reads traffic and answers from {@code in} until it ends, and writes commands to {@code out}.
   */
  public static JsonLinesSimulator over(InputStream in, OutputStream out) {
    JsonLinesSimulator simulator = new JsonLinesSimulator();
    simulator.workers.start(() -> simulator.converse(in, out));
    return simulator;
  }

  @Override
  public String name() {
    return "jsonl";
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    return conversation().send(callsign, Map.of("command", command.fields()));
  }

  @Override
  public boolean holdsConditions() {
    return conversation().traffic().json().path("holdsConditions").asBoolean();
  }

  @Override
  public void close() {
    workers.close();
    super.close();
    try {
      connection.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void dial(String host, int port) {
    try (Socket socket = new Socket()) {
      connection = socket;
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout((int) Conversation.SILENCE.toMillis());
      // A reset on closing discards what is unsent, where a plain close would deliver it late.
      socket.setSoLinger(true, 0);
      converse(socket.getInputStream(), socket.getOutputStream());
    } catch (IOException e) {
      // It shows as down until a later attempt succeeds.
    }
  }

  private void converse(InputStream in, OutputStream out) {
    BlockingQueue<Outgoing> unwritten = new ArrayBlockingQueue<>(MAX_UNWRITTEN);
    Conversation current = begin(line -> unwritten.offer(new Outgoing(line, System.nanoTime())));
    try (Workers writer = new Workers("json-lines-writer")) {
      writer.repeat(Duration.ZERO, () -> writeNext(unwritten, out, current));
      InputStream buffered = new BufferedInputStream(in);
      for (String line; (line = readLine(buffered)) != null; ) {
        if (!line.isBlank()) {
          current.receive(line);
        }
      }
    } catch (IOException e) {
      // A broken connection ends the conversation, as the end of the input does.
    } finally {
      current.end();
    }
  }

  /** Writes the next message, unless it has waited so long that its sender has given up. */
  private static void writeNext(
      BlockingQueue<Outgoing> unwritten, OutputStream out, Conversation conversation) {
    try {
      Outgoing next = unwritten.poll(RETRY.toMillis(), TimeUnit.MILLISECONDS);
      if (next != null && System.nanoTime() - next.nanos() < PATIENCE.toNanos()) {
        out.write((next.line() + "\n").getBytes(UTF_8));
        out.flush();
      }
    } catch (IOException | InterruptedException e) {
      conversation.end();
    }
  }

  /** The next line, or null at the end. One over the limit is cut short, and so fails as JSON. */
  private static @Nullable String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next; (next = in.read()) >= 0; ) {
      if (next == '\n') {
        return line.toString(UTF_8).replace("\ufeff", "");
      } else if (line.size() < MAX_LINE_BYTES) {
        line.write(next);
      }
    }
    return null;
  }
}
