package org.wilco.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.wilco.atc.Result;
import org.wilco.io.InputException;

/** JSON in and out. A field with no value is left out. */
final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .build();

  private Json() {}

  static JsonNode read(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new InputException("a text message is one JSON object", e);
    }
  }

  static JsonNode readObject(String body) {
    try {
      JsonNode read =
          MAPPER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(body);
      if (!read.isObject()) {
        throw new InputException("the body is one JSON object");
      }
      return read;
    } catch (JsonProcessingException e) {
      throw new InputException("the body is not valid JSON", e);
    }
  }

  /** Maps, lists and records as a JSON object. */
  static ObjectNode object(Object fields) {
    return MAPPER.valueToTree(fields);
  }

  /** A WebSocket message of the given type. */
  static String message(String type, Object fields) {
    return MAPPER.createObjectNode().put("type", type).setAll(object(fields)).toString();
  }

  static void reply(Response response, int status, Object fields, Callback callback) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    Content.Sink.write(response, true, object(fields) + "\n", callback);
  }

  static void refuse(Response response, int status, String reason, Callback callback) {
    reply(response, status, Result.error(reason).fields(), callback);
  }
}
