package org.strandseek.align.internal.affine;

import java.util.Arrays;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Gotoh's alignment within a band of diagonals, with two rates for gaps. It starts at the first
 * letters of read and text, so a band must hold diagonal 0. Letters match if their bytes are equal.
 */
public final class AffineBand {
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  private final AffineScores scores;

  // By column, which counts the text's letters taken: the last of them, the row's best scores, the
  // same one column on, and the best scores that end in an insertion at either rate.
  private int[] letters = new int[0];
  private int[] best = new int[0];
  private int[] diagonal = new int[0];
  private int[] inserting = new int[0];
  private int[] longInserting = new int[0];

  /** The band's part of every row, from which the traceback works out the moves. */
  private int[] rows = new int[0];

  public AffineBand(AffineScores scores) {
    this.scores = scores;
  }

  /**
   * The best extension, if it scores more than one that is known; of equals, the shortest. It is
   * given up where a row beyond the known one falls more than {@code drop} below the peak.
   */
  public Reach extend(Stretch read, Stretch text, Band band, int drop, Reach known) {
    int m = read.length();
    int n = text.length();
    startRows(text, band);
    Reach reach = known;
    int peak = 0;
    for (int i = 1; i <= m && i + band.lowest() <= n; i++) {
      int from = Math.max(0, i + band.lowest());
      int highest = nextRow(read.at(i - 1), from, Math.min(n, i + band.highest()) + 1);
      int score = i == m ? highest : highest - scores.clip();
      if (score > reach.score()) {
        int column = from;
        while (best[column] != highest) {
          column++;
        }
        reach = new Reach(i, column, score);
      }
      peak = Math.max(peak, highest);
      boolean beaten = highest + (m - i) * scores.match() <= reach.score();
      if (beaten || (i >= known.read() && highest < peak - drop)) {
        break;
      }
    }
    return reach;
  }

  /**
   * The best alignment of all of the read with all of the text, whose last diagonal the band must
   * hold. Traced from the end, preferring a pair of letters, so its gaps are leftmost.
   */
  public CigarBuilder global(Stretch read, Stretch text, Band band) {
    int size = Math.multiplyExact(read.length() + 1, band.width());
    if (rows.length < size) {
      rows = new int[size];
    }
    startRows(text, band);
    for (int i = 0; i <= read.length(); i++) {
      int from = Math.max(0, i + band.lowest());
      int to = Math.min(text.length(), i + band.highest()) + 1;
      if (i > 0) {
        nextRow(read.at(i - 1), from, to);
      }
      System.arraycopy(best, from, rows, cell(band, i, from), to - from);
    }
    return traceBack(read, text, band);
  }

  private void startRows(Stretch text, Band band) {
    int columns = text.length() + 1;
    if (best.length <= columns) {
      letters = new int[2 * columns];
      best = new int[2 * columns];
      diagonal = new int[2 * columns];
      inserting = new int[2 * columns];
      longInserting = new int[2 * columns];
    }
    for (int j = 1; j < columns; j++) {
      letters[j] = text.at(j - 1);
    }
    Arrays.fill(best, 0, columns, IMPOSSIBLE);
    Arrays.fill(inserting, 0, columns, IMPOSSIBLE);
    Arrays.fill(longInserting, 0, columns, IMPOSSIBLE);
    diagonal[0] = IMPOSSIBLE;
    best[0] = 0;
    delete(0, Math.min(columns, band.highest() + 1));
  }

  /** Moves columns {@code [from, to)} a row down, and returns their highest score. */
  private int nextRow(byte letter, int from, int to) {
    AffineKernels.insert(inserting, best, scores.open(), scores.extend(), from, to);
    AffineKernels.insert(longInserting, best, scores.longOpen(), scores.longExtend(), from, to);
    AffineKernels.pair(
        best,
        diagonal,
        inserting,
        longInserting,
        letters,
        letter,
        scores.match(),
        scores.mismatch(),
        from,
        to);
    return delete(from, to);
  }

  /**
   * Adds deletions to a row. Two in a row never beat one, so they open from the scores without
   * them, which keeps the chain from cell to cell short.
   */
  private int delete(int from, int to) {
    int deleting = IMPOSSIBLE;
    int longDeleting = IMPOSSIBLE;
    int highest = IMPOSSIBLE;
    for (int j = from; j < to; j++) {
      int score = best[j];
      best[j] = diagonal[j + 1] = Math.max(score, Math.max(deleting, longDeleting));
      deleting = Math.max(deleting, score - scores.open()) - scores.extend();
      longDeleting = Math.max(longDeleting, score - scores.longOpen()) - scores.longExtend();
      highest = Math.max(highest, score);
    }
    return highest;
  }

  private static int cell(Band band, int row, int column) {
    return row * band.width() + column - row - band.lowest();
  }

  private CigarBuilder traceBack(Stretch read, Stretch text, Band band) {
    CigarBuilder columns = new CigarBuilder();
    int i = read.length();
    int j = text.length();
    while (i > 0 && j > 0) {
      int pair = scores.pair(read.at(i - 1), text.at(j - 1));
      if (rows[cell(band, i, j)] == rows[cell(band, i - 1, j - 1)] + pair) {
        columns.add(pair > 0 ? '=' : 'X', 1);
        i--;
        j--;
        continue;
      }
      int inserted = gapEndingAt(band, i, j, 1, 0, Math.min(i, band.highest() - (j - i)));
      int deleted =
          inserted > 0 ? 0 : gapEndingAt(band, i, j, 0, 1, Math.min(j, j - i - band.lowest()));
      columns.add('I', inserted).add('D', deleted);
      i -= inserted;
      j -= deleted;
    }
    return columns.add('I', i).add('D', j).reverse();
  }

  /** The shortest gap, going up or left, that explains a cell's score; 0 if none does. */
  private int gapEndingAt(Band band, int i, int j, int up, int left, int longest) {
    int score = rows[cell(band, i, j)];
    for (int length = 1; length <= longest; length++) {
      if (rows[cell(band, i - up * length, j - left * length)] - scores.gap(length) == score) {
        return length;
      }
    }
    return 0;
  }
}
