package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

class TrainCommandTest {
  private static final List<String> WORDS = List.of("left", "right", "climb", "stop", "hold");
  private static final String UNHEARD = "hold right stop stop left";

  @TempDir Path folder;

  @Test
  void aModelFromAKaldiFolderServesWilcoAndPocketSphinx() throws IOException {
    Path model = folder.resolve("model");
    Run run = Run.wilco("train", "--manifest", kaldiFolder(), "-o", model, "--json");

    assertEquals(0, run.status(), run.err());
    JsonNode summary = run.json().get(0);
    assertEquals(25, summary.get("utterances").asInt());
    assertEquals("lost", summary.get("skipped").get(0).get("audio").asText());
    assertTrue(run.err().contains("Skipped lost: "), run.err());

    Path clip = Voice.SLT.say(UNHEARD, folder.resolve("unheard.wav"));
    String loop = "#JSGF V1.0; grammar g; public <g> = (" + String.join("|", WORDS) + ")+;";
    Path grammar = Files.writeString(folder.resolve("loop.gram"), loop);
    Run heard = Run.wilco("recognize", "--model", model, "--grammar", grammar, "--json", clip);
    assertEquals(UNHEARD, heard.json().get(0).get("text").asText());

    Path dictionary =
        Files.writeString(
            folder.resolve("loop.dict"),
            "left L EH F T\nright R AY T\nclimb K L AY M\nstop S T AA P\nhold HH OW L D\n");
    Path control = Files.writeString(folder.resolve("control"), "unheard\n");
    Path result = folder.resolve("result");
    String flags =
        "-hmm|%s|-jsgf|%s|-dict|%s|-ctl|%s|-hyp|%s|-cepdir|%s|-cepext|.wav|-adcin|yes|-adchdr|44"
                .formatted(model, grammar, dictionary, control, result, folder)
            + "|-remove_silence|no";
    Peer.named("pocketsphinx_batch").run((Object[]) flags.split("\\|"));
    assertEquals(UNHEARD, Files.readString(result).replaceAll("\\(.*", "").strip());
  }

  private Path kaldiFolder() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    StringBuilder recordings = new StringBuilder("lost " + folder.resolve("none.wav") + "\n");
    StringBuilder texts = new StringBuilder("lost left\n");
    for (int i = 0; i < 25; i++) {
      String text =
          WORDS.get(i / 5) + " " + WORDS.get(i % 5) + " " + WORDS.get((i + i / 5 + 1) % 5);
      recordings.append("u" + i + " " + Voice.SLT.say(text, folder.resolve(i + ".wav")) + "\n");
      texts.append("u" + i + " " + text + "\n");
    }
    Files.writeString(data.resolve("wav.scp"), recordings);
    Files.writeString(data.resolve("text"), texts);
    return data;
  }

  @ParameterizedTest
  @CsvSource({
    "--recipe quantum, is not one of continuous",
    "--without diphones, the continuous recipe has no step diphones",
    "--gaussians 3, a power of two",
    "--codebook k-means, makes no codebooks",
    "--recipe discrete --front-end roger, only the continuous recipe",
    "--threads 0, must be from 1",
    "--json, nothing to train on"
  })
  void badUsageGetsItsCause(String flags, String cause) throws IOException {
    Path manifest = Files.writeString(folder.resolve("m.jsonl"), "{\"audio\":\"none.wav\"}\n");
    Path model = folder.resolve("model");
    String line = "train|--manifest|" + manifest + "|-o|" + model + "|" + flags.replace(' ', '|');
    Run run = Run.wilco((Object[]) line.split("\\|"));

    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(Files.exists(model));
  }
}
