package org.wilco.simulator.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePackException;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.value.Value;
import org.wilco.atc.Callsign;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

/**
 * BlueSky's messages. Each is a header frame (destination id, topic, sender id) and one msgpack
 * value. Headers are held as strings of one character a byte, since ids are not text.
 */
final class BlueSkyFrames {
  static final int ID_LENGTH = 5;
  static final String EVERYONE = "*****";

  private static final double METRES_PER_FOOT = 0.3048;
  private static final double METRES_PER_SECOND_PER_KNOT = 1852.0 / 3600;

  /** An id that can stand in a command line as one argument. */
  private static final Pattern SAFE_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9-]{1,12}");

  /** A reply to a command; flags other than 0 are a failure. */
  record Echo(String text, int flags) {}

  /**
   * An aircraft, in degrees, feet and knots.
   *
   * @param id as BlueSky writes it
   * @param course over the ground; the traffic has no heading
   * @param slowest the least speed that its performance model lets it fly
   */
  record Track(
      String id,
      Callsign callsign,
      Place place,
      double course,
      double altitude,
      double speed,
      double groundSpeed,
      double feetPerMinute,
      double slowest,
      double fastest) {}

  /** All aircraft, at so many seconds of simulated time. */
  record Tracks(Map<Callsign, Track> byCallsign, double seconds) {}

  private interface Reading<T> {
    T of(Value message) throws IOException;
  }

  static {
    // Keeps msgpack off sun.misc.Unsafe, of which newer Javas warn on standard error.
    System.setProperty("msgpack.universal-buffer", "true");
  }

  private BlueSkyFrames() {}

  static byte[] bytes(String header) {
    return header.getBytes(ISO_8859_1);
  }

  static String header(byte[] frame) {
    return new String(frame, ISO_8859_1);
  }

  static byte[] commandLine(String line) throws IOException {
    try (MessageBufferPacker packer = MessagePack.newDefaultBufferPacker()) {
      packer.packString(line);
      return packer.toByteArray();
    }
  }

  static Echo echo(byte[] payload) throws IOException {
    return read(payload, BlueSkyFrames::echo);
  }

  private static Echo echo(Value message) throws IOException {
    Map<String, Value> fields = fields(message);
    return new Echo(
        field(fields, "text").toString(), field(fields, "flags").asIntegerValue().toInt());
  }

  /**
   * Reads ACDATA. An aircraft whose id is no callsign, or whose state is no number, is left out.
   */
  static Tracks tracks(byte[] payload) throws IOException {
    return read(payload, BlueSkyFrames::tracks);
  }

  private static Tracks tracks(Value message) throws IOException {
    Map<String, Value> fields = fields(message.asArrayValue().get(1));
    List<Value> ids = field(fields, "id").asArrayValue().list();
    List<double[]> columns = new ArrayList<>();
    for (String name : List.of("lat", "lon", "trk", "alt", "cas", "gs")) {
      columns.add(numbers(field(fields, name)));
    }
    for (String name : List.of("vs", "vmin", "vmax")) {
      columns.add(fields.containsKey(name) ? numbers(field(fields, name)) : new double[ids.size()]);
    }
    Map<Callsign, Track> tracks = new LinkedHashMap<>();
    for (int i = 0; i < ids.size() && tracks.size() < Picture.MAX_AIRCRAFT; i++) {
      int index = i;
      String id = ids.get(i).toString();
      double[] row = columns.stream().mapToDouble(column -> column[index]).toArray();
      if (SAFE_ID.matcher(id).matches()
          && Arrays.stream(row, 0, 6).allMatch(Double::isFinite)
          && Math.abs(row[0]) <= 90) {
        Callsign.parse(id)
            .ifPresent(callsign -> tracks.putIfAbsent(callsign, track(id, callsign, row)));
      }
    }
    Value time = fields.get("simt");
    return new Tracks(
        tracks, time != null && time.isNumberValue() ? time.asNumberValue().toDouble() : 0);
  }

  private static Track track(String id, Callsign callsign, double[] row) {
    boolean hasEnvelope = row[8] > row[7];
    return new Track(
        id,
        callsign,
        new Place(row[0], Math.IEEEremainder(row[1], 360)),
        row[2],
        row[3] / METRES_PER_FOOT,
        row[4] / METRES_PER_SECOND_PER_KNOT,
        row[5] / METRES_PER_SECOND_PER_KNOT,
        60 * row[6] / METRES_PER_FOOT,
        hasEnvelope ? row[7] / METRES_PER_SECOND_PER_KNOT : 0,
        hasEnvelope ? row[8] / METRES_PER_SECOND_PER_KNOT : Double.POSITIVE_INFINITY);
  }

  /** Unpacks a numpy array, whose element type can differ from one message to the next. */
  private static double[] numbers(Value array) throws IOException {
    Map<String, Value> fields = fields(array);
    String type = field(fields, "type").toString();
    ByteBuffer data =
        field(fields, "data").asRawValue().asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    double[] numbers = new double[data.remaining() / (type.endsWith("8") ? 8 : 4)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          switch (type) {
            case "<f8" -> data.getDouble();
            case "<f4" -> data.getFloat();
            case "<i8" -> (double) data.getLong();
            case "<i4" -> data.getInt();
            default -> throw new IOException("numbers of type " + type);
          };
    }
    return numbers;
  }

  /** Throws {@link IOException} for any damage. The library unpacks nested values by recursion. */
  private static <T> T read(byte[] payload, Reading<T> reading) throws IOException {
    try (MessageUnpacker check = MessagePack.newDefaultUnpacker(payload);
        MessageUnpacker unpacker = MessagePack.newDefaultUnpacker(payload)) {
      skip(check);
      return reading.of(unpacker.unpackValue());
    } catch (MessagePackException | IndexOutOfBoundsException | StackOverflowError e) {
      throw new IOException("a damaged message", e);
    }
  }

  /** Fails on a length that the payload does not hold. The library's own count can overflow. */
  private static void skip(MessageUnpacker unpacker) throws IOException {
    for (long left = 1; left > 0; left--) {
      switch (unpacker.getNextFormat().getValueType()) {
        case ARRAY -> left += unpacker.unpackArrayHeader();
        case MAP -> left += 2L * unpacker.unpackMapHeader();
        case EXTENSION -> throw new IOException("an extension, of which BlueSky uses none");
        default -> unpacker.skipValue();
      }
    }
  }

  /** Keys are strings in most maps, and binary in a numpy array's. */
  private static Map<String, Value> fields(Value map) {
    Map<String, Value> fields = new HashMap<>();
    map.asMapValue()
        .map()
        .forEach((key, value) -> fields.put(header(key.asRawValue().asByteArray()), value));
    return fields;
  }

  private static Value field(Map<String, Value> fields, String name) throws IOException {
    Value value = fields.get(name);
    if (value == null) {
      throw new IOException("no field " + name);
    }
    return value;
  }
}
