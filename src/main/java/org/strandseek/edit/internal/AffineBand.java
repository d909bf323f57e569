package org.strandseek.edit.internal;

import java.util.Arrays;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/**
 * Gotoh's affine-gap alignment of a read within a band of diagonals, with BWA's scores. The
 * traceback runs from the end and prefers a match or mismatch, which leaves gaps leftmost.
 */
public final class AffineBand {
  public static final int MATCH = 1;
  public static final int MISMATCH = 4;

  /** A gap of n letters costs GAP_OPEN + n x GAP_EXTEND. */
  public static final int GAP_OPEN = 6;

  public static final int GAP_EXTEND = 1;

  /** What clipping an end must gain, so that a mismatch near it is kept. No part of the score. */
  private static final int CLIP = 5;

  /** Added to the cost of every edit, makes their number count before any score. */
  private static final long EDIT_FIRST = 1L << 24;

  private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;

  // A cell's trace: how its best score arises, and which of its states continue an earlier one.
  private static final int BY_INSERTION = 1;
  private static final int BY_DELETION = 2;
  private static final int INSERTION_GOES_ON = 4;
  private static final int DELETION_GOES_ON = 8;
  private static final int BEGINS = 16;

  private final Symbols symbols;
  private long[] best = new long[0];
  private long[] inserting = new long[0];
  private byte[] trace = new byte[0];

  // The problem in hand, and the best place found to end a local alignment.
  private byte[] read = new byte[0];
  private byte[] text = new byte[0];
  private int lowest;
  private int width;
  private long endScore;
  private int endRow;
  private int endColumn;

  public AffineBand(Symbols symbols) {
    this.symbols = symbols;
  }

  /** The score of a CIGAR of {@code = X I D S}. */
  public static int score(CigarBuilder cigar) {
    int score = 0;
    for (int run = 0; run < cigar.size(); run++) {
      int length = cigar.length(run);
      score +=
          switch (cigar.operation(run)) {
            case '=' -> MATCH * length;
            case 'X' -> -MISMATCH * length;
            case 'S' -> 0;
            default -> -GAP_OPEN - GAP_EXTEND * length;
          };
    }
    return score;
  }

  /** Gives the best-scoring alignment of m with n letters among those at their known distance. */
  public void global(byte[] read, int m, byte[] text, int n, int distance, CigarBuilder cigar) {
    int spare = (distance - Math.abs(n - m)) / 2;
    prepare(read, m, text, Math.min(0, n - m) - spare, Math.abs(n - m) + 2 * spare + 1);
    for (int d = -lowest; d < width; d++) {
      int j = lowest + d;
      best[d] = j == 0 ? 0 : -GAP_OPEN - j * (GAP_EXTEND + EDIT_FIRST);
    }
    for (int i = 1; i <= m; i++) {
      fillRow(i, n, EDIT_FIRST, IMPOSSIBLE, 0);
    }
    traceBack(m, n, cigar.clear());
    cigar.reverse();
  }

  /**
   * Gives the best alignment of any part of the read, the rest soft-clipped, on the diagonals from
   * {@code lowest} on (text index less read index). Returns its start in the text, or -1 if the
   * band misses the text.
   */
  public int local(
      byte[] read, int m, byte[] text, int n, int lowest, int width, CigarBuilder cigar) {
    prepare(read, m, text, lowest, width);
    for (int i = 1; i <= m; i++) {
      fillRow(i, n, 0, i == 1 ? 0 : -CLIP, i == m ? 0 : CLIP);
    }
    if (endRow == 0) {
      return -1;
    }
    int start = traceBack(endRow, endColumn, cigar.clear().add('S', m - endRow));
    cigar.reverse();
    return start;
  }

  private void prepare(byte[] read, int m, byte[] text, int lowest, int width) {
    this.read = read;
    this.text = text;
    this.lowest = lowest;
    this.width = width;
    if (best.length <= width) {
      best = new long[width + 1];
      inserting = new long[width + 1];
    }
    if (trace.length < m * width) {
      trace = new byte[m * width];
    }
    Arrays.fill(best, 0, width + 1, IMPOSSIBLE);
    Arrays.fill(inserting, 0, width + 1, IMPOSSIBLE);
    endScore = IMPOSSIBLE / 2;
    endRow = 0;
  }

  /** Index d of the arrays is diagonal {@code lowest + d}; they hold row i - 1 and get row i. */
  private void fillRow(int i, int n, long edit, long beginning, int endCost) {
    long extend = GAP_EXTEND + edit;
    long open = GAP_OPEN + extend;
    long deleting = IMPOSSIBLE;
    long left = IMPOSSIBLE;
    byte letter = read[i - 1];
    for (int d = Math.max(0, -i - lowest), end = Math.min(width, n - i - lowest + 1);
        d < end;
        d++) {
      int j = i + lowest + d;
      int flags = beginning > best[d] ? BEGINS : 0;
      long score =
          j == 0
              ? IMPOSSIBLE
              : Math.max(beginning, best[d])
                  + (symbols.matches(letter, text[j - 1]) ? MATCH : -MISMATCH - edit);
      if (score - endCost > endScore) {
        endScore = score - endCost;
        endRow = i;
        endColumn = j;
      }
      flags |= inserting[d + 1] - extend > best[d + 1] - open ? INSERTION_GOES_ON : 0;
      flags |= deleting - extend > left - open ? DELETION_GOES_ON : 0;
      inserting[d] = Math.max(inserting[d + 1] - extend, best[d + 1] - open);
      deleting = Math.max(deleting - extend, left - open);
      left = Math.max(score, Math.max(inserting[d], deleting));
      flags |= left == score ? 0 : left == inserting[d] ? BY_INSERTION : BY_DELETION;
      best[d] = left;
      trace[(i - 1) * width + d] = (byte) flags;
    }
  }

  /** Adds the operations, last first, and returns the column at which they begin. */
  private int traceBack(int row, int column, CigarBuilder cigar) {
    int i = row;
    int j = column;
    int gap = 0;
    while (i > 0) {
      int flags = trace[(i - 1) * width + j - i - lowest];
      int move = gap != 0 ? gap : flags & (BY_INSERTION | BY_DELETION);
      if (move == BY_INSERTION) {
        cigar.add('I', 1);
        gap = (flags & INSERTION_GOES_ON) != 0 ? move : 0;
        i--;
      } else if (move == BY_DELETION) {
        cigar.add('D', 1);
        gap = (flags & DELETION_GOES_ON) != 0 ? move : 0;
        j--;
      } else {
        cigar.add(symbols.matches(read[--i], text[--j]) ? '=' : 'X', 1);
        if ((flags & BEGINS) != 0) {
          cigar.add('S', i);
          return j;
        }
      }
    }
    cigar.add('D', j);
    return 0;
  }
}
