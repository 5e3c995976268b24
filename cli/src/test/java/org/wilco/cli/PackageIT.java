package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.testing.Checkout;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

/** Runs what the dist profile built, outside the checkout. */
class PackageIT {
  private static final String NAME = "wilco-" + System.getProperty("wilco.version");
  private static final Path DIST = Checkout.path("target/dist");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path apps = Files.createDirectory(folder.resolve("my apps"));
    Peer.named("tar").run("-xzf", DIST.resolve(NAME + ".tar.gz"), "-C", apps);
    home = apps.resolve(NAME);
    Files.copy(DIST.resolve(NAME + ".jar"), folder.resolve("wilco.jar"));
    Path wav = folder.resolve("clip.wav");
    Voice.RMS.say("delta four one three zero turn left heading three two five", wav);
    Peer.named("sox").run(wav, folder.resolve("clip.flac"));
    Peer.named("sox").run(wav, "-C", "64", folder.resolve("clip.mp3"));
  }

  /** This Java, and each of version 17 or later that is installed beside it. */
  static List<Path> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> homes = Files.list(own.getParent())) {
      return Stream.concat(Stream.of(own), homes.filter(PackageIT::isRecentJava))
          .distinct()
          .toList();
    }
  }

  private static boolean isRecentJava(Path path) {
    try {
      String release = Files.readString(path.resolve("release"));
      return !Files.isSymbolicLink(path)
          && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)").matcher(release).find();
    } catch (IOException e) {
      return false;
    }
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void theLauncherAndTheJarRecognizeWithNothingOnStandardError(Path java) throws IOException {
    String launcher = home.resolve("wilco").toString();
    String program = java.resolve("bin/java").toString();
    for (Run run :
        List.of(
            run(java, launcher, "recognize", "--json", "clip.flac"),
            run(java, program, "-jar", "wilco.jar", "recognize", "--json", "clip.mp3"))) {
      assertEquals(new Run(0, run.out(), ""), run);
      assertEquals("DAL4130", run.json().get(0).path("callsign").asText());
    }
  }

  @Test
  void eachPackageIsUnder40Megabytes() throws IOException {
    for (String suffix : List.of(".jar", ".zip", ".tar.gz")) {
      assertTrue(Files.size(DIST.resolve(NAME + suffix)) < 40_000_000, suffix);
    }
  }

  @Test
  void everyLibraryIsListedWithItsLicence() throws IOException {
    String listed = Files.readString(home.resolve("licenses/README.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      List<String> makers = jars.map(jar -> jar.getFileName().toString().split("-")[0]).toList();
      assertFalse(makers.isEmpty());
      for (String maker : makers) {
        assertTrue(maker.equals("wilco") || listed.contains("| `" + maker), maker);
      }
    }
  }

  @Test
  void bashCompletesACommandsFlags() throws IOException {
    String script =
        "source <(\"$0\" completion); COMP_WORDS=(wilco evaluate --ora); COMP_CWORD=2;"
            + " COMP_LINE='wilco evaluate --ora'; _complete_wilco; echo ${COMPREPLY[*]}";
    Path java = Path.of(System.getProperty("java.home"));
    String bash = Peer.named("bash").program().toString();
    assertEquals("--oracle\n", run(java, bash, "-c", script, home + "/wilco").out());
  }

  private static Run run(Path java, String... command) throws IOException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", java.toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    int status = builder.start().onExit().join().exitValue();
    return new Run(status, Files.readString(out), Files.readString(err));
  }
}
