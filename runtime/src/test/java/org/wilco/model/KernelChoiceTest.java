package org.wilco.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice is made once in a JVM, so each case starts its own. */
class KernelChoiceTest {
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:-UseFMA",
        "-XX:TieredStopAtLevel=1",
        "-XX:TieredStopAtLevel=3",
        "-XX:CompilationMode=quick-only",
        "-Xint",
        "-XX:MaxVectorSize=8",
        "--limit-modules=java.base",
        "-Dwilco.vector=false"
      })
  void plainLoopsAreChosenWhereVectorsWouldBeEmulated(String option) throws Exception {
    assertEquals("PlainKernel", chosenWith(EXPORT, option));
  }

  @Test
  void plainLoopsAreChosenWhereTheModuleMayNotBeLoaded() throws Exception {
    assertEquals("PlainKernel", chosenWith());
  }

  @Test
  void vectorsAreChosenOnAProcessorThatHasThem() throws Exception {
    Path processor = Path.of("/proc/cpuinfo");
    assumeTrue(
        Files.exists(processor)
            && Pattern.compile("\\b(fma|asimd)\\b").matcher(Files.readString(processor)).find()
            && System.getProperty("java.vm.name").startsWith("OpenJDK 64-Bit Server"),
        "needs OpenJDK on Linux, and a processor with a fused multiply-add");

    assertEquals("VectorKernel", chosenWith(EXPORT));
  }

  private static String chosenWith(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
    Process java =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String chosen = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, java.waitFor());
    return chosen;
  }

  static final class Probe {
    public static void main(String[] arguments) {
      System.out.print(Kernel.FASTEST.getClass().getSimpleName());
    }
  }
}
