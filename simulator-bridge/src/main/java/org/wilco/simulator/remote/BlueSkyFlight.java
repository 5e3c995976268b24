package org.wilco.simulator.remote;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Earth;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;
import org.wilco.simulator.remote.BlueSkyFrames.Echo;
import org.wilco.simulator.remote.BlueSkyFrames.Track;
import org.wilco.simulator.remote.BlueSkyQueries.Modes;
import org.wilco.simulator.remote.BlueSkyQueries.Route;
import org.wilco.simulator.remote.BlueSkyQueries.Waypoint;

/** One BlueSky aircraft: works its autopilot, and keeps what its traffic leaves out. */
final class BlueSkyFlight {
  /** The rate by which BlueSky means its default. */
  static final int USUAL_RATE = 0;

  /** Listing a long route writes into the command line of BlueSky's window, so it is rare. */
  private static final Duration LONG_ROUTE_AGE = Duration.ofMinutes(5);

  /** Within this distance, an aircraft shows that it is following a command. */
  private static final double WATCH_MILES = 3;

  private final BlueSkyConnection connection;
  private final BlueSkyQueries queries;
  private final BlueSkyChart chart;
  private volatile Track track;

  /** As it was at the last command, or when it was last seen to follow that. */
  private volatile Track baseline;

  private volatile Modes modes = new Modes(null, 0, null, false);
  private volatile List<Waypoint> route = List.of();
  private volatile @Nullable Integer heading;
  private volatile @Nullable Integer altitude;
  private volatile @Nullable Integer speed;
  private volatile @Nullable SteppedTurn turn;
  private volatile @Nullable Integer ceiling;
  private volatile long routeDue;
  private boolean isSurveyed;
  private boolean hasRate;

  /** The speed that it flew before one was assigned; null while none is. */
  private @Nullable Long ownSpeed;

  BlueSkyFlight(BlueSkyConnection connection, BlueSkyChart chart, Track track) {
    this.connection = connection;
    this.queries = new BlueSkyQueries(connection);
    this.chart = chart;
    this.track = track;
    baseline = track;
  }

  void update(Track latest) {
    track = latest;
    Track before = baseline;
    if (Earth.miles(before.place(), latest.place()) > WATCH_MILES) {
      baseline = latest;
      altitude = ifPursued(altitude, before.altitude(), latest.altitude(), 100);
      speed = ifPursued(speed, before.speed(), latest.speed(), 5);
      Integer assigned = heading;
      boolean isSteady = Math.abs(Compass.turn(before.course(), latest.course())) < 1;
      double facing = latest.course() - modes.drift();
      if (assigned != null && isSteady && Math.abs(Compass.turn(facing, assigned)) > 5) {
        heading = Compass.heading(facing);
      }
    }
  }

  /** A value that is neither kept nor neared has been replaced from BlueSky's own console. */
  private static @Nullable Integer ifPursued(
      @Nullable Integer assigned, double before, double now, double tolerance) {
    if (assigned == null) {
      return null;
    }
    double gap = Math.abs(now - assigned);
    return gap <= tolerance || gap < Math.abs(before - assigned) ? assigned : null;
  }

  Track track() {
    return track;
  }

  Aircraft describe() {
    Track now = track;
    double facing = (now.course() - modes.drift() + 360) % 360;
    return new Aircraft(
        now.callsign(),
        new Aircraft.State(now.place(), facing, now.altitude(), now.speed(), now.groundSpeed()),
        new Aircraft.Cleared(heading, altitude, speed, modes.nextFix(), null, null, null),
        new Aircraft.Strip(null, modes.type(), fixes(), null));
  }

  Situation situation() {
    return new Situation(describe(), null, chart.chart(), 0);
  }

  boolean followsProfile() {
    return modes.followsProfile();
  }

  boolean hasProfile() {
    return route.stream().anyMatch(Waypoint::hasLevel);
  }

  @Nullable Integer ceiling() {
    return ceiling;
  }

  Place locate(Fix fix) {
    return chart
        .locate(fix, track.place())
        .orElseThrow(() -> new Unable("BlueSky has no fix " + fix.name() + " near here"));
  }

  /** Asks for its heading and its modes, which BlueSky's own console may have changed. */
  synchronized void readModes() {
    queries.modes(track.id()).ifPresent(this::notice);
  }

  /** Asks for all that the traffic does not carry. */
  void survey() {
    try {
      if (!isSurveyed || System.nanoTime() - routeDue > 0) {
        readRoute();
      }
      readModes();
      ceiling = isSurveyed ? ceiling : queries.ceiling(track.id());
      isSurveyed = true;
      fixes().forEach(fix -> chart.locate(fix, track.place()));
    } catch (Unable silence) {
      // What is known stands until the next survey.
    }
  }

  private synchronized void readRoute() {
    Route read = queries.route(track.id());
    route = read.ahead();
    boolean isLong = read.length() > BlueSkyQueries.FIXES_PER_PAGE;
    routeDue = System.nanoTime() + (isLong ? LONG_ROUTE_AGE.toNanos() : 0);
  }

