package org.strandseek.edit.internal;

import java.util.Arrays;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/**
 * The one alignment reported for a hit whose edit distance is known: traced back from its end,
 * preferring a match or mismatch, then an insertion, then a deletion.
 *
 * <p>Only the diagonals that a path of that cost can touch are filled, and a cell keeps two bits.
 */
public final class Traceback {
  private static final int DIAGONAL = 0;
  private static final int INSERTION = 1;
  private static final int DELETION = 2;
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final Symbols symbols;
  private int[] costs = new int[0];
  private long[] moves = new long[0];

  public Traceback(Symbols symbols) {
    this.symbols = symbols;
  }

  /**
   * Adds to {@code cigar}, last operation first, the alignment of m pattern letters with n text
   * letters at the given distance.
   */
  public void trace(
      byte[] pattern,
      int from,
      int m,
      byte[] text,
      int at,
      int n,
      int distance,
      CigarBuilder cigar) {
    int spare = (distance - Math.abs(n - m)) / 2;
    int lowest = Math.min(0, n - m) - spare;
    int width = Math.abs(n - m) + 2 * spare + 1;
    if (width == 1) {
      traceUngapped(pattern, from, text, at, m, cigar);
      return;
    }
    fill(pattern, from, m, text, at, n, lowest, width);
    int i = m;
    int j = n;
    while (i > 0 && j > 0) {
      long cell = (long) (i - 1) * width + j - i - lowest;
      int move = (int) (moves[(int) (cell >>> 5)] >>> (2 * cell)) & 3;
      if (move == DIAGONAL) {
        cigar.add(symbols.matches(pattern[from + --i], text[at + --j]) ? '=' : 'X', 1);
      } else if (move == INSERTION) {
        cigar.add('I', 1);
        i--;
      } else {
        cigar.add('D', 1);
        j--;
      }
    }
    cigar.add('I', i).add('D', j);
  }

  /** Adds, last operation first, the alignment that has substitutions only. */
  public void traceUngapped(
      byte[] pattern, int from, byte[] text, int at, int length, CigarBuilder cigar) {
    int runEnd = length;
    for (int i = length - 1; i >= 0; i--) {
      if (!symbols.matches(pattern[from + i], text[at + i])) {
        cigar.add('=', runEnd - i - 1).add('X', 1);
        runEnd = i;
      }
    }
    cigar.add('=', runEnd);
  }

  /** {@code costs[d]} is the current row's cell on diagonal {@code lowest + d}. */
  private void fill(
      byte[] pattern, int from, int m, byte[] text, int at, int n, int lowest, int width) {
    int words = (int) (((long) m * width + 31) >>> 5);
    if (moves.length < words) {
      moves = new long[words];
    }
    Arrays.fill(moves, 0, words, 0);
    if (costs.length <= width) {
      costs = new int[width + 1];
    }
    for (int d = 0; d <= width; d++) {
      costs[d] = lowest + d < 0 || d == width ? FAR : lowest + d;
    }
    for (int i = 1; i <= m; i++) {
      int left = FAR;
      for (int d = Math.max(0, -i - lowest); d < width && i + lowest + d <= n; d++) {
        int j = i + lowest + d;
        int cost =
            j == 0
                ? FAR
                : costs[d] + (symbols.matches(pattern[from + i - 1], text[at + j - 1]) ? 0 : 1);
        long move = DIAGONAL;
        if (costs[d + 1] + 1 < cost) {
          cost = costs[d + 1] + 1;
          move = INSERTION;
        }
        if (left + 1 < cost) {
          cost = left + 1;
          move = DELETION;
        }
        long cell = (long) (i - 1) * width + d;
        moves[(int) (cell >>> 5)] |= move << (2 * cell);
        costs[d] = cost;
        left = cost;
      }
    }
  }
}
