package org.wilco.simulator.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePacker;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** A BlueSky server with one node on loopback. Like the real one, it turns the shorter way. */
final class BlueSkyStandIn implements AutoCloseable {
  private static final String ROUTE_FIX = "DIXIE";

  /** The commands that it was given, markers and questions left out. */
  final List<String> commands = new CopyOnWriteArrayList<>();

  final int port;
  volatile double track = 90;
  volatile double longitude = 4;

  /** The degrees turned in all, positive to the right. */
  volatile double turned;

  /** The degrees by which wind sets its track to the right of its heading. */
  volatile int drift;

  volatile boolean followsProfile;
  volatile boolean deaf;

  private final ZContext context = new ZContext();
  private final ZMQ.Socket out = context.createSocket(SocketType.XPUB);
  private final ZMQ.Socket in = context.createSocket(SocketType.XSUB);
  private final String node;
  private final List<String> route = new ArrayList<>(List.of(ROUTE_FIX));
  private final Thread thread = new Thread(this::serve);
  private double target = track;
  private volatile boolean closed;

  private BlueSkyStandIn(int port, char group) {
    this.port = port;
    node = "S\u0090\u001d" + group + "\u0081";
    try {
      out.bind("tcp://127.0.0.1:" + port);
      in.bind("tcp://127.0.0.1:" + (port + 1));
    } catch (ZMQException e) {
      context.close();
      throw e;
    }
    thread.start();
  }

  static BlueSkyStandIn start() {
    for (int tries = 1; ; tries++) {
      try {
        return new BlueSkyStandIn(ThreadLocalRandom.current().nextInt(20_000, 30_000), '\u00b0');
      } catch (ZMQException taken) {
        assertTrue(tries < 20, "no two free ports");
      }
    }
  }

  /** Another run on the same ports, with the new id that a restart brings. */
  BlueSkyStandIn successor() {
    return new BlueSkyStandIn(port, '\u00b1');
  }

  private void serve() {
    in.send(("\1" + node.substring(0, 4) + "\u0080").getBytes(ISO_8859_1));
    in.send(("\1" + node).getBytes(ISO_8859_1));
    in.setReceiveTimeOut(20);
    try {
      while (!closed) {
        for (byte[] subscription; (subscription = out.recv(ZMQ.DONTWAIT)) != null; ) {
          in.send(subscription);
        }
        byte[] header = in.recv();
        if (header != null) {
          String client = new String(header, ISO_8859_1).substring((node + "STACK").length());
          for (String command :
              MessagePack.newDefaultUnpacker(in.recv()).unpackString().split(";")) {
            run(command, client);
          }
        }
        double step = Math.max(-5, Math.min(5, Math.IEEEremainder(target - track, 360)));
        turned += step;
        track = (track + step + 360) % 360;
        publish("*****ACDATA", traffic());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(String command, String client) throws IOException {
    String[] words = command.split(" ");
    if (!Set.of("ECHO", "LISTRTE", "POS", "DIST", "PERFSTATS").contains(words[0])) {
      commands.add(command);
    }
    switch (deaf ? "" : words[0]) {
      case "ECHO" -> echo(client, words[1], 0);
      case "LISTRTE" -> echo(client, "*" + ROUTE_FIX + " : FL100/250[C]", 0);
      case "POS" ->
          echo(
              client,
              "Info on DAL1 B738 index = 0\nHdg: %03d   Trk: %03d\n"
                      .formatted(
                          Math.floorMod(Math.round(track) - drift, 360), Math.round(track) - 360)
                  + (followsProfile ? "VNAV (incl.VNAVSPD), LNAV to DIXIE\n" : ""),
              0);
      case "PERFSTATS" -> echo(client, "Flight phase: Cruise\nCeiling: 41010 ft", 0);
      case "DIST" -> echo(client, "QDR = 90.00 deg, Dist = 20.000 nm", 0);
      case "BEFORE" -> route.add(words[4]);
      case "HDG" -> target = Double.parseDouble(words[2]);
      case "LNAV" -> echo(client, "LNAV DAL1: no route", 2);
      case "ADDWPT" -> route.add(words[2]);
      case "DIRECT" -> {
        if (!route.contains(words[2])) {
          echo(client, words[2] + " not found in the route", 1);
        }
      }
      default -> {}
    }
  }

  private void echo(String client, String text, int flags) throws IOException {
    MessageBufferPacker packer = MessagePack.newDefaultBufferPacker();
    packer.packMapHeader(2).packString("text").packString(text).packString("flags").packInt(flags);
    publish(client + "ECHO", packer.toByteArray());
  }

  private void publish(String addressAndTopic, byte[] payload) {
    out.sendMore((addressAndTopic + node).getBytes(ISO_8859_1));
    out.send(payload);
  }

  /** DAL1, and beside it an aircraft whose id would be a second command. */
  private byte[] traffic() throws IOException {
    MessageBufferPacker packer = MessagePack.newDefaultBufferPacker();
    Map<String, Double> columns =
        Map.of(
            "lat", 52.0, "lon", longitude, "trk", track, "alt", 3048.0, "cas", 128.611, "gs",
            148.0);
    binary(packer.packArrayHeader(2), "R").packMapHeader(columns.size() + 1);
    packer.packString("id").packArrayHeader(2).packString("DAL1").packString("X;RESET");
    for (Map.Entry<String, Double> column : columns.entrySet()) {
      ByteBuffer data = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
      data.putDouble(column.getValue()).putDouble(column.getValue());
      packer.packString(column.getKey()).packMapHeader(4);
      binary(packer, "numpy").packBoolean(true);
      binary(packer, "type").packString("<f8");
      binary(packer, "shape").packArrayHeader(1).packInt(2);
      binary(packer, "data").packBinaryHeader(16).writePayload(data.array());
    }
    return packer.toByteArray();
  }

  private static MessagePacker binary(MessagePacker packer, String text) throws IOException {
    return packer.packBinaryHeader(text.length()).writePayload(text.getBytes(ISO_8859_1));
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    thread.join();
    context.close();
  }
}
