package org.wilco.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.io.internal.Resources;

/** Guesses a word's CMU phones: a beam search for its likeliest graphones, last letter first. */
final class LetterToSound {
  private static final int BEAM = 16;

  /** A path this far behind the best is dropped. */
  private static final int HOPELESS = (int) (8 / GraphoneModel.UNIT);

  /** A further guess is given if it is at most about seven times less likely than the first. */
  private static final int CLOSE = (int) (2 / GraphoneModel.UNIT);

  /** The graphones of a word's ending. {@code histories} are their trie nodes, shortest first. */
  private record Path(int symbol, int cost, int[] histories, @Nullable Path before) {}

  private final GraphoneModel model;

  LetterToSound(GraphoneModel model) {
    this.model = model;
  }

  /** The model of all CMUdict, loaded at first need. */
  static LetterToSound standard() {
    return Standard.INSTANCE;
  }

  /** Up to {@code most} pronunciations, the best first, of a word of a to z and apostrophes. */
  List<List<String>> guess(String word, int most) {
    List<Path> paths = List.of(new Path(0, 0, new int[] {0}, null));
    paths = extend(paths, GraphoneModel.BEGIN, GraphoneModel.BEGIN + 1);
    for (int i = word.length() - 1; i >= 0; i--) {
      int letter = LetterAligner.LETTERS.indexOf(word.charAt(i));
      paths = extend(paths, model.firstSymbol(letter), model.firstSymbol(letter + 1));
    }
    List<List<String>> guesses = new ArrayList<>();
    int limit = Integer.MAX_VALUE;
    for (Path path : extend(paths, GraphoneModel.END, GraphoneModel.END + 1)) {
      List<String> phones = phones(path);
      if (guesses.size() < most
          && path.cost <= limit
          && !phones.isEmpty()
          && !guesses.contains(phones)) {
        guesses.add(phones);
        limit = Math.min(limit, path.cost + CLOSE);
      }
    }
    return guesses;
  }

  /**
   * The cheapest ways to go on from {@code paths} with a symbol from {@code from} up to {@code to}.
   */
  private List<Path> extend(List<Path> paths, int from, int to) {
    int width = to - from;
    long[] ranked = new long[paths.size() * width];
    int[] costs = new int[width];
    int count = 0;
    int limit = Integer.MAX_VALUE;
    for (int p = 0; p < paths.size() && paths.get(p).cost < limit; p++) {
      score(paths.get(p), from, costs);
      for (int s = 0; s < width; s++) {
        int cost = paths.get(p).cost + costs[s];
        if (cost < limit) {
          limit = Math.min(limit, cost + HOPELESS);
          ranked[count++] = ((long) cost << 32) | (p * width + s);
        }
      }
    }
    Arrays.sort(ranked, 0, count);
    List<Path> best = new ArrayList<>();
    for (int i = 0; i < Math.min(BEAM, count) && ranked[i] >> 32 < limit; i++) {
      Path before = paths.get((int) ranked[i] / width);
      int symbol = from + (int) ranked[i] % width;
      best.add(new Path(symbol, (int) (ranked[i] >> 32), histories(before, symbol), before));
    }
    return best;
  }

  private void score(Path path, int from, int[] costs) {
    Arrays.fill(costs, 255);
    for (int history : path.histories) {
      for (int s = 0; s < costs.length; s++) {
        costs[s] += model.backOff()[history] & 0xff;
      }
      int end = model.firstChild()[history + 1];
      int child = model.childFrom(history, from);
      for (; child < end && model.symbol()[child] < from + costs.length; child++) {
        costs[model.symbol()[child] - from] = model.cost()[child] & 0xff;
      }
    }
  }

  private int[] histories(Path before, int symbol) {
    int[] histories = new int[before.histories.length + 1];
    int length = 1;
    for (int history : before.histories) {
      int child = model.childFrom(history, symbol);
      if (child == model.firstChild()[history + 1] || model.symbol()[child] != symbol) {
        break;
      }
      histories[length++] = child;
    }
    return Arrays.copyOf(histories, length);
  }

  private List<String> phones(Path last) {
    List<String> phones = new ArrayList<>();
    for (Path path = last; path != null; path = path.before) {
      if (path.symbol >= GraphoneModel.FIRST_GRAPHONE) {
        int code = model.graphones()[path.symbol - GraphoneModel.FIRST_GRAPHONE];
        int size = LetterAligner.SIZE;
        for (int phone : new int[] {code / size % size, code % size}) {
          if (phone > 0) {
            phones.add(PhoneSet.CMU_PHONES.get(phone - 1));
          }
        }
      }
    }
    return phones;
  }

  private static final class Standard {
    static final LetterToSound INSTANCE =
        new LetterToSound(
            GraphoneModel.read(Resources.bytes(LetterToSound.class, "letter-to-sound.bin")));

    private Standard() {}
  }
}
