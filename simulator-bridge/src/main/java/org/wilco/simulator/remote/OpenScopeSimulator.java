package org.wilco.simulator.remote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;

/** openScope, through the userscript in its page. The page connects to Wilco's server. */
public final class OpenScopeSimulator extends ConversingSimulator {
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
  public Page attach(Consumer<String> outlet) {
    return new Page(begin(outlet));
  }

  @Override
  public String name() {
    return "openscope";
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    return send(callsign, List.of(command)).get(0);
  }

  /** The page sends its traffic before each answer, so each line is written for a fresh state. */
  @Override
  public List<Answer> send(Callsign callsign, List<Command> clearance) {
    Conversation page = conversation();
    List<Command> plain = clearance.stream().map(Triggers::withoutIdleConditions).toList();
    Map<String, Answer> typed = new HashMap<>();
    return Axis.sendInOrder(
        plain,
        command -> {
          String line = lines(page, callsign, plain).line(command);
          return line.isEmpty()
              ? Answer.ACCEPTED
              : typed.computeIfAbsent(line, unused -> page.send(callsign, Map.of("line", line)));
        });
  }

  @Override
  public Answer check(Callsign callsign, Command command) {
    return Unable.answer(
        () -> {
          lines(conversation(), callsign, List.of(command)).line(command);
          return Answer.ACCEPTED;
        });
  }

  private static OpenScopeLines lines(
      Conversation page, Callsign callsign, List<Command> clearance) {
    TrafficMessage traffic = page.traffic();
    Picture picture = traffic.picture();
    Unable.unless(picture.connected(), Answer.DOWN.text());
    Aircraft aircraft =
        picture.find(callsign).orElseThrow(() -> new Unable(Answer.absent(callsign).text()));
    return new OpenScopeLines(
        new Situation(aircraft, traffic.phases().get(callsign), picture.chart(), 0),
        GameFacts.of(traffic.json(), callsign),
        clearance);
  }
}
