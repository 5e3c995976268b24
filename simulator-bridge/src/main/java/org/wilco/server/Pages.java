package org.wilco.server;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves the console's files, and the openScope userscript with this server's address in it. */
final class Pages extends Handler.Abstract {
  static final String USERSCRIPT = "/wilco.user.js";

  private static final Pattern FILE = Pattern.compile("/[a-z]+\\.([a-z]+)");
  private static final String SCRIPT = "text/javascript";
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", "text/html"),
          Map.entry("css", "text/css"),
          Map.entry("js", SCRIPT),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("txt", "text/plain"));

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
      return false;
    }
    String asked = Request.getPathInContext(request);
    if (asked.equals(USERSCRIPT)) {
      return send(SCRIPT, userscript(request), response, callback);
    }
    String path = asked.equals("/") ? "/index.html" : asked;
    Matcher file = FILE.matcher(path);
    String type = file.matches() ? TYPES.get(file.group(1)) : null;
    return type != null
        && BrowserCode.exists("console" + path)
        && send(type, BrowserCode.text("console" + path), response, callback);
  }

  private static boolean send(String type, String text, Response response, Callback callback) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type + "; charset=utf-8");
    Content.Sink.write(response, true, text, callback);
    return true;
  }

  /** It runs in the game's page, which may fetch no script from here, and so holds the worklet. */
  private static String userscript(Request request) {
    String server =
        (request.isSecure() ? "wss://" : "ws://")
            + Request.getServerName(request)
            + ":"
            + Request.getServerPort(request);
    Map<String, String> served =
        Map.of("server", server, "worklet", BrowserCode.text("console/capture.js"));
    return BrowserCode.text("openscope/header.txt")
        + "\n{\nconst SERVED = "
        + Json.object(served)
        + ";\n"
        + BrowserCode.script("openscope/main.js")
        + "}\n";
  }
}
