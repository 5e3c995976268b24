package org.wilco.simulator.remote;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/** A simulator whose state is the latest traffic of a {@link Conversation}. */
abstract class ConversingSimulator implements Simulator {
  private volatile Conversation conversation = Conversation.none();

  @Override
  public Picture picture() {
    return conversation.traffic().picture();
  }

  @Override
  public Optional<Phase> phase(Callsign callsign) {
    return Optional.ofNullable(conversation.traffic().phases().get(callsign));
  }

  @Override
  public Duration clock() {
    return conversation.clock();
  }

  @Override
  public List<Fix> procedures() {
    return conversation.traffic().procedures();
  }

  @Override
  public void close() {
    conversation.end();
  }

  Conversation conversation() {
    return conversation;
  }

  /** Begins a conversation, in place of any earlier one. {@code outlet} must not block. */
  synchronized Conversation begin(Consumer<String> outlet) {
    conversation.end();
    conversation = new Conversation(outlet);
    return conversation;
  }
}
