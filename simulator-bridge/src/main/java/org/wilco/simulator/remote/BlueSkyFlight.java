package org.wilco.simulator.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.remote.BlueSkyFrames.Echo;
import org.wilco.simulator.remote.BlueSkyFrames.Track;

/** One BlueSky aircraft: turns commands into BlueSky's, and keeps what its traffic leaves out. */
final class BlueSkyFlight {
  /** BlueSky always turns the shorter way, so a longer turn is given in steps of this size. */
  private static final double TURN_STEP = 150;

  /** The next step is given while this much of the last remains, so the turn never slackens. */
  private static final double TURN_LEAD = 75;

  /** The rate by which BlueSky means its default. */
  private static final int USUAL_RATE = 0;

  private static final int EXPEDITE_RATE = 3000;
  private static final int FIXES_PER_PAGE = 7;
  private static final int MAX_PAGES = 10;
  private static final Pattern LISTED_FIX = Pattern.compile("([* ]?)(\\S+) : .*", Pattern.DOTALL);

  /** Words that ADDWPT takes as settings, and not as fixes. */
  private static final Pattern KEYWORD =
      Pattern.compile("FLY(BY|OVER|TURN)|TURN(RAD|SP|HDG|BANK).*|TAKEOFF");

  private final BlueSkyConnection connection;
  private volatile Track track;
  private volatile List<Fix> route = List.of();
  private volatile @Nullable Integer heading;
  private volatile @Nullable Integer altitude;
  private volatile @Nullable Integer speed;
  private volatile @Nullable String fix;
  private @Nullable Long rateGivenAt;

  /** Of a turn in steps: the degrees left in all, those not yet given, and the last track seen. */
  private double toTurn;

  private double toGive;
  private double lastTrack;

  BlueSkyFlight(BlueSkyConnection connection, Track track) {
    this.connection = connection;
    this.track = track;
  }

  void update(Track latest) {
    track = latest;
  }

  Aircraft describe() {
    return new Aircraft(
        track.callsign(),
        track.state(),
        new Aircraft.Cleared(heading, altitude, speed, fix, null, null, null),
        new Aircraft.Strip(null, null, route, null));
  }

  synchronized Answer take(Command command) {
    if (command instanceof Lateral.Heading turn) {
      return turn(Compass.turn(track.heading(), turn.degrees(), turn.side()));
    } else if (command instanceof Lateral.TurnBy turn) {
      return turn(Compass.turn(turn.side(), turn.degrees()));
    } else if (command instanceof Lateral.DirectTo direct && direct.then().isEmpty()) {
      return direct(direct.fix());
    } else if (command instanceof Lateral.OwnNavigation own && own.via().size() <= 1) {
      return own.via().isEmpty()
          ? run("LNAV", "ON", () -> steer(null, null))
          : direct(own.via().get(0));
    } else if (command instanceof Vertical.ChangeLevel change) {
      return level(change.level().feet());
    } else if (command instanceof Vertical.Stop stop) {
      return stop.level() == null ? take(Plain.PRESENT_LEVEL) : level(stop.level().feet());
    } else if (command instanceof Vertical.Rate rate) {
      return rate(rate.feetPerMinute());
    } else if (command instanceof Vertical.Expedite) {
      return rate(EXPEDITE_RATE);
    } else if (command instanceof Vertical.Via) {
      return run("VNAV", "ON", () -> altitude = null);
    } else if (command instanceof ChangeSpeed change) {
      return change.speed().isMach()
          ? run("SPD", change.speed().amount(), () -> speed = null)
          : knots(Translation.bounded(change.speed().amount(), change.bound(), track.speed()));
    } else if (command == Plain.PRESENT_HEADING) {
      return turn(0);
    } else if (command == Plain.PRESENT_LEVEL) {
      return level(100 * (int) Math.round(track.altitude() / 100));
    } else if (command == Plain.PRESENT_SPEED) {
      return knots(Math.round(track.speed()));
    } else if (command == Plain.NORMAL_RATE) {
      return rate(USUAL_RATE);
    }
    return Translation.isOnlyNoted(command)
        ? Answer.ACCEPTED
        : Translation.unsupported("BlueSky", command);
  }

