package org.wilco.server;

import java.net.InetSocketAddress;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.wilco.bridge.Position;

/** An open console, as the rest of the classroom sees it. */
final class Desk {
  static final String ID = "[\\w-]{1,40}";

  final Channel channel;
  final Visitor visitor;
  final Position position;

  /** The trainee's name while no profile is chosen. */
  final String guest;

  volatile String profile = "";
  volatile boolean talking;

  /** The words so far of the transmission under way. */
  volatile String words = "";

  /**
   * What a socket's opening request tells.
   *
   * @param id the page's own choice, by which it is known again after a reload
   * @param local whether it comes from the server's machine
   */
  record Visitor(String id, boolean instructor, boolean local) {
    static Visitor of(Request request) {
      String id = Request.extractQueryParameters(request).getValue("desk");
      boolean local =
          request.getConnectionMetaData().getRemoteSocketAddress() instanceof InetSocketAddress from
              && (from.getAddress().isLoopbackAddress()
                  || Request.getRemoteAddr(request).equals(Request.getLocalAddr(request)));
      return new Visitor(
          id != null && Pattern.matches(ID, id) ? id : Access.newSecret(),
          Guard.isInstructor(request),
          local);
    }
  }

  Desk(Channel channel, Visitor visitor, Position position, String guest) {
    this.channel = channel;
    this.visitor = visitor;
    this.position = position;
    this.guest = guest;
  }

  Logbook.Author author() {
    String chosen = profile;
    return new Logbook.Author(chosen.isEmpty() ? guest : chosen, visitor.id());
  }
}
