package org.strandseek.align.internal.affine;

import static org.strandseek.align.internal.affine.AffineScores.better;

/** The part of a row of {@link AffineBand} whose cells are independent, in vector lanes. */
final class AffineKernels {
  private AffineKernels() {}

  /** Moves one gap state a row down: an insertion goes on, or opens after the cell above. */
  static void insert(int[] inserting, int[] above, int open, int extend, int from, int to) {
    for (int j = from; j < to; j++) {
      inserting[j] = better(inserting[j], above[j] - open) - extend;
    }
  }

  /** Each cell's best score that does not end in a deletion. */
  static void pair(
      int[] best,
      int[] diagonal,
      int[] inserting,
      int[] longInserting,
      int[] text,
      int letter,
      int match,
      int mismatch,
      int from,
      int to) {
    for (int j = from; j < to; j++) {
      // Plainly: text[j] == letter ? match : -mismatch.
      int pair = (((text[j] ^ letter) - 1) >> 31 & (match + mismatch)) - mismatch;
      best[j] = better(diagonal[j] + pair, better(inserting[j], longInserting[j]));
    }
  }
}
