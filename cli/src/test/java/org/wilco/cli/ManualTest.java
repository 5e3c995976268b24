package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.testing.Checkout;

/** Holds the README and the manual to the checkout, and to the commands' flags. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern INLINE = Pattern.compile("`(\\./wilco [^`]*)`");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|[^\\s'\"]+");
  private static final Pattern WILCO = Pattern.compile("(?:^|[ (])(?:\\./)?wilco ([^|<>#)]*)");

  /** Arguments that name something in the checkout. */
  private static final Pattern SHIPPED =
      Pattern.compile("(examples|lexicons|transcriptions|benchmarks)/[^*]*");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
      return Stream.concat(
              Stream.of(Checkout.path("README.md"), Checkout.path("licenses/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) {
    for (String link : matches(LINK, prose(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertTrue(Files.exists(target), link);
      assertTrue(parts.length == 1 || anchors(target).contains(parts[1]), link);
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    Path readme = Checkout.path("README.md");
    List<Path> linked = matches(LINK, prose(readme)).stream().map(readme::resolveSibling).toList();

    assertEquals(List.of(readme), pages().stream().filter(page -> !linked.contains(page)).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandLinesParseAndNameFilesThatAreThere(Path page) {
    for (List<String> words : commandLines(read(page))) {
      String[] arguments = words.toArray(String[]::new);
      assertDoesNotThrow(
          () ->
              Wilco.commandLine(arguments)
                  .setCaseInsensitiveEnumValuesAllowed(true)
                  .parseArgs(arguments),
          String.join(" ", words));
      words.stream()
          .filter(SHIPPED.asMatchPredicate())
          .forEach(file -> assertTrue(Files.exists(Checkout.path(file)), file));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageThatUsesTheCorporaSaysWhereTheyComeFrom(Path page) {
    String text = read(page);

    assertTrue(!text.contains("$CORPORA") || text.contains("#the-data)"));
  }

  @Test
  void commandLinesAreFoundInPipesSessionsAndProse() {
    String page =
        """
        Run `./wilco serve`.
        ```sh
        echo a | X=1 ./wilco spot --word 'say again' \\
          a.wav > out   # a comment
        ```
        ```console
        $ wilco compile g
        wilco printed this
        ```
        """;

    assertEquals(
        List.of(
            List.of("spot", "--word", "say again", "a.wav"),
            List.of("compile", "g"),
            List.of("serve")),
        commandLines(page));
  }

  /** The arguments of each call of {@code wilco}. */
  private static List<List<String>> commandLines(String page) {
    Stream<String> inBlocks =
        BLOCK.matcher(page).results().flatMap(block -> typed(block.group(1), block.group(2)));
    return Stream.concat(inBlocks, matches(INLINE, page).stream())
        .flatMap(line -> matches(WILCO, line).stream())
        .map(ManualTest::words)
        .toList();
  }

  private static Stream<String> typed(String language, String block) {
    Stream<String> lines = block.replace("\\\n", "").lines();
    return switch (language) {
      case "sh" -> lines;
      case "console" -> lines.filter(line -> line.startsWith("$ "));
      default -> Stream.empty();
    };
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
        .toList();
  }

  /** As GitHub makes them. */
  private static List<String> anchors(Path page) {
    return matches(HEADING, prose(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(title -> title.replace(' ', '-'))
        .toList();
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String prose(Path page) {
    return BLOCK.matcher(read(page)).replaceAll("");
  }

  private static String read(Path page) {
    try {
      return Files.readString(page).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
