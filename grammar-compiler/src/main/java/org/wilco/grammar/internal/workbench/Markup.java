package org.wilco.grammar.internal.workbench;

/** Keeps an author's text as text in XML and HTML. */
final class Markup {
  private Markup() {}

  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\n', '\t' -> escaped.append(' ');
        default -> escaped.append(c < ' ' || c >= 0xfffe ? '\ufffd' : c);
      }
    }
    return escaped.toString();
  }
}
