package org.wilco.grammar.internal.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where an SRGS reference points. It takes what Windows takes too: backslashes, drives, and spaces
 * as they are.
 *
 * @param path with forward slashes, and without the rule's name or {@code file:}
 */
record SrgsUri(String path) {
  /** A scheme, which is longer than a drive's letter, or the name of another computer. */
  private static final Pattern ELSEWHERE = Pattern.compile("[a-zA-Z][\\w+.-]++:|//");

  private static final Pattern FILE_SCHEME =
      Pattern.compile("(?i)^file:(/*+(?=[a-z]:)|//(localhost)?(?=/))?");
  private static final Pattern ABSOLUTE = Pattern.compile("/|[a-zA-Z][\\w+.-]*+:");
  private static final int MOST_FOLDERS = 8;

  /** {@code base} is the one that the grammar declares, or empty. */
  static SrgsUri of(String base, String uri) {
    String path = uri.split("#", -1)[0].replace('\\', '/');
    if (!ABSOLUTE.matcher(path).lookingAt()) {
      String folder = base.replace('\\', '/');
      path = folder.substring(0, folder.lastIndexOf('/') + 1) + path;
    }
    path = FILE_SCHEME.matcher(path).replaceFirst("");
    try {
      return new SrgsUri(URLDecoder.decode(path.replace("+", "%2B"), UTF_8).replace('\\', '/'));
    } catch (IllegalArgumentException plainPercentSign) {
      return new SrgsUri(path);
    }
  }

  boolean isElsewhere() {
    return ELSEWHERE.matcher(path).lookingAt();
  }

  /**
   * The paths to try, from the grammar's folder. An absolute one is often that of its author's
   * computer, so its endings follow, the longest first.
   */
  List<String> candidates() {
    List<String> paths = new ArrayList<>(List.of(path));
    if (ABSOLUTE.matcher(path).lookingAt()) {
      List<String> steps = List.of(path.split("/+", -1));
      for (int first = Math.max(1, steps.size() - 1 - MOST_FOLDERS);
          first < steps.size();
          first++) {
        paths.add(String.join("/", steps.subList(first, steps.size())));
      }
    }
    return paths;
  }
}
