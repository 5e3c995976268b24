package org.wilco.simulator.remote;

import java.io.IOException;
import java.nio.file.Path;
import org.wilco.io.InputException;
import org.wilco.simulator.Place;

/** Lets the fuzzer reach this package's readers. What they pass over is thrown as a refusal. */
public final class PeerMessages {
  private PeerMessages() {}

  public static void line(String text) {
    Conversation conversation =
        new Conversation(
            complaint -> {
              throw new InputException(complaint);
            });
    conversation.receive(text);
    conversation.clock();
  }

  public static void tracks(byte[] payload) {
    try {
      BlueSkyFrames.tracks(payload);
    } catch (IOException e) {
      throw new InputException("the traffic is damaged", e);
    }
  }

  public static void echo(byte[] payload) {
    try {
      BlueSkyFrames.echo(payload);
    } catch (IOException e) {
      throw new InputException("the echo is damaged", e);
    }
  }

  public static void navdata(Path folder) {
    Navdata.read(folder).nearest(new Place(52, 4), 300, 10);
  }
}
