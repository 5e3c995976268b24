package org.wilco.server;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.io.internal.Resources;

/** The files of the pages and of the userscript, by their paths from this package. */
final class BrowserCode {
  private static final Pattern INCLUDE = Pattern.compile("<!-- include (\\S+) -->");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[^}]*}) from \"(.+)\";$");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:async )?(?:function|class|const) (\\w+))");

  private BrowserCode() {}

  static boolean exists(String path) {
    return BrowserCode.class.getResource(path) != null;
  }

  /** In a page, the parts that it shares with others are put in. */
  static String text(String path) {
    return INCLUDE
        .matcher(Resources.text(BrowserCode.class, path))
        .replaceAll(part -> Matcher.quoteReplacement(text(beside(path, part.group(1))).strip()));
  }

  /**
   * A module and all that it imports as one classic script, for where nothing can be fetched. Each
   * becomes a function that returns its exports. Only named imports are known, and no cycles.
   */
  static String script(String path) {
    StringBuilder script = new StringBuilder("\"use strict\";\nconst modules = {};\n");
    addModule(path, new HashSet<>(), script);
    return "(() => {\n" + script + "})();\n";
  }

  private static void addModule(String path, Set<String> added, StringBuilder script) {
    if (!added.add(path)) {
      return;
    }
    String source = text(path);
    IMPORT
        .matcher(source)
        .results()
        .forEach(used -> addModule(beside(path, used.group(2)), added, script));
    String linked =
        IMPORT
            .matcher(source)
            .replaceAll(used -> "const $1 = modules[\"" + beside(path, used.group(2)) + "\"];");
    List<String> exports = EXPORT.matcher(source).results().map(one -> one.group(2)).toList();
    script
        .append("\nmodules[\"" + path + "\"] = (() => {\n")
        .append(EXPORT.matcher(linked).replaceAll("$1"))
        .append("return { " + String.join(", ", exports) + " };\n})();\n");
  }

  private static String beside(String path, String relative) {
    return URI.create(path).resolve(relative).toString();
  }
}
