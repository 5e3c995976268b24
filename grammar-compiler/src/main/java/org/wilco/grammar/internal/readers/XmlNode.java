package org.wilco.grammar.internal.readers;

import java.util.List;
import java.util.Map;
import org.wilco.io.Place;

/** A part of an XML document that knows where it was written. */
sealed interface XmlNode {
  /** {@code attributes} has their names as they were written, with any prefix. */
  record Element(
      String namespace,
      String name,
      Map<String, String> attributes,
      List<XmlNode> children,
      Place place)
      implements XmlNode {

    /** Without the space around it; empty if there is none. */
    String attribute(String key) {
      return attributes.getOrDefault(key, "").strip();
    }

    /** An attribute of another namespace, under whichever prefix. */
    String extension(String key) {
      return attributes.keySet().stream()
          .filter(written -> written.endsWith(":" + key))
          .findAny()
          .map(this::attribute)
          .orElse("");
    }

    /** The text that stands directly in it. */
    String text() {
      StringBuilder text = new StringBuilder();
      for (XmlNode child : children) {
        text.append(child instanceof Text part ? part.text : " ");
      }
      return text.toString().strip();
    }
  }

  /** Text that is not blank, written somewhere from the offset {@code from} up to {@code to}. */
  record Text(String text, int from, int to) implements XmlNode {}
}
