package org.wilco.simulator.remote;

import java.util.Map;
import java.util.function.Consumer;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/** openScope, through the userscript in its page. The page connects to Wilco's server. */
public final class OpenScopeSimulator implements Simulator {
  private volatile Conversation conversation = Conversation.none();

  /** A connected page, as the server sees it. */
  public static final class Page {
    private final Conversation conversation;

    private Page(Conversation conversation) {
      this.conversation = conversation;
    }

    /** Takes one message from the page. */
    public void receive(String message) {
      conversation.receive(message);
    }

    public void detach() {
      conversation.end();
    }
  }

  /** Makes a page the game, in place of any earlier one. {@code outlet} must not block. */
  public synchronized Page attach(Consumer<String> outlet) {
    conversation.end();
    conversation = new Conversation(outlet);
    return new Page(conversation);
  }

  @Override
  public String name() {
    return "openscope";
  }

  @Override
  public Picture picture() {
    return conversation.picture();
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    Conversation page = conversation;
    Picture picture = page.picture();
    Aircraft aircraft = picture.find(callsign).orElse(null);
    if (aircraft == null) {
      return picture.connected() ? Answer.absent(callsign) : Answer.DOWN;
    }
    return OpenScopeLines.line(aircraft, Translation.immediate(command))
        .map(line -> page.send(callsign, Map.of("line", line)))
        .orElseGet(
            () ->
                Translation.isOnlyNoted(command)
                    ? Answer.ACCEPTED
                    : Translation.unsupported("openScope", command));
  }

  @Override
  public void close() {
    conversation.end();
  }
}
