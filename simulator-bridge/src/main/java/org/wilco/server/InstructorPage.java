package org.wilco.server;

import org.wilco.io.InputException;

/** The socket of an instructor's page, which only listens: its controls are HTTP routes. */
final class InstructorPage implements Channel.Client {
  private final Channel channel;
  private final Broadcast broadcast;

  InstructorPage(Channel channel, Broadcast broadcast) {
    this.channel = channel;
    this.broadcast = broadcast;
    broadcast.join(channel);
  }

  @Override
  public void text(String message) {
    channel.fail(new InputException("this socket takes no messages"));
  }

  @Override
  public void closed() {
    broadcast.leave(channel);
  }
}
