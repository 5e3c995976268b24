package org.wilco.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Picture;

/** Sends a group of pages the traffic, and each state when they join and when that changes. */
final class Broadcast {
  private final Bridge bridge;
  private final Set<Channel> channels = ConcurrentHashMap.newKeySet();

  /** The latest message of each type that tells a state. */
  private final Map<String, String> states = new LinkedHashMap<>();

  private Chart chart;

  Broadcast(Bridge bridge) {
    this.bridge = bridge;
    chart = bridge.picture().chart();
    states.put("chart", Json.message("chart", PictureJson.chart(chart)));
  }

  void join(Channel channel) {
    Picture picture = bridge.picture();
    synchronized (this) {
      channels.add(channel);
      states.values().forEach(channel::send);
    }
    channel.send(trafficMessage(picture));
  }

  void leave(Channel channel) {
    channels.remove(channel);
  }

  void send(String message) {
    channels.forEach(channel -> channel.send(message));
  }

  synchronized void update(String type, Object state) {
    String message = Json.message(type, state);
    if (!message.equals(states.put(type, message))) {
      send(message);
    }
  }

  void show(Picture picture) {
    if (!picture.chart().equals(chart)) {
      chart = picture.chart();
      update("chart", PictureJson.chart(chart));
    }
    if (!channels.isEmpty()) {
      String message = trafficMessage(picture);
      channels.forEach(channel -> channel.offer(message));
    }
  }

  private String trafficMessage(Picture picture) {
    return Json.message("traffic", PictureJson.traffic(picture, bridge));
  }
}
