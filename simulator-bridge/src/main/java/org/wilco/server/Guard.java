package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;

/** Holds every request, WebSocket upgrades included, to the rules of {@link Access}. */
final class Guard extends Handler.Wrapper {
  private static final String COOKIE = "wilco-token";

  /** Names the instructor's cookie, and the attribute that marks the instructor's requests. */
  private static final String INSTRUCTOR = "wilco-instructor";

  private static final Duration COOKIE_LIFE = Duration.ofDays(365);
  private static final String BEARER = "Bearer ";

  private static final Set<String> PAGES = Set.of("/", Server.INSTRUCTOR_PAGE, "/debrief.html");
  private static final Set<String> INSTRUCTORS =
      Set.of(Server.INSTRUCTOR_PAGE, Server.INSTRUCTOR_STREAM);

  /** The only paths that a pairing secret opens. */
  private static final Pattern PAIRED =
      Pattern.compile(String.join("|", Server.STREAM, Server.OPENSCOPE, "/api/" + Speeches.ROUTE));

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'self'; media-src 'self'; frame-ancestors 'none'; base-uri 'none'",
          "Cross-Origin-Resource-Policy", "same-origin",
          "X-Content-Type-Options", "nosniff",
          "Referrer-Policy", "same-origin",
          "Cache-Control", "no-store");

  private final Access access;

  Guard(Access access, Handler inner) {
    super(inner);
    this.access = access;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HEADERS.forEach(response.getHeaders()::put);
    String path = Request.getPathInContext(request);
    Fields query = Request.extractQueryParameters(request);
    Access.Caller caller = caller(request, path, query);
    request.setAttribute(INSTRUCTOR, access.isInstructor(caller));
    Optional<Access.Refusal> refusal = access.check(caller);
    String token = query.getValue("token");
    if (refusal.isPresent()) {
      Json.refuse(response, refusal.get().status(), refusal.get().reason(), callback);
    } else if (INSTRUCTORS.contains(path) && !isInstructor(request)) {
      Json.refuse(response, HttpStatus.FORBIDDEN_403, Access.ONLY_THE_INSTRUCTOR, callback);
    } else if (PAGES.contains(path) && token != null && access.isToken(token)) {
      // The token moves into a cookie, and so out of the address bar.
      Response.addCookie(
          response,
          HttpCookie.build(access.isInstructorToken(token) ? INSTRUCTOR : COOKIE, token)
              .httpOnly(true)
              .secure(request.isSecure())
              .sameSite(HttpCookie.SameSite.LAX)
              .maxAge(COOKIE_LIFE.toSeconds())
              .build());
      Response.sendRedirect(request, response, callback, path);
    } else {
      if (caller.pairingSecret() != null) {
        // The game's page has an origin of its own.
        response.getHeaders().put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
      }
      return super.handle(request, response, callback);
    }
    return true;
  }

  /** Whether a request that has been let in may control the exercise. */
  static boolean isInstructor(Request request) {
    return Boolean.TRUE.equals(request.getAttribute(INSTRUCTOR));
  }

  private static Access.Caller caller(Request request, String path, Fields query) {
    HttpFields headers = request.getHeaders();
    List<String> tokens = new ArrayList<>(query.getValuesOrEmpty("token"));
    for (String authorization : headers.getValuesList(HttpHeader.AUTHORIZATION)) {
      if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
        tokens.add(authorization.substring(BEARER.length()));
      }
    }
    for (HttpCookie cookie : Request.getCookies(request)) {
      if (cookie.getName().equals(COOKIE) || cookie.getName().equals(INSTRUCTOR)) {
        tokens.add(cookie.getValue());
      }
    }
    String secret = PAIRED.matcher(path).matches() ? query.getValue("secret") : null;
    return new Access.Caller(
        Request.getServerName(request),
        requireNonNullElse(headers.get(HttpHeader.HOST), ""),
        headers.get(HttpHeader.ORIGIN),
        tokens,
        path.equals(Server.OPENSCOPE) ? requireNonNullElse(secret, "") : secret);
  }
}
