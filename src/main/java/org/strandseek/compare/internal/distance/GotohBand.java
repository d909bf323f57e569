package org.strandseek.compare.internal.distance;

import static org.strandseek.compare.internal.distance.Prices.least;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;

/**
 * Gotoh's recurrence, row by row, on only those cells through which a path within a bound can pass:
 * whose cost so far, plus the least that the rest can cost, is within it. Values are exact on such
 * paths and too high elsewhere. Reusable.
 *
 * <p>A cell holds its cost less i insertions and j deletions, so that a gap grows for free.
 */
final class GotohBand {
  private static final long FAR = Long.MAX_VALUE / 4;

  /** From this many columns on, vector instructions are worth their set-up. */
  private static final int WIDE = 128;

  private final Prices prices;
  private final boolean backward;

  // By column: the best way to the cell, the best that ends in an insertion, and B's letter.
  private long[] any = new long[0];
  private long[] inserting = new long[0];
  private byte[] letters = new byte[0];

  // For wide rows only.
  private long[] scratch = new long[0];
  private @Nullable Profiles profiles;

  /** The best way to the next column that ends in a deletion. */
  private long deleting;

  // The band is the columns [first, end) of this row.
  private int row;
  private int first;
  private int end;

  /** Both sequences are read from their ends if {@code backward}. */
  GotohBand(Prices prices, boolean backward) {
    this.prices = prices;
    this.backward = backward;
  }

  /**
   * Computes the first {@code count} rows; false if no path within the bound gets that far. An
   * insertion at the very start opens for {@code firstOpen}.
   */
  boolean run(Span a, Span b, Extent extent, int count, long firstOpen, long bound) {
    if (profiles != null) {
      profiles.clear();
    }
    row = 0;
    first = 0;
    end = 0;
    do {
      append(b, -end * prices.deletion);
    } while (extent == Extent.INFIX && end <= b.length());
    inserting[0] = firstOpen;
    deleting = prices.open;
    boolean allOfB = extent == Extent.GLOBAL;
    while (move(a, b, allOfB, bound) && row < count) {
      if (end <= b.length()) {
        append(b, FAR);
      }
      byte letter = a.at(row++, backward);
      long[] profile = end - first < WIDE ? null : profile(letter);
      if (profile == null) {
        fill(prices.row(letter));
      } else {
        fillWide(profile);
      }
    }
    return first < end;
  }

  int row() {
    return row;
  }

  int first() {
    return first;
  }

  int end() {
    return end;
  }

  /** The cost of a column of the band, in the last row computed. */
  long cost(int column) {
    return any[column] + gaps(column);
  }

  /** The same for a path that ends in an insertion. */
  long costInserting(int column) {
    return inserting[column] + gaps(column);
  }

  /** The first column with the least cost. */
  int cheapest() {
    int best = first;
    for (int column = first + 1; column < end; column++) {
      best = cost(column) < cost(best) ? column : best;
    }
    return best;
  }

  /** The least by which a path to the last row computed costs more than its floor. */
  long leastExcess() {
    long least = Long.MAX_VALUE;
    for (int column = first; column < end; column++) {
      least = Math.min(least, cost(column) - prices.floor(row, column, true));
    }
    return least;
  }

  private long gaps(int column) {
    return row * prices.insertion + column * prices.deletion;
  }

  /**
   * Follows a deletion out of the band, and drops hopeless cells at both edges; false if all are.
   */
  private boolean move(Span a, Span b, boolean allOfB, long bound) {
    while (end <= b.length() && deleting + rest(a, b, end, allOfB) <= bound) {
      append(b, deleting);
    }
    while (first < end && any[first] + rest(a, b, first, allOfB) > bound) {
      first++;
    }
    while (first < end && any[end - 1] + rest(a, b, end - 1, allOfB) > bound) {
      end--;
    }
    return first < end;
  }

  /** The least that a whole path costs beyond the value of its cell in this row. */
  private long rest(Span a, Span b, int column, boolean allOfB) {
    return gaps(column) + prices.floor(a.length() - row, b.length() - column, allOfB);
  }

  private void append(Span b, long value) {
    if (end == any.length) {
      grow((int) Math.min(b.length() + 1L, 2L * end + 64));
    }
    any[end] = value;
    inserting[end] = FAR;
    letters[end] = end == 0 ? 0 : b.at(end - 1, backward);
    end++;
  }

  private void grow(int size) {
    any = Arrays.copyOf(any, size);
    inserting = Arrays.copyOf(inserting, size);
    letters = Arrays.copyOf(letters, size);
  }

  private long @Nullable [] profile(byte letter) {
    if (profiles == null) {
      profiles = new Profiles(prices);
    }
    return profiles.of(letter, letters, first, end);
  }

  /** The plain form: one row, the best deletion carried from cell to cell. */
  private void fill(int pairsAt) {
    long[] any = this.any;
    long[] inserting = this.inserting;
    byte[] letters = this.letters;
    long[] pairs = prices.pairs;
    long open = prices.open;
    long saved = prices.insertion + prices.deletion;
    long diagonal = FAR;
    long deleted = FAR;
    for (int j = first, to = end; j < to; j++) {
      long above = any[j];
      long inserted = least(inserting[j], above + open);
      long other = least(diagonal + pairs[pairsAt + (letters[j] & 0xFF)], inserted);
      inserting[j] = inserted;
      any[j] = least(other, deleted);
      deleted = least(deleted, other + open);
      diagonal = above - saved;
    }
    deleting = deleted;
  }

  /** The same with all that does not depend on the cell before in loops of its own. */
  private void fillWide(long[] profile) {
    if (scratch.length < end) {
      scratch = new long[any.length];
    }
    scratch[first] = FAR;
    System.arraycopy(any, first, scratch, first + 1, end - first - 1);
    RowKernels.descend(any, inserting, scratch, profile, prices.open, first, end);
    RowKernels.runningLeast(any, scratch, first, end);
    RowKernels.delete(any, scratch, prices.open, first, end);
    deleting = scratch[end - 1] + prices.open;
  }
}
