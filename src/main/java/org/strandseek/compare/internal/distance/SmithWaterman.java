package org.strandseek.compare.internal.distance;

import static org.strandseek.compare.internal.distance.Prices.least;

import java.util.Arrays;
import org.strandseek.edit.internal.Span;

/** Where the best local alignment ends, by Smith and Waterman's DP with a column at a time. */
final class SmithWaterman {
  /** A cost, and how many letters of A and of B lie up to the end of the alignment that has it. */
  record End(long cost, int lettersOfA, int lettersOfB) {}

  private final Prices prices;

  // By row: the best way to the cell, the best that ends in a deletion, and A's row of prices.
  private final long[] any;
  private final long[] deleting;
  private final int[] rows;

  private SmithWaterman(Prices prices, Span a, boolean backward) {
    this.prices = prices;
    any = new long[a.length()];
    deleting = new long[a.length()];
    rows = new int[a.length()];
    Arrays.fill(deleting, prices.open);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = prices.row(a.at(i, backward));
    }
  }

  /** The first best end by B and then by A. The search stops at one that costs {@code enough}. */
  static End bestEnd(Prices prices, Span a, Span b, boolean backward, long enough) {
    SmithWaterman table = new SmithWaterman(prices, a, backward);
    End best = new End(0, 0, 0);
    for (int j = 0; j < b.length() && best.cost > enough; j++) {
      long cost = table.advance(b.at(j, backward) & 0xFF);
      if (cost < best.cost) {
        best = new End(cost, table.firstWith(cost) + 1, j + 1);
      }
    }
    return best;
  }

  /** Computes the next column and returns its least cost. */
  private long advance(int letter) {
    long[] any = this.any;
    long[] deleting = this.deleting;
    long open = prices.open;
    long diagonal = 0;
    long inserted = 0;
    long best = 0;
    for (int i = 0; i < any.length; i++) {
      long left = any[i];
      deleting[i] = least(deleting[i], left + open) + prices.deletion;
      long other = least(least(diagonal + prices.pairs[rows[i] + letter], 0), deleting[i]);
      any[i] = least(other, inserted);
      inserted = least(inserted, other + open) + prices.insertion;
      best = least(best, other);
      diagonal = left;
    }
    return best;
  }

  private int firstWith(long cost) {
    int row = 0;
    while (any[row] != cost) {
      row++;
    }
    return row;
  }
}
