package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--scenario missing.json | missing.json: no such file",
        "--simulator openscope --seed 3 | are for the built-in simulator",
        "--simulator jsonl --connect nowhere | --connect takes HOST:PORT",
        "--ptt F88 | there is no key",
        "--runs pom.xml | is a file, not a folder for runs",
        "--token twelve-letters --instructor-token twelve-letters | must differ",
        "--token short | the token must be 12",
        "--certificate pom.xml | is not a PKCS #12 file"
      })
  void badFlagsAreExplained(String flags, String message) {
    Run run = Run.wilco((Object[]) ("serve --port 0 " + flags).split(" "));
    assertEquals(Wilco.BAD_INPUT, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aPortInUseIsExplained() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Run run = Run.wilco("serve", "--port", taken.getLocalPort());
      assertEquals(Wilco.BAD_INPUT, run.status());
      assertTrue(
          run.err().startsWith("cannot serve on 127.0.0.1, port " + taken.getLocalPort()),
          run.err());
    }
  }
}
