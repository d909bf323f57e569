package org.strandseek.compare.internal.distance;

import static org.strandseek.compare.internal.distance.Prices.least;

/**
 * A row of {@link GotohBand} over the columns {@code [from, to)}, in three loops. C2 vectorises
 * two.
 */
final class RowKernels {
  private RowKernels() {}

  /** The best way to each cell from the row above. */
  static void descend(
      long[] any, long[] inserting, long[] diagonal, long[] pairs, long open, int from, int to) {
    for (int j = from; j < to; j++) {
      long inserted = least(inserting[j], any[j] + open);
      inserting[j] = inserted;
      any[j] = least(diagonal[j] + pairs[j], inserted);
    }
  }

  /** The least value up to each cell: the best place for a deletion to begin. */
  static void runningLeast(long[] any, long[] least, int from, int to) {
    long running = any[from];
    for (int j = from; j < to; j++) {
      running = any[j] < running ? any[j] : running;
      least[j] = running;
    }
  }

  /** Takes that deletion where it is better. */
  static void delete(long[] any, long[] origins, long open, int from, int to) {
    for (int j = from; j < to; j++) {
      any[j] = least(any[j], origins[j] + open);
    }
  }
}
