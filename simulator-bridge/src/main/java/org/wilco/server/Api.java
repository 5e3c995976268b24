package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.wilco.atc.Result;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.Position;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.recognizer.Speaker;

/** The HTTP routes. Their callers count as one position, and each upload as a new voice. */
final class Api extends Handler.Abstract {
  private static final Map<String, String> METHODS =
      Map.of("/api/traffic", "GET", "/api/transmissions", "POST");

  private final Bridge bridge;
  private final Supplier<Speaker> strangers;
  private final Position position;
  private final Semaphore places = new Semaphore(Server.MAX_STREAMS);

  Api(Bridge bridge, Supplier<Speaker> strangers) {
    this.bridge = bridge;
    this.strangers = strangers;
    position = new Position(bridge);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    String method = METHODS.get(Request.getPathInContext(request));
    if (method == null) {
      Json.refuse(response, HttpStatus.NOT_FOUND_404, "there is no such route", callback);
    } else if (!method.equals(request.getMethod())) {
      response.getHeaders().put(HttpHeader.ALLOW, method);
      Json.refuse(
          response, HttpStatus.METHOD_NOT_ALLOWED_405, "this route takes " + method, callback);
    } else if (method.equals("GET")) {
      Json.reply(
          response, HttpStatus.OK_200, PictureJson.traffic(bridge.picture(), bridge), callback);
    } else if (!places.tryAcquire()) {
      Json.refuse(response, HttpStatus.SERVICE_UNAVAILABLE_503, Server.BUSY, callback);
    } else {
      try {
        transmit(request, response, callback);
      } catch (InputException e) {
        Json.refuse(response, HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()), callback);
      } finally {
        places.release();
      }
    }
    return true;
  }

  private void transmit(Request request, Response response, Callback callback) throws IOException {
    String type =
        requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "")
            .toLowerCase(Locale.ROOT);
    boolean isText = type.startsWith("text/plain");
    if (!isText && !type.startsWith("audio/")) {
      Json.refuse(
          response,
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "send audio/wav or text/plain",
          callback);
      return;
    }
    int limit = isText ? Upload.MAX_TEXT_BYTES : Upload.MAX_AUDIO_BYTES;
    byte[] body =
        request.getLength() > limit
            ? null
            : Content.Source.asInputStream(request).readNBytes(limit + 1);
    if (body == null || body.length > limit) {
      Json.refuse(response, HttpStatus.PAYLOAD_TOO_LARGE_413, Upload.tooLarge(limit), callback);
      return;
    }
    Exchange exchange = relay(body, isText, request.getBeginNanoTime());
    boolean failed = exchange.result().status() == Result.Status.ERROR;
    int status = failed ? HttpStatus.BAD_REQUEST_400 : HttpStatus.OK_200;
    Json.reply(response, status, exchange.fields(), callback);
  }

  private Exchange relay(byte[] body, boolean isText, long began) {
    Upload.requireFresh(began);
    long deadline = began + Upload.MAX_ARRIVAL.toNanos();
    return isText
        ? position.relay(bridge.recognizer().parse(TextFile.decode(body, "the text")))
        : position.relay(Upload.audio(body), strangers.get(), deadline);
  }
}
