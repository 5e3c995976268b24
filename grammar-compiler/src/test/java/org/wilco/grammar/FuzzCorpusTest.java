package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.testing.Checkout;

/** Replays the fuzzer's seeds, and the inputs with which it once found a fault. */
class FuzzCorpusTest {
  static Stream<Path> inputs() throws IOException {
    return Files.list(Checkout.path("grammar-compiler/src/test/resources/org/wilco/grammar/fuzz"));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesAResultOrAClearError(Path input) throws IOException {
    byte[] bytes = Files.readAllBytes(input);
    assertDoesNotThrow(() -> GrammarFuzzer.fuzzerTestOneInput(bytes));
  }
}