  private void notice(Modes latest) {
    modes = latest;
    if (latest.nextFix() != null) {
      heading = null;
      turn = null;
      skipTo(latest.nextFix());
    } else if (heading == null) {
      heading = Compass.heading(track.course() - latest.drift());
    }
    altitude = latest.followsProfile() ? null : altitude;
  }

  private void skipTo(String name) {
    List<Waypoint> rest = route.stream().dropWhile(point -> !point.name().equals(name)).toList();
    route = rest.isEmpty() ? route : rest;
  }

  /** BlueSky names a point that is given by its place after the aircraft. */
  private List<Fix> fixes() {
    return route.stream()
        .map(Waypoint::name)
        .filter(name -> Fix.isValid(name) && !name.startsWith(track.id()))
        .map(Fix::new)
        .toList();
  }

  Answer turn(double degrees) {
    SteppedTurn begun = new SteppedTurn(situation().heading(), degrees);
    return run(
        "HDG",
        begun.next(),
        () -> {
          modes = new Modes(modes.type(), modes.drift(), null, false);
          heading = begun.target;
          turn = begun.isOver() ? null : begun;
        });
  }

  /** Gives the next step of a long turn, if one is due. */
  void continueTurn() {
    if (turn == null) {
      return;
    }
    synchronized (this) {
      SteppedTurn current = turn;
      if (current != null) {
        boolean isGoingOn =
            !current.isDue(situation().heading())
                || run("HDG", current.next(), () -> {}).isAccepted();
        turn = isGoingOn && !current.isOver() ? current : null;
      }
    }
  }

  /** BlueSky goes direct only to a fix of the route, so any other is put into it first. */
  Answer direct(Fix to) {
    Runnable done =
        () -> notice(new Modes(modes.type(), modes.drift(), to.name(), followsProfile()));
    Answer direct = run("DIRECT", to.name(), done);
    if (direct.status() != Answer.Status.UNABLE) {
      return direct;
    }
    Place place = locate(to);
    readRoute();
    List<Fix> fixes = fixes();
    List<Place> places = fixes.stream().flatMap(fix -> chart.locate(fix, place).stream()).toList();
    int rejoin = places.size() == route.size() ? Earth.rejoining(place, places) : 0;
    List<Waypoint> rest = route.subList(rejoin, route.size());
    Runnable put =
        () ->
            route =
                Stream.concat(Stream.of(new Waypoint(to.name(), false)), rest.stream()).toList();
    Unable.unless(
        rest.isEmpty() || rest.get(0).name().matches("[\\w/-]+"), "the route cannot be amended");
    Answer added =
        rest.isEmpty()
            ? run("ADDWPT", to.name(), put)
            : run("BEFORE", rest.get(0).name() + " ADDWPT " + to.name(), put);
    return added.isAccepted() ? run("DIRECT", to.name(), done) : added;
  }

  /** BlueSky picks the fix at which to rejoin. */
  Answer resumeRoute() {
    Answer answer =
        run(
            "LNAV",
            "ON",
            () -> {
              heading = null;
              turn = null;
            });
    if (answer.isAccepted()) {
      try {
        readModes();
      } catch (Unable silence) {
        // The command was taken all the same, and the next survey tells the fix.
      }
    }
    return answer;
  }

  Answer followProfile() {
    return run(
        "VNAV", "ON", () -> notice(new Modes(modes.type(), modes.drift(), modes.nextFix(), true)));
  }

  /** BlueSky keeps a rate for all later levels, so an earlier one is lifted. */
  Answer level(int feet) {
    Answer answer =
        run(
            "ALT",
            feet,
            () -> {
              altitude = feet;
              modes = new Modes(modes.type(), modes.drift(), modes.nextFix(), false);
            });
    return answer.isAccepted() && hasRate ? rate(USUAL_RATE) : answer;
  }

  /** The cleared level gives the direction, whatever the rate's sign. */
  Answer rate(int feetPerMinute) {
    return run("VS", feetPerMinute, () -> hasRate = feetPerMinute != USUAL_RATE);
  }

  Answer speed(Speed assigned) {
    long before = requireNonNullElse(ownSpeed, Math.round(track.speed()));
    return run(
        "SPD",
        assigned.value(),
        () -> {
          ownSpeed = before;
          speed = assigned.isMach() ? null : (int) assigned.amount();
        });
  }

  Answer resumeSpeed() {
    Runnable done =
        () -> {
          ownSpeed = null;
          speed = null;
        };
    if (ownSpeed == null) {
      return Answer.ACCEPTED;
    }
    return followsProfile() ? run("VNAV", "ON", done) : run("SPD", ownSpeed, done);
  }

  private Answer run(String verb, Object argument, Runnable ifAccepted) {
    Optional<List<Echo>> reply = connection.ask(verb + " " + track.id() + " " + argument);
    if (reply.isEmpty()) {
      turn = null;
      return Answer.SILENCE;
    }
    for (Echo echo : reply.get()) {
      if (echo.flags() != 0) {
        return Answer.unable(echo.text().strip().lines().findFirst().orElse("BlueSky refused"));
      }
    }
    baseline = track;
    ifAccepted.run();
    return Answer.ACCEPTED;
  }
}
