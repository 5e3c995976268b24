package org.wilco.bridge.internal.audition;

import java.util.ArrayList;
import java.util.List;

/** The words said from {@code saidFrom} up to {@code saidTo}, and those heard in their place. */
record Difference(int saidFrom, int saidTo, int heardFrom, int heardTo) {
  /** What stands between the most words that both have in the same order; one by one, if it can. */
  static List<Difference> between(List<String> said, List<String> heard) {
    int[][] sharedFrom = new int[said.size() + 1][heard.size() + 1];
    for (int i = said.size() - 1; i >= 0; i--) {
      for (int j = heard.size() - 1; j >= 0; j--) {
        sharedFrom[i][j] =
            said.get(i).equalsIgnoreCase(heard.get(j))
                ? 1 + sharedFrom[i + 1][j + 1]
                : Math.max(sharedFrom[i + 1][j], sharedFrom[i][j + 1]);
      }
    }
    List<Difference> differences = new ArrayList<>();
    for (int i = 0, j = 0; i <= said.size(); i++, j++) {
      int saidFrom = i;
      int heardFrom = j;
      while (sharedFrom[i][j] > 0 && !said.get(i).equalsIgnoreCase(heard.get(j))) {
        if (sharedFrom[i + 1][j + 1] == sharedFrom[i][j]) {
          i++;
          j++;
        } else if (sharedFrom[i + 1][j] == sharedFrom[i][j]) {
          i++;
        } else {
          j++;
        }
      }
      if (sharedFrom[i][j] == 0) {
        i = said.size();
        j = heard.size();
      }
      if (i - saidFrom == j - heardFrom) {
        for (int k = 0; k < i - saidFrom; k++) {
          differences.add(
              new Difference(saidFrom + k, saidFrom + k + 1, heardFrom + k, heardFrom + k + 1));
        }
      } else {
        differences.add(new Difference(saidFrom, i, heardFrom, j));
      }
    }
    return differences;
  }
}
