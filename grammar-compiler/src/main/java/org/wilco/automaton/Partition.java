package org.wilco.automaton;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * The numbers from 0 in blocks that can be split, in time that depends on the marked ones alone.
 */
final class Partition {
  /** Block {@code b} is {@code elements[begin[b]]} up to {@code elements[end[b]]}, marked first. */
  private final int[] elements;

  private final int[] begin;
  private final int[] end;
  private final int[] marked;
  private final int[] place;
  private final int[] block;
  private final int[] touched;
  private int touchedCount;
  private int blocks;

  /** Starts with one block for each value of {@code key}. */
  Partition(int size, IntToLongFunction key) {
    elements = new int[size];
    begin = new int[size];
    end = new int[size];
    marked = new int[size];
    place = new int[size];
    block = new int[size];
    touched = new int[size];
    Map<Long, Integer> blockOfKey = new HashMap<>();
    for (int element = 0; element < size; element++) {
      // The odd factor keeps keys distinct, and spreads those whose two halves would cancel.
      long spread = key.applyAsLong(element) * 0x9e3779b97f4a7c15L;
      block[element] = blockOfKey.computeIfAbsent(spread, unused -> blocks++);
      end[block[element]]++;
    }
    for (int b = 1; b < blocks; b++) {
      begin[b] = begin[b - 1] + end[b - 1];
    }
    System.arraycopy(begin, 0, end, 0, blocks);
    for (int element = 0; element < size; element++) {
      put(element, end[block[element]]++);
    }
  }

  int blockCount() {
    return blocks;
  }

  int blockOf(int element) {
    return block[element];
  }

  int size(int b) {
    return end[b] - begin[b];
  }

  int element(int b, int i) {
    return elements[begin[b] + i];
  }

  /** Marks an element, at most once between splits. */
  void mark(int element) {
    int b = block[element];
    int front = begin[b] + marked[b];
    put(elements[front], place[element]);
    put(element, front);
    if (marked[b]++ == 0) {
      touched[touchedCount++] = b;
    }
  }

  /** Parts the marked from the unmarked in each block. The smaller part becomes a new block. */
  void split() {
    while (touchedCount > 0) {
      int b = touched[--touchedCount];
      int border = begin[b] + marked[b];
      marked[b] = 0;
      if (border == end[b]) {
        continue;
      }
      if (border - begin[b] <= end[b] - border) {
        addBlock(begin[b], border);
        begin[b] = border;
      } else {
        addBlock(border, end[b]);
        end[b] = border;
      }
    }
  }

  private void addBlock(int from, int to) {
    begin[blocks] = from;
    end[blocks] = to;
    for (int i = from; i < to; i++) {
      block[elements[i]] = blocks;
    }
    blocks++;
  }

  private void put(int element, int at) {
    elements[at] = element;
    place[element] = at;
  }
}
