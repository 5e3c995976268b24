package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Checkout;

/** Holds {@code docs/library.md} to the code. */
class LibraryPageTest {
  @Test
  void theExamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Tower.java"), block("java"));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString(),
                Checkout.path("examples/clearance.wav").toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    assertEquals(0, java.waitFor(), Files.readString(err));
    assertEquals(block("text").lines().toList(), Files.readAllLines(out));
  }

  @Test
  void everyTypeThatItNamesIsPublic() throws Exception {
    List<String> names = found("`((?:[a-z]+\\.)+[A-Z]\\w+)`");
    assertTrue(names.size() >= 20, names.toString());
    for (String name : names) {
      assertTrue(Modifier.isPublic(Class.forName("org.wilco." + name).getModifiers()), name);
    }
  }

  private static String block(String language) throws IOException {
    return found("(?s)```" + language + "\n(.*?)```").get(0);
  }

  private static List<String> found(String pattern) throws IOException {
    String page = Files.readString(Checkout.path("docs/library.md"));
    return Pattern.compile(pattern).matcher(page).results().map(match -> match.group(1)).toList();
  }
}
