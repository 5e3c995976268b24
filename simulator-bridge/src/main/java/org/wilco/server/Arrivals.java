package org.wilco.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Passes a request on only when its body is whole. Until then it takes no thread and none of the
 * places for uploads, so slow ones keep nobody waiting.
 */
final class Arrivals extends Handler.Wrapper {
  private final Limits limits;
  private final Connections connections;

  /** The bytes that each unfinished upload holds, the oldest first. */
  private final Map<EndPoint, Integer> arriving = new LinkedHashMap<>();

  Arrivals(Limits limits, Connections connections, Handler inner) {
    super(inner);
    this.limits = limits;
    this.connections = connections;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    // Routes refuse a body that is declared too large, and read none but a post's.
    if (!HttpMethod.POST.is(request.getMethod()) || request.getLength() > Upload.MAX_AUDIO_BYTES) {
      return serve(request, response, callback);
    }
    new Arrival(request, response, callback).run();
    return true;
  }

  private boolean serve(Request request, Response response, Callback callback) throws Exception {
    EndPoint endPoint = Connections.endPointOf(request);
    connections.hold(endPoint);
    try {
      return super.handle(request, response, callback);
    } finally {
      connections.release(endPoint);
    }
  }

  /** Notes an upload's size, and gives the oldest one if together they hold too much. */
  private synchronized Optional<EndPoint> grown(EndPoint upload, int bytes) {
    arriving.put(upload, bytes);
    if (arriving.values().stream().mapToLong(held -> held).sum() <= limits.arrivingBytes()) {
      return Optional.empty();
    }
    EndPoint oldest = arriving.keySet().iterator().next();
    arriving.remove(oldest);
    return Optional.of(oldest);
  }

  private synchronized void forget(EndPoint upload) {
    arriving.remove(upload);
  }

  /** One body on its way. It runs whenever more of it has come. */
  private final class Arrival implements Runnable {
    private final Request request;
    private final Response response;
    private final Callback callback;
    private final EndPoint endPoint;
    private final long usualTimeout;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    Arrival(Request request, Response response, Callback callback) {
      this.request = request;
      this.response = response;
      this.callback = callback;
      endPoint = Connections.endPointOf(request);
      usualTimeout = endPoint.getIdleTimeout();
    }

    @Override
    public void run() {
      for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
        if (Content.Chunk.isFailure(chunk)) {
          fail(chunk.getFailure());
          return;
        }
        boolean last = chunk.isLast();
        body.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
        chunk.release();
        if (last || body.size() > Upload.MAX_AUDIO_BYTES) {
          passOn();
          return;
        }
        grown(endPoint, body.size()).ifPresent(EndPoint::close);
      }
      awaitMore();
    }

    private void awaitMore() {
      long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - request.getBeginNanoTime());
      long left = limits.arrival().toMillis() - spent;
      if (left > 0) {
        endPoint.setIdleTimeout(left);
        request.demand(this);
      } else {
        fail(new TimeoutException());
      }
    }

    private void fail(Throwable cause) {
      stopWaiting();
      if (cause instanceof TimeoutException) {
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
        Json.refuse(response, HttpStatus.REQUEST_TIMEOUT_408, Upload.TOO_SLOW, callback);
      } else {
        callback.failed(cause);
      }
    }

    private void passOn() {
      stopWaiting();
      try {
        if (!serve(new Arrived(request, body.toByteArray()), response, callback)) {
          Response.writeError(request, response, callback, HttpStatus.NOT_FOUND_404);
        }
      } catch (Throwable e) {
        callback.failed(e);
      }
    }

    private void stopWaiting() {
      forget(endPoint);
      endPoint.setIdleTimeout(usualTimeout);
    }
  }

  /** A request whose body is read from memory. */
  private static final class Arrived extends Request.Wrapper {
    private final Content.Source body;

    Arrived(Request request, byte[] body) {
      super(request);
      this.body = Content.Source.from(ByteBuffer.wrap(body));
    }

    @Override
    public Content.@Nullable Chunk read() {
      return body.read();
    }

    @Override
    public void demand(Runnable onContent) {
      body.demand(onContent);
    }
  }
}
