package org.strandseek.index.internal;

/**
 * Stretches of a reference, ascending and apart, each marked with a letter.
 *
 * @param words two for each run: its start; its end above its letter's byte
 */
record Runs(Region words) {
  long count() {
    return words.count() / 2;
  }

  long start(long run) {
    return words.get(2 * run);
  }

  long end(long run) {
    return words.get(2 * run + 1) >>> 8;
  }

  byte letter(long run) {
    return (byte) words.get(2 * run + 1);
  }

  /** The first run that ends after a position, or {@link #count}. */
  long firstEndingAfter(long position) {
    long low = 0;
    long high = count();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (end(middle) > position) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Whether there is such a run and it starts before a position. */
  boolean startsBefore(long run, long position) {
    return run < count() && start(run) < position;
  }
}
