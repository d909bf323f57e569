package org.strandseek.compare.internal.distance;

import java.util.Arrays;

/**
 * What the steps of an alignment cost. A gap of n letters costs {@link #open} and n times its
 * kind's price. Scores are negative costs. Immutable.
 */
public final class Prices {
  /** Costs are whole thousandths, so that halves and tenths add up exactly. */
  public static final long UNIT = 1000;

  /** A matrix has a row and a column for each ASCII character. */
  public static final int MATRIX_SIDE = 128;

  final long open;
  final long insertion;
  final long deletion;

  /** The letter a of A against b of B costs {@code pairs[row(a) + b]}. */
  final long[] pairs;

  private final int firstRow;
  private final int rowStep;
  private final long cheapestPair;

  private Prices(
      long[] pairs, int firstRow, int rowStep, long open, long insertion, long deletion) {
    this.pairs = pairs;
    this.firstRow = firstRow;
    this.rowStep = rowStep;
    this.open = open;
    this.insertion = insertion;
    this.deletion = deletion;
    long cheapest = Long.MAX_VALUE;
    for (long pair : pairs) {
      cheapest = Math.min(cheapest, pair);
    }
    cheapestPair = cheapest;
  }

  /** Equal letters are free. Each row is the one before shifted by one, so they can overlap. */
  public static Prices uniform(long substitution, long open, long insertion, long deletion) {
    long[] pairs = new long[511];
    Arrays.fill(pairs, substitution);
    pairs[255] = 0;
    return new Prices(pairs, 255, -1, open, insertion, deletion);
  }

  /** Takes the costs row by row, a row for each letter of A. */
  public static Prices ofMatrix(long[] pairs, long open, long extend) {
    return new Prices(pairs, 0, MATRIX_SIDE, open, extend, extend);
  }

  int row(byte letterOfA) {
    return firstRow + rowStep * (letterOfA & 0xFF);
  }

  long pair(byte letterOfA, byte letterOfB) {
    return pairs[row(letterOfA) + (letterOfB & 0xFF)];
  }

  /** Whether these are Levenshtein's. */
  boolean areUnit() {
    return rowStep < 0 && pairs[0] == UNIT && open == 0 && insertion == UNIT && deletion == UNIT;
  }

  public boolean gapsAreAlike() {
    return insertion == deletion;
  }

  /** No alignment of m letters of A with n of B, or with a part of those, costs less. */
  long floor(long m, long n, boolean allOfB) {
    return allOfB
        ? m * insertion
            + n * deletion
            + Math.min(m, n) * Math.min(0, cheapestPair - insertion - deletion)
        : m * Math.min(insertion, cheapestPair);
  }

  /** What a few edits add to the floor: the first margin of a search that widens. */
  long fewEdits() {
    return 8 * Math.max(UNIT, open + insertion + deletion - Math.min(0, cheapestPair));
  }

  /** Math.min on longs compiles to a branch, which the DP's loops would mispredict. */
  static long least(long a, long b) {
    // Plainly: a < b ? a : b.
    long difference = a - b;
    return b + (difference & difference >> 63);
  }
}
