package org.wilco.benchmarks;

import edu.cmu.sphinx.api.Configuration;
import edu.cmu.sphinx.api.SpeechResult;
import edu.cmu.sphinx.api.StreamSpeechRecognizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/**
 * Sphinx-4 with its defaults. It takes a JSGF file, a dictionary and WAV files, and prints words.
 */
final class Sphinx4 {
  private static final int WAV_HEADER_BYTES = 44;

  private Sphinx4() {}

  public static void main(String[] args) throws IOException {
    Path grammar = Path.of(args[0]);
    Configuration configuration = new Configuration();
    configuration.setAcousticModelPath("resource:/edu/cmu/sphinx/models/en-us/en-us");
    configuration.setDictionaryPath(Path.of(args[1]).toUri().toString());
    configuration.setGrammarPath(grammar.resolveSibling("").toUri().toString());
    configuration.setGrammarName(grammar.getFileName().toString().replace(".gram", ""));
    configuration.setUseGrammar(true);
    StreamSpeechRecognizer recognizer = new StreamSpeechRecognizer(configuration);
    for (int i = 2; i < args.length; i++) {
      StringJoiner words = new StringJoiner(" ");
      try (InputStream in = Files.newInputStream(Path.of(args[i]))) {
        in.skipNBytes(WAV_HEADER_BYTES);
        recognizer.startRecognition(in);
        for (SpeechResult part = recognizer.getResult();
            part != null;
            part = recognizer.getResult()) {
          words.add(part.getHypothesis().replace("<unk>", ""));
        }
        recognizer.stopRecognition();
      }
      System.out.println(words);
    }
  }
}
