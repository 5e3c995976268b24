package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.wilco.atc.Result;
import org.wilco.audio.Audio;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.Position;
import org.wilco.io.TextFile;
import org.wilco.recognizer.Speaker;

/** Transmissions by HTTP. Their callers count as one position, and each upload as a new voice. */
final class PostedTransmissions {
  private static final Logbook.Author CALLERS = new Logbook.Author("API", "");

  private final Classroom classroom;
  private final Supplier<Speaker> strangers;
  private final Position position;
  private final Semaphore places = new Semaphore(Server.MAX_STREAMS);

  PostedTransmissions(Classroom classroom, Supplier<Speaker> strangers) {
    this.classroom = classroom;
    this.strangers = strangers;
    position = new Position(classroom.bridge);
  }

  void relay(HttpCall call) throws IOException {
    if (!places.tryAcquire()) {
      throw new HttpCall.Refused(HttpStatus.SERVICE_UNAVAILABLE_503, Server.BUSY);
    }
    try {
      transmit(call);
    } finally {
      places.release();
    }
  }

  private void transmit(HttpCall call) throws IOException {
    boolean isText = isText(call);
    int limit = isText ? Upload.MAX_TEXT_BYTES : Upload.MAX_AUDIO_BYTES;
    byte[] body = call.body(limit, Upload.tooLarge(limit));
    long began = call.request().getBeginNanoTime();
    Upload.requireFresh(began);
    Audio audio = isText ? null : Upload.audio(body);
    Exchange exchange =
        audio == null
            ? position.relay(classroom.bridge.recognizer().parse(TextFile.decode(body, "the text")))
            : position.relay(audio, strangers.get(), began + Upload.MAX_ARRIVAL.toNanos());
    boolean failed = exchange.result().status() == Result.Status.ERROR;
    Json.reply(
        call.response(),
        failed ? HttpStatus.BAD_REQUEST_400 : HttpStatus.OK_200,
        classroom.answer(exchange, CALLERS, audio),
        call.callback());
  }

  private static boolean isText(HttpCall call) {
    String type =
        requireNonNullElse(call.request().getHeaders().get(HttpHeader.CONTENT_TYPE), "")
            .toLowerCase(Locale.ROOT);
    if (!type.startsWith("text/plain") && !type.startsWith("audio/")) {
      throw new HttpCall.Refused(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "send audio/wav or text/plain");
    }
    return type.startsWith("text/plain");
  }
}
