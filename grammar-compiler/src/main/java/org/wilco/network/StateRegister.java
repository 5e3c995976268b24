package org.wilco.network;

import java.util.Arrays;

/**
 * A hash table from runs of ints to states. It makes no object for a key, since it holds millions.
 */
final class StateRegister {
  /** For each entry its state, the length of its key, and the key. Index 0 is unused. */
  private int[] entries = new int[256];

  private int used = 1;

  /** Open addressing: the index of an entry, or 0. */
  private int[] table = new int[64];

  private int size;

  /** The state of the key {@code ints[from]} up to {@code ints[to]}, or -1. */
  int find(int[] ints, int from, int to) {
    int entry = table[slot(ints, from, to)];
    return entry == 0 ? -1 : entries[entry];
  }

  void add(int[] ints, int from, int to, int state) {
    if (used + 2 + to - from > entries.length) {
      entries = Arrays.copyOf(entries, used + 2 + to - from + used / 2);
    }
    table[slot(ints, from, to)] = used;
    entries[used++] = state;
    entries[used++] = to - from;
    System.arraycopy(ints, from, entries, used, to - from);
    used += to - from;
    if (2 * ++size > table.length) {
      table = new int[2 * table.length];
      for (int entry = 1; entry < used; entry = end(entry)) {
        table[slot(entries, entry + 2, end(entry))] = entry;
      }
    }
  }

  private int slot(int[] ints, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + ints[i]) * 0x9e3779b1;
      hash ^= hash >>> 15;
    }
    int slot = hash & (table.length - 1);
    while (table[slot] != 0
        && !Arrays.equals(entries, table[slot] + 2, end(table[slot]), ints, from, to)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int end(int entry) {
    return entry + 2 + entries[entry + 1];
  }
}
