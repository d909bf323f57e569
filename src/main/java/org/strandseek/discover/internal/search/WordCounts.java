package org.strandseek.discover.internal.search;

/** How many sequences have each word. A repeat within one sequence counts once. */
final class WordCounts {
  /** For each word, {@code last << 32 | count}: the last sequence that had it, from 1. */
  private final long[] cells;

  WordCounts(int words) {
    cells = new long[words];
  }

  /** The sequences must come in rising order. */
  void add(int word, int sequence) {
    long mark = (sequence + 1L) << 32;
    long cell = cells[word];
    // if (last != sequence + 1) count++
    cells[word] = mark | ((int) cell + ((cell - mark) >>> 63));
  }

  int words() {
    return cells.length;
  }

  int sequencesWith(int word) {
    return (int) cells[word];
  }
}
