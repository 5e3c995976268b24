package org.wilco.simulator;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;

/** A simulator that notes what it is told, and answers as a test bids. */
public final class Recorder implements Simulator {
  public final List<String> told = new CopyOnWriteArrayList<>();
  public volatile Function<Command, Answer> pilot = command -> Answer.ACCEPTED;
  private volatile Picture picture;

  public Recorder(String... callsigns) {
    show(callsigns);
  }

  public void goDown() {
    picture = Picture.DOWN;
  }

  public void show(String... callsigns) {
    Aircraft.State unknown = new Aircraft.State(null, null, null, null, null);
    picture =
        Picture.of(
            Stream.of(callsigns).map(code -> new Aircraft(new Callsign(code), unknown)).toList());
  }

  @Override
  public String name() {
    return "recorder";
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    told.add(callsign + " " + command.type() + " " + command.fields().get("value"));
    return pilot.apply(command);
  }
}
