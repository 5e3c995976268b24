package org.wilco.server;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Picture;

/** Sends every console the traffic, and the chart when it first needs it and when that changes. */
final class Broadcast {
  private final Bridge bridge;
  private final Set<Channel> channels = ConcurrentHashMap.newKeySet();
  private volatile Chart chart;

  Broadcast(Bridge bridge) {
    this.bridge = bridge;
    chart = bridge.picture().chart();
  }

  void join(Channel channel) {
    Picture picture = bridge.picture();
    channels.add(channel);
    channel.send(Json.message("chart", PictureJson.chart(chart)));
    channel.send(trafficMessage(picture));
  }

  void leave(Channel channel) {
    channels.remove(channel);
  }

  void show(Picture picture) {
    if (!picture.chart().equals(chart)) {
      chart = picture.chart();
      String message = Json.message("chart", PictureJson.chart(chart));
      channels.forEach(channel -> channel.send(message));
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
