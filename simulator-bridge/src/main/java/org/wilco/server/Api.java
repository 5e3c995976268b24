package org.wilco.server;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.wilco.bridge.Bridge;
import org.wilco.io.InputException;
import org.wilco.recognizer.Speaker;
import org.wilco.server.internal.debrief.RunArchive;

/** The table of HTTP routes. */
final class Api extends Handler.Abstract {
  private final List<Route> routes = new ArrayList<>();

  /** Answers a call, or throws an {@link InputException} before it has begun to. */
  private interface Action {
    void answer(HttpCall call) throws IOException;
  }

  private record Route(String method, Pattern path, Action action) {}

  Api(Classroom classroom, Supplier<Speaker> strangers) {
    Bridge bridge = classroom.bridge;
    ExerciseControl exercise = classroom.exercise;
    add("GET", "traffic", call -> call.reply(PictureJson.traffic(bridge.picture(), bridge)));
    add("POST", "transmissions", new PostedTransmissions(classroom, strangers)::relay);
    add("GET", Speeches.ROUTE, classroom.speeches::serve);

    add("GET", "exercise", call -> call.reply(exercise.describe(call.isInstructor())));
    control("POST", "exercise", call -> call.reply(exercise.change(call.text())));
    control("POST", "aircraft", call -> call.reply(named(exercise.addAircraft(call.text()))));
    control("POST", "readback-errors", call -> call.reply(named(exercise.plant(call.text()))));

    RunRoutes runs = new RunRoutes(classroom.archive, classroom.logbook);
    String run = "runs/(" + RunArchive.ID + ")";
    add("GET", "log/(" + Desk.ID + ")", runs::log);
    add("GET", "runs", runs::list);
    control("POST", "runs", call -> call.reply(exercise.beginRun()));
    add("GET", run, runs::debrief);
    control("DELETE", run, runs::delete);
    add("GET", run + "/tracks", runs::tracks);
    add("GET", run + "/audio/([\\w.]+)", runs::audio);
    add("GET", run + "/debrief\\.html", runs::page);
    add("GET", run + "/(timeline|trainees)\\.csv", runs::table);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    try {
      dispatch(request, response, callback);
    } catch (InputException e) {
      int status = e instanceof HttpCall.Refused own ? own.status : HttpStatus.BAD_REQUEST_400;
      Json.refuse(response, status, String.valueOf(e.getMessage()), callback);
    }
    return true;
  }

  private void dispatch(Request request, Response response, Callback callback) throws IOException {
    String path = Request.getPathInContext(request);
    List<Route> others = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.path().matcher(path);
      if (match.matches()) {
        if (route.method().equals(request.getMethod())) {
          route.action().answer(new HttpCall(request, response, callback, match));
          return;
        }
        others.add(route);
      }
    }
    if (others.isEmpty()) {
      throw HttpCall.notFound("route");
    }
    String methods = others.stream().map(Route::method).collect(joining(", "));
    response.getHeaders().put(HttpHeader.ALLOW, methods);
    throw new HttpCall.Refused(HttpStatus.METHOD_NOT_ALLOWED_405, "this route takes " + methods);
  }

  private void add(String method, String path, Action action) {
    routes.add(new Route(method, Pattern.compile("/api/" + path), action));
  }

  /** Adds a route that is the instructor's alone. */
  private void control(String method, String path, Action action) {
    add(
        method,
        path,
        call -> {
          call.requireInstructor();
          action.answer(call);
        });
  }

  private static Map<String, String> named(Object callsign) {
    return Map.of("callsign", callsign.toString());
  }
}
