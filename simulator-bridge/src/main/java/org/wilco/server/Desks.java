package org.wilco.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wilco.bridge.Position;
import org.wilco.bridge.internal.Recent;

/** The open consoles. */
final class Desks {
  private static final int REMEMBERED_GUESTS = 1000;

  private final List<Desk> open = new CopyOnWriteArrayList<>();
  private final Map<String, String> guests = Recent.map(REMEMBERED_GUESTS);
  private int guestCount;

  /** A position as the instructor's page shows it. */
  record View(String trainee, boolean talking, String words) {}

  synchronized Desk open(Channel channel, Desk.Visitor visitor, Position position) {
    String guest = guests.computeIfAbsent(visitor.id(), unused -> "Guest " + ++guestCount);
    Desk desk = new Desk(channel, visitor, position, guest);
    open.add(desk);
    return desk;
  }

  void close(Desk desk) {
    open.remove(desk);
  }

  List<Desk> all() {
    return List.copyOf(open);
  }

  List<View> views() {
    return open.stream()
        .map(desk -> new View(desk.author().trainee(), desk.talking, desk.words))
        .toList();
  }
}
