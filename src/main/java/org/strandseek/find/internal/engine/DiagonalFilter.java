package org.strandseek.find.internal.engine;

import org.strandseek.search.internal.plane.BaseRows;
import org.strandseek.search.internal.plane.BitPlanes;

/**
 * A quick "no" for a DNA candidate with edits, from the bit planes.
 *
 * <p>An alignment with at most k edits covers the pattern with at most k + 1 runs of matches, all
 * on the 2k + 1 diagonals around the candidate's, and at most one letter between two runs. Always
 * taking the longest run on any of those diagonals gets at least as far (as in SneakySnake).
 */
final class DiagonalFilter {
  private final int k;

  /** The pattern's first letters are looked at, as many as fit a word beside the shifts. */
  private int length;

  private BaseRows rows = new BaseRows(0, 0, 0, 0, 0);
  private final long[] mismatches;

  DiagonalFilter(int k) {
    this.k = k;
    this.mismatches = new long[2 * k + 1];
  }

  /** In random text a run and its gap cover about three letters; with fewer, all would pass. */
  static boolean isUseful(int m, int k) {
    return Math.min(m, 63 - 2 * k) >= 4 * (k + 1);
  }

  void compile(byte[] letters, int from, int m) {
    length = Math.min(m, 63 - 2 * k);
    rows = BaseRows.of(letters, from, length, 0);
  }

  /** Whether the pattern may be within k edits if it starts about at a position of the planes. */
  boolean passes(BitPlanes planes, int start) {
    if (!planes.hasOnlyBases(start - k)) {
      return true;
    }
    long low = planes.lowBits(start - k);
    long high = planes.highBits(start - k);
    for (int diagonal = 0; diagonal < mismatches.length; diagonal++, low >>>= 1, high >>>= 1) {
      mismatches[diagonal] = ~rows.allowing(low, high);
    }
    return reaches(length);
  }

  /** The same for up to 32 plain bases: their low bits, and from bit 32 their high bits. */
  boolean passes(BitPlanes planes, int start, long bases, int count) {
    if (!planes.hasOnlyBases(start - k)) {
      return true;
    }
    long low = planes.lowBits(start - k);
    long high = planes.highBits(start - k);
    for (int diagonal = 0; diagonal < mismatches.length; diagonal++, low >>>= 1, high >>>= 1) {
      mismatches[diagonal] = (low ^ bases) | (high ^ bases >>> 32);
    }
    return reaches(count);
  }

  private boolean reaches(int letters) {
    // Ones for the letters covered so far. A run ends with the next mismatch, which it covers.
    long covered = 0;
    for (int run = 0; run <= k; run++) {
      long before = covered;
      for (long diagonal : mismatches) {
        long ahead = diagonal & ~before;
        covered |= ahead ^ (ahead - 1);
      }
    }
    return covered >>> letters != 0;
  }
}
