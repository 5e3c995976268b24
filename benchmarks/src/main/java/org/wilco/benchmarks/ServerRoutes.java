package org.wilco.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.wilco.server.Server;

/** A server's routes, as a page uses them. */
record ServerRoutes(Server server) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper MAPPER = new ObjectMapper();

  LoadClient console() {
    return new LoadClient(URI.create("ws://" + server.address().getAuthority() + "/api/stream"));
  }

  byte[] bytes(String route) {
    return send(to(route));
  }

  JsonNode json(String route) {
    try {
      return MAPPER.readTree(bytes(route));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void post(String route, Map<String, ?> fields) {
    String body = MAPPER.valueToTree(fields).toString();
    send(to(route).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder to(String route) {
    return HttpRequest.newBuilder(server.address().resolve(route));
  }

  private static byte[] send(HttpRequest.Builder request) {
    HttpResponse<byte[]> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    if (response.statusCode() != 200) {
      throw new IllegalStateException(response.toString());
    }
    return response.body();
  }
}
