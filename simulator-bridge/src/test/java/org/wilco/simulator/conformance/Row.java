package org.wilco.simulator.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.bridge.Exchange;
import org.wilco.io.TextFile;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;
import org.wilco.simulator.conformance.Rig.Sighting;
import org.wilco.simulator.internal.Earth;

/** One row of the table, and its aircraft's way through the steps. */
final class Row {
  private static final Pattern RANGE = Pattern.compile("(-?\\d+)(?: to (-?\\d+))?");
  private static final Map<String, Integer> TOLERANCES =
      Map.of("heading", 3, "altitude", 60, "speed", 3);
  private static final double OVER_MILES = 2.5;

  final String name;
  final Start start;
  final List<String> heard = new CopyOnWriteArrayList<>();
  private final Deque<String> steps;

  /** What was seen since the present step began, {@link ConformanceTest#TICK} seconds apart. */
  private final List<Sighting> seen = new ArrayList<>();

  private List<String> unableOn = List.of();
  private AssertionError failure;

  private Row(List<String> lines) {
    String[] head = lines.get(0).split(" \\| ");
    name = head[0];
    start = Start.valueOf(head[1].toUpperCase(Locale.ROOT));
    steps = new ArrayDeque<>(lines.subList(1, lines.size()));
  }

  static List<Row> table() {
    String table = TextFile.read(Row.class.getResourceAsStream("table.txt"), "table.txt");
    return Stream.of(table.split("\\R\\R"))
        .filter(block -> !block.startsWith("#"))
        .map(block -> new Row(block.lines().map(String::strip).toList()))
        .toList();
  }

  boolean isOver() {
    return steps.isEmpty() || failure != null;
  }

  void assertPassed() {
    if (failure != null) {
      throw failure;
    }
    assertTrue(steps.isEmpty(), () -> "never came true: " + steps.peek() + "; " + last());
  }

  /** Takes all steps that are due. {@code now} is null if the aircraft is gone. */
  void proceed(Sighting now, String simulator, Function<String, Exchange> radio) {
    try {
      assertNotNull(now, "the aircraft is gone");
      seen.add(now);
      while (!steps.isEmpty() && isDone(steps.peek(), simulator, radio)) {
        steps.poll();
        seen.clear();
        seen.add(now);
      }
    } catch (AssertionError e) {
      failure = new AssertionError(steps.peek() + ": " + e.getMessage() + "; " + last());
    }
  }

  private boolean isDone(String step, String simulator, Function<String, Exchange> radio) {
    String rest = step.substring(step.indexOf(' ') + 1);
    String[] words = rest.split(" ");
    return switch (step.substring(0, step.indexOf(' '))) {
      case "unable" -> {
        unableOn = List.of(words);
        yield true;
      }
      case "say" -> {
        boolean isUnable = unableOn.contains(simulator);
        say(radio.apply(rest), isUnable);
        steps.removeIf(later -> isUnable);
        yield true;
      }
      case "refuse" -> say(radio.apply(rest), true);
      case "ask" -> {
        String readback = radio.apply(rest.split(" = ")[0]).readback();
        assertTrue(readback.startsWith(rest.split(" = ")[1]), readback);
        yield true;
      }
      case "hear" -> heard.stream().anyMatch(call -> call.contains(rest));
      case "wait" -> seconds() >= Integer.parseInt(rest);
      case "reach" -> isWithin(words[0], rest);
      case "keep" -> {
        assertTrue(isWithin(words[0], rest), "it did not, after " + seconds() + " s");
        yield seconds() >= Integer.parseInt(words[words.length - 1]);
      }
      case "turn" -> hasTurned(Integer.parseInt(rest));
      case "rate" -> hasRate(rest);
      case "pass" -> hasPassed(Start.FIXES.get(words[0]), rest);
      case "hold" -> hasHeld(Start.FIXES.get(words[0]), Integer.parseInt(words[1]));
      case "land" -> last().altitude() < 200 && miles(runway(rest).threshold(), last()) < 0.7;
      case "depart" -> hasDeparted(runway(rest));
      default -> throw new IllegalArgumentException("no such step: " + step);
    };
  }

