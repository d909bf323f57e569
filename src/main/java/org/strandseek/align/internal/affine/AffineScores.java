package org.strandseek.align.internal.affine;

import org.strandseek.seq.internal.CigarBuilder;

/**
 * What an alignment scores, in quarter points, so that a letter of a long gap can cost that little.
 * All but {@code match} are costs. A gap of n letters costs the less of {@code open + n * extend}
 * and {@code longOpen + n * longExtend}.
 *
 * @param clip what leaving out an end of the read must gain; no part of the reported score
 */
public record AffineScores(
    int match, int mismatch, int open, int extend, int longOpen, int longExtend, int clip) {
  /**
   * BWA-MEM's scores, but that a gap's letters beyond 12 cost a quarter. At a half, too few reads
   * of 150 bases carry an insertion of 50 for a caller to see it.
   */
  public static final AffineScores SHORT_READS = new AffineScores(4, 16, 24, 4, 60, 1, 20);

  /**
   * For reads whose errors are many, and mostly gaps: under the others, 85% identity scores
   * nothing.
   */
  public static final AffineScores NOISY_READS = new AffineScores(4, 8, 6, 4, 60, 1, 20);

  /** More than the scores of two alignments of a short read can differ. */
  private static final int EDIT = 1 << 16;

  /** A score in whole points, as AS has it. */
  public static int points(int score) {
    return Math.floorDiv(score, 4);
  }

  public static int ofPoints(int points) {
    return 4 * points;
  }

  /** Plainly {@code Math.max(a, b)}, which Java 17 does not vectorise. */
  static int better(int a, int b) {
    return a - ((a - b) & ((a - b) >> 31));
  }

  /** Scores under which fewer edits always win, and these decide among equally many. */
  AffineScores fewestEditsFirst() {
    return new AffineScores(
        match, mismatch + EDIT, open, extend + EDIT, longOpen, longExtend + EDIT, clip);
  }

  AffineScores withClip(int cost) {
    return new AffineScores(match, mismatch, open, extend, longOpen, longExtend, cost);
  }

  int pair(byte a, byte b) {
    return a == b ? match : -mismatch;
  }

  public int gap(int length) {
    return Math.min(open + length * extend, longOpen + length * longExtend);
  }

  /** The longest deletion that costs less than {@code loss}; 0 if none does. */
  int longestDeletion(int loss) {
    return longestGap(loss, 0);
  }

  /** The same for an insertion, which also loses what its letters could score as matches. */
  int longestInsertion(int loss) {
    return longestGap(loss, match);
  }

  private int longestGap(int loss, int perLetter) {
    int most = loss - 1;
    return Math.max(
        0,
        Math.max(
            (most - open) / (extend + perLetter), (most - longOpen) / (longExtend + perLetter)));
  }

  /** The score of a CIGAR of {@code = X I D S}. */
  public int score(CigarBuilder columns) {
    int score = 0;
    for (int run = 0; run < columns.size(); run++) {
      int length = columns.length(run);
      score +=
          switch (columns.operation(run)) {
            case '=' -> match * length;
            case 'X' -> -mismatch * length;
            case 'S' -> 0;
            default -> -gap(length);
          };
    }
    return score;
  }
}
