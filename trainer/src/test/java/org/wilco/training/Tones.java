package org.wilco.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.lexicon.Lexicon;

/** A made-up language in which each phone is a chord in noise. It trains in a moment. */
final class Tones {
  static final List<String> WORDS = List.of("see", "she", "me", "moo", "sue", "ease");

  private Tones() {}

  static List<Entry> corpus(Path folder, int count, long seed) {
    Random random = new Random(seed);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String text = String.join(" ", random.ints(3, 0, WORDS.size()).mapToObj(WORDS::get).toList());
      Path file = folder.resolve(seed + "-" + i + ".wav");
      say(text, random).writeWav(file);
      entries.add(entry(file, text));
    }
    return entries;
  }

  static Entry entry(Path file, String text) {
    String name = file.getFileName().toString();
    return new Entry(name, file, null, null, null, text, null, null, null, null);
  }

  static Audio say(String text, Random random) {
    List<String> phones = new ArrayList<>(List.of("SIL", "SIL"));
    for (String word : text.split(" ")) {
      phones.addAll(Lexicon.standard().pronunciations(word).get(0));
      phones.add("SIL");
    }
    float[] samples = new float[phones.size() * 1000];
    for (int p = 0, at = 0; p < phones.size(); p++) {
      int index = Phonetics.PHONES.indexOf(phones.get(p));
      double pitch = 2 * Math.PI / 8000 * (0.97 + 0.06 * random.nextDouble());
      double low = pitch * (300 + 130 * (index % 7));
      double high = pitch * (1400 + 330 * (index % 6));
      for (int end = p + 1 == phones.size() ? samples.length : at + 700 + random.nextInt(300);
          at < end;
          at++) {
        double chord = index < 0 ? 0 : 3000 * (Math.sin(low * at) + Math.sin(high * at));
        samples[at] = (float) (chord + 100 * random.nextGaussian());
      }
    }
    return new Audio(samples, 8000);
  }
}
