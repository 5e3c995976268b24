package org.wilco.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.MatchResult;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** A request that has found its route, and the ways to answer it. */
record HttpCall(Request request, Response response, Callback callback, MatchResult path) {
  /** Bad input whose status is other than 400. */
  static final class Refused extends InputException {
    private static final long serialVersionUID = 1L;

    final int status;

    Refused(int status, String reason) {
      super(reason);
      this.status = status;
    }
  }

  static Refused notFound(String what) {
    return new Refused(HttpStatus.NOT_FOUND_404, "there is no such " + what);
  }

  /** What a group of the route's pattern matched, counting from 1. */
  String argument(int group) {
    return requireNonNull(path.group(group));
  }

  boolean isInstructor() {
    return Guard.isInstructor(request);
  }

  void requireInstructor() {
    if (!isInstructor()) {
      throw new Refused(HttpStatus.FORBIDDEN_403, Access.ONLY_THE_INSTRUCTOR);
    }
  }

  byte[] body(int limit, String ifTooLarge) throws IOException {
    byte[] body =
        request.getLength() > limit
            ? null
            : Content.Source.asInputStream(request).readNBytes(limit + 1);
    if (body == null || body.length > limit) {
      throw new Refused(HttpStatus.PAYLOAD_TOO_LARGE_413, ifTooLarge);
    }
    return body;
  }

  String text() throws IOException {
    int limit = Upload.MAX_TEXT_BYTES;
    return TextFile.decode(
        body(limit, "the body is over the limit of " + limit + " bytes"), "the body");
  }

  void reply(Object fields) {
    Json.reply(response, HttpStatus.OK_200, fields, callback);
  }

  void reply(String type, byte[] content) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    response.write(true, ByteBuffer.wrap(content), callback);
  }

  /** Has a browser save the answer. {@code file} holds nothing that needs escaping. */
  void saveAs(String file) {
    response.getHeaders().put("Content-Disposition", "attachment; filename=\"" + file + "\"");
  }
}
