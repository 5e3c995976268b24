package org.wilco.simulator.remote;

import static org.wilco.simulator.remote.BlueSkyFrames.EVERYONE;
import static org.wilco.simulator.remote.BlueSkyFrames.ID_LENGTH;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.remote.BlueSkyFrames.Echo;
import org.wilco.simulator.remote.BlueSkyFrames.Tracks;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/**
 * One attempt to work with one BlueSky node, from finding it until it falls silent. Nothing
 * outlives the attempt, so no command can reach a restarted simulator.
 */
final class BlueSkyConnection {
  /** Traffic comes five times a second, even while the simulation is paused. */
  private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private static final int POLL_MILLIS = 5;
  private static final int MAX_MESSAGE_BYTES = 16 << 20;
  private static final int SERVER_INDEX = 0x80;
  private static final String MARKER = "wilco-";

  private final String id = newId();
  private final Queue<Request> outbox = new ConcurrentLinkedQueue<>();
  private final Map<String, Request> awaited = new HashMap<>();
  private final List<Echo> echoes = new ArrayList<>();
  private volatile @Nullable Tracks tracks;
  private volatile boolean ended;
  private @Nullable String node;
  private boolean registered;
  private long lastHeard = System.nanoTime();
  private long requests;

  private record Request(String line, CompletableFuture<Optional<List<Echo>>> reply) {}

  /** The aircraft; null until they can be commanded, and after the end. */
  @Nullable Tracks tracks() {
    return ended ? null : tracks;
  }

  /** Runs a command line, and returns what it printed; empty if no answer came in time. */
  Optional<List<Echo>> ask(String line) {
    Request request = new Request(line, new CompletableFuture<>());
    outbox.add(request);
    return request
        .reply()
        .completeOnTimeout(Optional.empty(), Simulator.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  void end() {
    ended = true;
  }

  /** Works the sockets, which only this thread touches, until the end. */
  void run(String host, int port) {
    try (ZContext context = new ZContext();
        ZMQ.Poller poller = context.createPoller(2)) {
      ZMQ.Socket in = connect(context, SocketType.SUB, host, port);
      ZMQ.Socket out = connect(context, SocketType.XPUB, host, port + 1);
      in.subscribe(BlueSkyFrames.bytes(id));
      poller.register(in, ZMQ.Poller.POLLIN);
      poller.register(out, ZMQ.Poller.POLLIN);
      while (!ended && System.nanoTime() - lastHeard < SILENCE_NANOS) {
        poller.poll(POLL_MILLIS);
        for (byte[] frame; (frame = out.recv(ZMQ.DONTWAIT)) != null; ) {
          discover(BlueSkyFrames.header(frame), in);
        }
        for (byte[] frame; (frame = in.recv(ZMQ.DONTWAIT)) != null; ) {
          receive(BlueSkyFrames.header(frame), in.hasReceiveMore() ? in.recv() : new byte[0]);
        }
        transmit(out);
      }
    } catch (IOException | ZMQException | IllegalArgumentException e) {
      // It shows as down until a later attempt succeeds.
    } finally {
      end();
    }
  }

  private static ZMQ.Socket connect(ZContext context, SocketType type, String host, int port) {
    ZMQ.Socket socket = context.createSocket(type);
    socket.setMaxMsgSize(MAX_MESSAGE_BYTES);
    socket.setIPv6(host.contains(":"));
    socket.connect("tcp://" + host + ":" + port);
    return socket;
  }

  /** Participants show themselves by subscribing to their own id, and leave by unsubscribing. */
  private void discover(String subscription, ZMQ.Socket in) {
    if (subscription.length() != 1 + ID_LENGTH) {
      return;
    }
    boolean joined = subscription.charAt(0) == 1;
    String who = subscription.substring(1);
    boolean isNode = "SN".indexOf(who.charAt(0)) >= 0 && who.charAt(ID_LENGTH - 1) > SERVER_INDEX;
    if (who.equals(id)) {
      registered = joined;
    } else if (!joined && who.equals(node)) {
      end();
    } else if (joined && isNode && node == null) {
      node = who;
      lastHeard = System.nanoTime();
      in.subscribe(BlueSkyFrames.bytes(EVERYONE + "ACDATA" + who));
    }
  }

  private void receive(String header, byte[] payload) {
    try {
      if (header.equals(EVERYONE + "ACDATA" + node) && registered) {
        tracks = BlueSkyFrames.tracks(payload);
        lastHeard = System.nanoTime();
      } else if (header.equals(id + "ECHO" + node)) {
        hear(BlueSkyFrames.echo(payload));
      }
    } catch (IOException e) {
      // A damaged message is passed over; if all are, the simulator shows as down.
    }
  }

  /** BlueSky has no request ids, but all that a line prints comes before its closing marker. */
  private void hear(Echo echo) {
    String text = echo.text().strip().toLowerCase(Locale.ROOT);
    if (!text.startsWith(MARKER)) {
      echoes.add(echo);
      return;
    }
    Request request = awaited.remove(text);
    if (request != null) {
      request.reply().complete(Optional.of(List.copyOf(echoes)));
    }
    echoes.clear();
  }

  private void transmit(ZMQ.Socket out) throws IOException {
    awaited.values().removeIf(request -> request.reply().isDone());
    for (Request request; !ended && (request = outbox.poll()) != null; ) {
      if (!request.reply().isDone()) {
        String marker = MARKER + ++requests;
        awaited.put(marker, request);
        out.sendMore(BlueSkyFrames.bytes(node + "STACK" + id));
        out.send(BlueSkyFrames.commandLine(request.line() + ";ECHO " + marker));
      }
    }
  }

  /** "C", three random bytes that are not "*", and the index of a first node. */
  private static String newId() {
    StringBuilder id = new StringBuilder("C");
    ThreadLocalRandom.current().ints(3, '*' + 1, 256).forEach(id::appendCodePoint);
    return id.append((char) (SERVER_INDEX + 1)).toString();
  }
}
