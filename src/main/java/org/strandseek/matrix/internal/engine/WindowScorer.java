package org.strandseek.matrix.internal.engine;

import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;

/**
 * Scores every window for one matrix, on both strands at once and four positions a look-up. A sum
 * holds the plus strand's penalty in its low half and the minus strand's in its high half; neither
 * is negative or large, so they never meet.
 */
final class WindowScorer {
  /** How many tetramers past a window's end are read, though they count for nothing. */
  static final int OVERHANG = 12;

  /** For each group of four positions, by tetramer. There is a multiple of three of them. */
  private final long[][] tables;

  WindowScorer(Weights plus) {
    Weights minus = plus.reverseComplement();
    tables = new long[(plus.width() + 11) / 12 * 3][256];
    for (int group = 0; 4 * group < plus.width(); group++) {
      int[] low = tetramerPenalties(plus, 4 * group);
      int[] high = tetramerPenalties(minus, 4 * group);
      for (int code = 0; code < 256; code++) {
        tables[group][code] = (long) high[code] << 32 | low[code];
      }
    }
  }

  /** Each tetramer's penalty at four positions. One that the matrix lacks costs nothing. */
  static int[] tetramerPenalties(Weights weights, int first) {
    int[] sums = new int[256];
    for (int position = first, known = 1; position < first + 4; position++, known *= 4) {
      boolean inside = position >= 0 && position < weights.width();
      for (int code = 4 * known - 1; code >= 0; code--) {
        sums[code] = sums[code >> 2] + (inside ? weights.penalty(position, code & 3) : 0);
      }
    }
    return sums;
  }

  /** Writes the sums of {@code count} windows, the first of which begins at {@code codes[from]}. */
  void score(byte[] codes, int from, int count, long[] sums) {
    for (int group = 0; group < tables.length; group += 3) {
      long[] a = tables[group];
      long[] b = tables[group + 1];
      long[] c = tables[group + 2];
      long kept = group == 0 ? 0 : -1;
      int at = from + 4 * group;
      for (int i = 0; i < count; i++) {
        sums[i] =
            (sums[i] & kept)
                + a[codes[at + i] & 0xFF]
                + b[codes[at + i + 4] & 0xFF]
                + c[codes[at + i + 8] & 0xFF];
      }
    }
  }

  static int penalty(long sum, Strand strand) {
    return (int) (strand == Strand.PLUS ? sum : sum >>> 32);
  }
}
