package org.strandseek.find.internal.engine;

import org.strandseek.search.internal.plane.BaseRows;
import org.strandseek.search.internal.plane.PlaneKernels;

/**
 * One column of Myers's bit vectors in many lanes of 32 rows, in the form of {@link PlaneKernels}.
 * It takes several loops because C2 does not vectorise a long one.
 */
final class LaneKernels {
  private LaneKernels() {}

  /** The rows that match each lane's letter, which is bit {@code column} of the planes. */
  static void match(int[] equal, int[] low, int[] high, int column, BaseRows rows, int n) {
    int always = (int) rows.always();
    int ifLow = (int) rows.ifLow();
    int ifHigh = (int) rows.ifHigh();
    int ifBoth = (int) rows.ifBoth();
    int up = 31 - column;
    for (int i = 0; i < n; i++) {
      // Plainly: all ones if the bit of this column is set, else 0.
      int lowSet = low[i] << up >> 31;
      int highSet = high[i] << up >> 31;
      equal[i] = BaseRows.allowing(lowSet, highSet, always, ifLow, ifHigh, ifBoth);
    }
  }

  /** Puts these rows instead where the letter is not a base. */
  static void matchOthers(int[] equal, int[] other, int column, int rows, int n) {
    int up = 31 - column;
    for (int i = 0; i < n; i++) {
      // Plainly: if (the bit of this column is set in other[i]) equal[i] = rows.
      equal[i] ^= (equal[i] ^ rows) & (other[i] << up >> 31);
    }
  }

  /** Moves one column on. The change in the last row, which is the top bit, replaces equal. */
  static void advance(int[] equal, int[] plus, int[] minus, int n) {
    for (int i = 0; i < n; i++) {
      int pv = plus[i];
      int x = equal[i] | minus[i];
      int diagonal = (((x & pv) + pv) ^ pv) | x;
      int ph = minus[i] | ~(diagonal | pv);
      int mh = pv & diagonal;
      equal[i] = (ph >>> 31) - (mh >>> 31);
      plus[i] = (mh << 1) | ~(diagonal | (ph << 1));
      minus[i] = (ph << 1) & diagonal;
    }
  }

  /** Adds the change to each score, and shifts its sign into the top of the marks. */
  static void score(int[] scores, int[] marks, int[] change, int n) {
    for (int i = 0; i < n; i++) {
      int score = scores[i] + change[i];
      scores[i] = score;
      marks[i] = marks[i] >>> 1 | (score & Integer.MIN_VALUE);
    }
  }
}
