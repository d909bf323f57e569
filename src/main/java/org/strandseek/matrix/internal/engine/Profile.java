package org.strandseek.matrix.internal.engine;

import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;

/**
 * A matrix as it reads along the forward strand, for one strand's sites.
 *
 * @param number its place in the order of the rows that share a start
 * @param matrix the matrix's place in the scan's list
 * @param budget the highest penalty that a site may have
 */
public record Profile(int number, int matrix, Strand strand, Weights weights, int budget) {
  public int width() {
    return weights.width();
  }

  /** The penalty of the window at a position. */
  int penalty(PackedBases bases, int start) {
    int sum = 0;
    for (int from = 0; from < width(); from += 32) {
      long word = bases.window(start + from);
      for (int position = from, to = Math.min(width(), from + 32); position < to; position++) {
        sum += weights.penalty(position, (int) (word >>> 62));
        word <<= 2;
      }
    }
    return sum;
  }
}
