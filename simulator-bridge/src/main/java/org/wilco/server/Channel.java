package org.wilco.server;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/** One WebSocket. Sending never blocks, and a client that stops reading is cut off. */
final class Channel {
  /** With so many messages unsent, those that the next one makes obsolete are dropped. */
  private static final int BACKLOG = 4;

  private static final int MAX_UNSENT = 64;

  private final Session session;
  private final AtomicInteger unsent = new AtomicInteger();

  /** What a socket is for. Messages come one at a time, but the close can come at any moment. */
  interface Client {
    void text(String message);

    default void binary(ByteBuffer message) {}

    void closed();
  }

  private Channel(Session session) {
    this.session = session;
  }

  void send(String message) {
    if (unsent.incrementAndGet() > MAX_UNSENT) {
      session.disconnect();
    } else {
      session.sendText(
          message, Callback.from(unsent::decrementAndGet, failure -> session.disconnect()));
    }
  }

  /** Tells the client what was wrong with its input. */
  void fail(InputException cause) {
    send(Json.message("error", Map.of("reason", String.valueOf(cause.getMessage()))));
  }

  /** Sends a message that may be missed, such as traffic. */
  void offer(String message) {
    if (unsent.get() < BACKLOG) {
      send(message);
    }
  }

  /** Jetty's side of a socket; public because Jetty calls it by reflection. */
  public static final class Endpoint implements Session.Listener.AutoDemanding {
    private final Semaphore places;
    private final Function<Channel, Client> welcome;
    private final AtomicReference<@Nullable Client> client = new AtomicReference<>();

    Endpoint(Semaphore places, Function<Channel, Client> welcome) {
      this.places = places;
      this.welcome = welcome;
    }

    @Override
    public synchronized void onWebSocketOpen(Session session) {
      if (places.tryAcquire()) {
        client.set(welcome.apply(new Channel(session)));
      } else {
        session.close(StatusCode.TRY_AGAIN_LATER, Server.BUSY, Callback.NOOP);
      }
    }

    @Override
    public void onWebSocketText(String message) {
      Optional.ofNullable(client.get()).ifPresent(open -> open.text(message));
    }

    @Override
    public void onWebSocketBinary(ByteBuffer message, Callback callback) {
      Optional.ofNullable(client.get()).ifPresent(open -> open.binary(message));
      callback.succeed();
    }

    @Override
    public void onWebSocketError(Throwable cause) {
      // The close follows.
    }

    @Override
    public synchronized void onWebSocketClose(int status, String reason, Callback callback) {
      Client open = client.getAndSet(null);
      if (open != null) {
        places.release();
        open.closed();
      }
      callback.succeed();
    }
  }
}
