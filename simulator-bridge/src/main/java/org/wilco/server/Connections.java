package org.wilco.server;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;

/**
 * Keeps room for a newcomer. Over the limit, each new connection closes one that the server is not
 * working for: of the machine that has the most of those, the one that has waited longest. So
 * neither idle sockets nor requests that trickle in can fill the server.
 */
final class Connections implements Connection.Listener {
  private final int limit;

  /** By network end point, the longest waiting first. */
  private final Map<EndPoint, Caller> open = new LinkedHashMap<>();

  private static final class Caller {
    final EndPoint endPoint;
    final InetAddress machine;
    int holds;

    Caller(EndPoint endPoint, InetAddress machine) {
      this.endPoint = endPoint;
      this.machine = machine;
    }
  }

  Connections(int limit) {
    this.limit = limit;
  }

  /** The socket under a request, and under its TLS if it has that. */
  static EndPoint endPointOf(Request request) {
    EndPoint endPoint = request.getConnectionMetaData().getConnection().getEndPoint();
    return endPoint instanceof EndPoint.Wrapper tls ? tls.unwrap() : endPoint;
  }

  @Override
  public void onOpened(Connection connection) {
    EndPoint endPoint = connection.getEndPoint();
    if (!(endPoint instanceof EndPoint.Wrapper)
        && endPoint.getRemoteSocketAddress() instanceof InetSocketAddress remote) {
      admit(new Caller(endPoint, remote.getAddress())).ifPresent(EndPoint::close);
    }
  }

  /** An upgrade closes one connection and opens another, on an end point that stays open. */
  @Override
  public synchronized void onClosed(Connection connection) {
    if (!connection.getEndPoint().isOpen()) {
      open.remove(connection.getEndPoint());
    }
  }

  /** Gives the end point that must make way. */
  private synchronized Optional<EndPoint> admit(Caller newcomer) {
    open.putIfAbsent(newcomer.endPoint, newcomer);
    if (open.size() <= limit) {
      return Optional.empty();
    }
    List<Caller> waiting = open.values().stream().filter(caller -> caller.holds == 0).toList();
    Map<InetAddress, Long> counts =
        waiting.stream().collect(groupingBy(caller -> caller.machine, counting()));
    Optional<EndPoint> leaving =
        waiting.stream()
            .min(comparingLong(caller -> -counts.getOrDefault(caller.machine, 0L)))
            .map(caller -> caller.endPoint);
    leaving.ifPresent(open::remove);
    return leaving;
  }

  /** Spares a connection until it is {@linkplain #release released}. */
  synchronized void hold(EndPoint endPoint) {
    Caller caller = open.get(endPoint);
    if (caller != null) {
      caller.holds++;
    }
  }

  /** Its wait begins again. */
  synchronized void release(EndPoint endPoint) {
    Caller caller = open.remove(endPoint);
    if (caller != null) {
      caller.holds--;
      open.put(endPoint, caller);
    }
  }
}
