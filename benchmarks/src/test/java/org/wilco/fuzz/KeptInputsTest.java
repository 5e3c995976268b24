package org.wilco.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wilco.testing.Checkout;

/** Replays each target's seeds, and the inputs with which the fuzzer once found a fault. */
class KeptInputsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anInputIsTakenOrRefusedAsItsNameSays(Target target) throws IOException {
    List<Path> inputs;
    try (Stream<Path> files = Files.list(Checkout.path("benchmarks/src/test/fuzz/" + target))) {
      inputs = files.sorted().toList();
    }
    assertTrue(inputs.stream().anyMatch(input -> begins(input, "seed-")), "it has no seed");
    for (Path input : inputs) {
      byte[] bytes = Files.readAllBytes(input);
      Optional<String> refusal =
          assertDoesNotThrow(() -> target.refusal(bytes, folder), input.toString());
      assertEquals(begins(input, "refused-"), refusal.isPresent(), input + ": " + refusal);
    }
  }

  private static boolean begins(Path input, String prefix) {
    return input.getFileName().toString().startsWith(prefix);
  }
}