  private static boolean say(Exchange exchange, boolean isUnable) {
    assertTrue(exchange.result().isAccepted(), exchange::describe);
    assertEquals(isUnable, exchange.readback().contains("unable"), exchange::describe);
    assertFalse(exchange.readback().contains("no answer"), exchange::describe);
    return true;
  }

  private boolean isWithin(String quantity, String range) {
    Sighting now = last();
    double value =
        Map.of("heading", now.heading(), "altitude", now.altitude(), "speed", now.speed())
            .get(quantity);
    int[] limits = limits(range);
    return quantity.equals("heading")
        ? Math.abs(Compass.turn(value, limits[0])) <= TOLERANCES.get(quantity)
        : value >= limits[0] - TOLERANCES.get(quantity)
            && value <= limits[1] + TOLERANCES.get(quantity);
  }

  /** It is over once the heading is steady again. Variation and wind allow no exact figure. */
  private boolean hasTurned(int degrees) {
    double turned = 0;
    double latest = 0;
    for (int i = 1; i < seen.size(); i++) {
      latest = Compass.turn(seen.get(i - 1).heading(), seen.get(i).heading());
      turned += latest;
    }
    if (seconds() < 20 || Math.abs(latest) > 0.3) {
      return false;
    }
    assertEquals(degrees, turned, 35);
    return true;
  }

  /** Over the ten seconds or so that follow the first twenty. */
  private boolean hasRate(String range) {
    int first = 20 / ConformanceTest.TICK;
    if (seconds() < 30) {
      return false;
    }
    double minutes = (seconds() - first * ConformanceTest.TICK) / 60.0;
    assertWithin(range, (last().altitude() - seen.get(first).altitude()) / minutes);
    return true;
  }

  private boolean hasPassed(Place fix, String step) {
    Sighting nearest =
        seen.stream().min(Comparator.comparingDouble(one -> miles(fix, one))).orElseThrow();
    if (nearest == last() || miles(fix, nearest) > OVER_MILES) {
      return false;
    } else if (step.contains(" at ")) {
      assertWithin(step, nearest.altitude());
    }
    return true;
  }

  /** Over six minutes it stays near the fix, and on the whole to one side of it. */
  private boolean hasHeld(Place fix, int bearing) {
    assertTrue(miles(fix, last()) < 14, "it has left the fix");
    if (seconds() < 360) {
      return false;
    }
    Place middle =
        new Place(
            seen.stream().mapToDouble(one -> one.place().latitude()).average().orElseThrow(),
            seen.stream().mapToDouble(one -> one.place().longitude()).average().orElseThrow());
    assertEquals(0, Compass.turn(bearing, Earth.bearing(fix, middle)), 70);
    return true;
  }

  /** Runways differ by a right angle, which neither crosswind nor variation could make up. */
  private boolean hasDeparted(Chart.Runway runway) {
    if (last().altitude() < 150) {
      return false;
    }
    double bearing = Earth.bearing(runway.threshold(), last().place());
    assertEquals(0, Compass.turn(runway.heading(), bearing), 20);
    assertEquals(0, Compass.turn(runway.heading(), last().heading()), 20);
    return true;
  }

  private static void assertWithin(String range, double value) {
    assertTrue(value >= limits(range)[0] && value <= limits(range)[1], "it was " + value);
  }

  private static int[] limits(String text) {
    Matcher range = RANGE.matcher(text);
    assertTrue(range.find());
    return new int[] {
      Integer.parseInt(range.group(1)),
      Integer.parseInt(range.group(range.group(2) == null ? 1 : 2))
    };
  }

  private static Chart.Runway runway(String name) {
    return Start.RUNWAYS.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  private static double miles(Place place, Sighting aircraft) {
    return Earth.miles(place, aircraft.place());
  }

  private int seconds() {
    return (seen.size() - 1) * ConformanceTest.TICK;
  }

  private Sighting last() {
    return seen.isEmpty() ? null : seen.get(seen.size() - 1);
  }
}
