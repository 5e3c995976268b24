package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.io.InputException;
import org.wilco.testing.Peer;

class GlobalKeyTest {
  @TempDir Path folder;

  @Test
  void theKeyAloneReachesTheConsoleThatLastAskedForIt() throws IOException {
    Path xdotool = Peer.named("xdotool").program();
    Process screen =
        new ProcessBuilder(
                Peer.named("Xvfb").program().toString(),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String display = ":" + screen.inputReader().readLine();
      try (ServerProcess server =
              new ServerProcess(folder, "right-ctrl", Map.of("DISPLAY", display));
          Client earlier = new Client(server.address, Server.STREAM);
          Client later = new Client(server.address, Server.STREAM)) {
        earlier.send("{'type':'key'}").next("key");
        assertEquals(
            "RIGHT_CONTROL", later.send("{'type':'key'}").next("key").get("name").asText());

        // 105 is X's code for the right control key; by name, xdotool would add the left one.
        String keys = "key a F8 Control_L keydown 105 key b keydown 105 keyup 105";
        Peer.named("sh").run("-c", "DISPLAY=$0 exec \"$1\" " + keys, display, xdotool);

        assertTrue(later.next("key").get("down").asBoolean());
        assertFalse(later.next("key").get("down").asBoolean());
        assertFalse(later.send("{'type':'key'}").next("key").has("down"));
        assertFalse(earlier.send("{'type':'key'}").next("key").has("down"));
      }
    } finally {
      screen.destroy();
    }
  }

  @Test
  void anUnknownKeyGetsTheNearestName() {
    InputException refusal =
        assertThrows(InputException.class, () -> GlobalKey.named("scrol lock"));
    assertTrue(refusal.getMessage().endsWith("did you mean \"SCROLL_LOCK\"?"));
  }
}