  /** Gives the next step of a long turn, if one is due. */
  synchronized void continueTurn() {
    if (toGive == 0) {
      return;
    }
    double now = track.heading();
    toTurn -= Compass.turn(lastTrack, now);
    lastTrack = now;
    double ahead = Math.abs(toTurn - toGive);
    if (ahead > 180) {
      // It is turning elsewhere: someone has steered it from BlueSky's own console.
      steer(null, null);
    } else if (ahead <= TURN_LEAD) {
      double step = step(toTurn);
      toGive = run("HDG", Compass.heading(now + step), () -> {}).isAccepted() ? toTurn - step : 0;
    }
  }

  /** Asks for the route, which the traffic does not carry, and says how many pages it took. */
  int readRoute() {
    List<Fix> fixes = new ArrayList<>();
    int pages = 0;
    List<Echo> page;
    do {
      Optional<List<Echo>> reply =
          connection.ask("LISTRTE " + track.id() + (pages == 0 ? "" : " " + pages));
      if (reply.isEmpty()) {
        return pages;
      }
      page = reply.get();
      for (Echo echo : page) {
        Matcher listed = LISTED_FIX.matcher(echo.text());
        if (echo.flags() == 0 && listed.matches()) {
          if (listed.group(1).equals("*")) {
            fixes.clear();
          }
          if (Fix.isValid(listed.group(2))) {
            fixes.add(new Fix(listed.group(2)));
          }
        }
      }
    } while (++pages < MAX_PAGES && page.size() >= FIXES_PER_PAGE);
    route = List.copyOf(fixes);
    return pages;
  }

  private Answer turn(double degrees) {
    double from = track.heading();
    double first = step(degrees);
    return run(
        "HDG",
        Compass.heading(from + first),
        () -> {
          steer(Compass.heading(from + degrees), null);
          toTurn = degrees;
          toGive = degrees - first;
          lastTrack = from;
        });
  }

  private static double step(double degrees) {
    return Math.abs(degrees) <= TURN_STEP + 20 ? degrees : Math.copySign(TURN_STEP, degrees);
  }

  /** BlueSky goes direct only to a fix of the route, so any other is added to it first. */
  private Answer direct(Fix to) {
    if (KEYWORD.matcher(to.name()).matches()) {
      return Answer.unable(to.name() + " is a keyword in BlueSky");
    }
    Runnable done = () -> steer(null, to.name());
    Answer direct = run("DIRECT", to.name(), done);
    if (direct.status() != Answer.Status.UNABLE) {
      return direct;
    }
    Answer added = run("ADDWPT", to.name(), () -> {});
    return added.isAccepted() ? run("DIRECT", to.name(), done) : added;
  }

  /** BlueSky keeps a rate for all later levels, so one from an earlier transmission is lifted. */
  private Answer level(int feet) {
    if (rateGivenAt != null && System.nanoTime() - rateGivenAt > Simulator.PATIENCE.toNanos()) {
      rate(USUAL_RATE);
    }
    return run("ALT", feet, () -> altitude = feet);
  }

  private Answer rate(int feetPerMinute) {
    return run(
        "VS",
        feetPerMinute,
        () -> rateGivenAt = feetPerMinute == USUAL_RATE ? null : System.nanoTime());
  }

  private Answer knots(long knots) {
    return run("SPD", knots, () -> speed = (int) knots);
  }

  private void steer(@Nullable Integer newHeading, @Nullable String newFix) {
    heading = newHeading;
    fix = newFix;
    toGive = 0;
  }

  private Answer run(String verb, Object argument, Runnable ifAccepted) {
    Optional<List<Echo>> reply = connection.ask(verb + " " + track.id() + " " + argument);
    if (reply.isEmpty()) {
      toGive = 0;
      return Answer.SILENCE;
    }
    for (Echo echo : reply.get()) {
      if (echo.flags() != 0) {
        return Answer.unable(echo.text().strip().lines().findFirst().orElse("BlueSky refused"));
      }
    }
    ifAccepted.run();
    return Answer.ACCEPTED;
  }
}
