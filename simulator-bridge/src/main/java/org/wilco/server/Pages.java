package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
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

  private static final String USERSCRIPT_ADDRESS = "ws://127.0.0.1:8080";
  private static final Pattern FILE = Pattern.compile("/[a-z]+(?:\\.user)?\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "svg",
          "image/svg+xml",
          "txt",
          "text/plain");

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    String asked = Request.getPathInContext(request);
    String path = asked.equals("/") ? "/index.html" : asked;
    Matcher file = FILE.matcher(path);
    if (!Set.of("GET", "HEAD").contains(request.getMethod())
        || !file.matches()
        || !TYPES.containsKey(file.group(1))) {
      return false;
    }
    boolean isUserscript = path.equals(USERSCRIPT);
    try (InputStream in =
        Pages.class.getResourceAsStream((isUserscript ? "openscope" : "console") + path)) {
      if (in == null) {
        return false;
      }
      String text = new String(in.readAllBytes(), UTF_8);
      response
          .getHeaders()
          .put(HttpHeader.CONTENT_TYPE, TYPES.get(file.group(1)) + "; charset=utf-8");
      Content.Sink.write(
          response,
          true,
          isUserscript ? text.replace(USERSCRIPT_ADDRESS, socketAddress(request)) : text,
          callback);
      return true;
    }
  }

  /** The guard has checked the name, so it is safe to put in a script. */
  private static String socketAddress(Request request) {
    return (request.isSecure() ? "wss://" : "ws://")
        + Request.getServerName(request)
        + ":"
        + Request.getServerPort(request);
  }
}
