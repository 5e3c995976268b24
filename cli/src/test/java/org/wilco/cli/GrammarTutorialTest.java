package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Checkout;
import org.wilco.testing.Peer;

/** Writes the tutorial's files and runs its commands. In its output, {@code ...} is any text. */
class GrammarTutorialTest {
  private static final Pattern STEP =
      Pattern.compile(
          "Write\\s`(?<file>[^`]+)`:\n\n```text\n(?<text>.*?)```|```console\n(?<session>.*?)```",
          Pattern.DOTALL);
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatThePageShows() throws IOException {
    Matcher step = STEP.matcher(Files.readString(Checkout.path("docs/grammar-tutorial.md")));
    while (step.find()) {
      if (step.group("file") != null) {
        Files.writeString(folder.resolve(step.group("file")), step.group("text"));
        continue;
      }
      for (String exchange : step.group("session").substring(2).split("(?m)^\\$ ")) {
        String[] commandAndOutput = exchange.split("\n", 2);
        String printed = run(commandAndOutput[0]);
        String shown = Pattern.quote(commandAndOutput[1]).replace("...", "\\E.*\\Q");
        if (!Pattern.compile(shown, Pattern.DOTALL).matcher(printed).matches()) {
          assertEquals(commandAndOutput[1], printed, commandAndOutput[0]);
        }
      }
    }
    assertTrue(Files.readString(folder.resolve("taxi.html")).contains("deicepad"));
  }

  private String run(String command) {
    List<String> words =
        ARGUMENT.matcher(command).results().map(m -> m.group(m.group(1) != null ? 1 : 2)).toList();
    Object[] arguments =
        words.stream()
            .skip(1)
            .map(word -> word.startsWith("taxi.") ? folder.resolve(word) : word)
            .toArray();
    if (!words.get(0).equals("wilco")) {
      return Peer.named(words.get(0)).run(arguments);
    }
    Run run = Run.wilco(arguments);
    return (run.err() + run.out()).replace(folder + File.separator, "").replace("\r\n", "\n");
  }
}
