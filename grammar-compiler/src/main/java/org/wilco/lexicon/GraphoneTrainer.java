package org.wilco.lexicon;

import static org.wilco.lexicon.GraphoneCounts.BITS;
import static org.wilco.lexicon.GraphoneModel.ORDER;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wilco.io.AtomicFile;
import org.wilco.lexicon.LetterAligner.Example;

/** Learns letter-to-sound from CMUdict. The build runs it, and packs the model with the classes. */
final class GraphoneTrainer {
  /** Rarer graphones come from abbreviations and slips, and their words are left out. */
  private static final int LEAST_SEEN = 4;

  private GraphoneTrainer() {}

  /** Writes the model to the file named, unless that already holds this version of it. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    if (!Files.exists(file)
        || ByteBuffer.wrap(Files.readAllBytes(file)).getInt() != GraphoneModel.VERSION) {
      AtomicFile.write(file, out -> out.write(train(word -> true).toBytes()));
    }
  }

  static GraphoneModel train(Predicate<String> chosen) {
    List<Example> examples = new ArrayList<>();
    CmuDict.forEach(
        (word, phones) -> {
          Example example = new Example(word, phones);
          if (example.isUsable() && chosen.test(word)) {
            examples.add(example);
          }
        });
    List<int[]> words = examples.stream().map(new LetterAligner(examples)::align).toList();
    int[] seen = new int[LetterAligner.CODES];
    words.forEach(word -> Arrays.stream(word).forEach(code -> seen[code]++));
    int[] graphones = IntStream.range(0, seen.length).filter(c -> seen[c] >= LEAST_SEEN).toArray();
    if (graphones.length + GraphoneModel.FIRST_GRAPHONE > GraphoneCounts.MASK) {
      throw new IllegalStateException("too many graphones: " + graphones.length);
    }
    return pack(graphones, estimate(windows(words, graphones)));
  }

  /** Words are read from their ends, since English endings decide much of what comes before. */
  private static long[] windows(List<int[]> words, int[] graphones) {
    long[] windows = new long[words.stream().mapToInt(word -> word.length + 2).sum()];
    int size = 0;
    for (int[] word : words) {
      int before = size;
      boolean common = true;
      windows[size++] = prepend(GraphoneModel.END, 0);
      for (int code : word) {
        int index = Arrays.binarySearch(graphones, code);
        common &= index >= 0;
        windows[size] = prepend(GraphoneModel.FIRST_GRAPHONE + index, windows[size - 1]);
        size++;
      }
      windows[size] = prepend(GraphoneModel.BEGIN, windows[size - 1]);
      size = common ? size + 1 : before;
    }
    Arrays.sort(windows, 0, size);
    return Arrays.copyOf(windows, size);
  }

  private static long prepend(int symbol, long window) {
    return ((long) symbol << (BITS * (ORDER - 1))) | (window >>> BITS);
  }

  private static List<GraphoneCounts> estimate(long[] windows) {
    List<GraphoneCounts> levels = new ArrayList<>();
    for (int i = 0; i < ORDER; i++) {
      levels.add(new GraphoneCounts(windows, i == 0 ? null : levels.get(i - 1)));
    }
    levels.forEach(GraphoneCounts::estimate);
    for (int i = ORDER - 1; i >= 0; i--) {
      levels.get(i).prune();
    }
    return levels;
  }

  private static GraphoneModel pack(int[] graphones, List<GraphoneCounts> levels) {
    int nodes = 1;
    for (GraphoneCounts level : levels) {
      for (boolean kept : level.kept) {
        nodes += kept ? 1 : 0;
      }
    }
    GraphoneModel model =
        new GraphoneModel(
            graphones, new int[nodes + 1], new short[nodes], new byte[nodes], new byte[nodes]);
    int[] firstChild = model.firstChild();
    firstChild[0] = 1;
    firstChild[1] = 1 + levels.get(0).grams.length;
    int node = 1;
    for (GraphoneCounts level : levels) {
      for (int i = 0; i < level.grams.length; i++) {
        if (level.kept[i]) {
          model.symbol()[node] = (short) (level.grams[i] & GraphoneCounts.MASK);
          model.cost()[node] = quantized(level.probability[i]);
          model.backOff()[node] = quantized(level.backOff[i]);
          firstChild[node + 1] = firstChild[node] + level.keptChildren[i];
          node++;
        }
      }
    }
    return model;
  }

  private static byte quantized(double probability) {
    return (byte)
        Math.max(0, Math.min(255, Math.round(-Math.log(probability) / GraphoneModel.UNIT)));
  }
}
