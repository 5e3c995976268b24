package org.wilco.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes the {@link GlobalKey} to one console: the last on this machine that asked for it. */
final class KeyRelay implements AutoCloseable {
  private final @Nullable GlobalKey key;
  private final Deque<Desk> claims = new ArrayDeque<>();
  private Runnable unhook = () -> {};

  /** The desk that was told of the press, and so is told of the release. */
  private @Nullable Desk keyed;

  /** With no {@code key}, nothing is watched or passed. */
  KeyRelay(@Nullable GlobalKey key) {
    this.key = key;
  }

  void open() {
    if (key != null) {
      unhook = key.watch(this::pass);
    }
  }

  synchronized void claim(Desk desk) {
    if (key != null && desk.visitor.local()) {
      claims.remove(desk);
      claims.addLast(desk);
      desk.channel.send(Json.message("key", Map.of("name", key.name)));
    }
  }

  synchronized void leave(Desk desk) {
    claims.remove(desk);
  }

  @Override
  public void close() {
    unhook.run();
  }

  private synchronized void pass(boolean down) {
    keyed = down ? claims.peekLast() : keyed;
    if (keyed != null && key != null) {
      keyed.channel.send(Json.message("key", Map.of("name", key.name, "down", down)));
    }
  }
}
