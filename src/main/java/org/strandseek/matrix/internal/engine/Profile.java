package org.strandseek.matrix.internal.engine;

import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;

/** A matrix as it reads along the forward strand, for one strand's sites. */
public final class Profile {
  private final int number;
  private final int matrix;
  private final Strand strand;
  private final Weights weights;
  private final int width;
  private final int budget;

  /** For each two positions, by their two bases. A penalty is at most 200 bits, so two fit. */
  private final char[] pairPenalties;

  Profile(int number, int matrix, Strand strand, Weights weights, int budget) {
    this.number = number;
    this.matrix = matrix;
    this.strand = strand;
    this.weights = weights;
    this.width = weights.width();
    this.budget = budget;
    this.pairPenalties = new char[(width + 1) / 2 * 16];
    for (int i = 0; i < pairPenalties.length; i++) {
      int position = i / 16 * 2;
      int second = position + 1 < width ? weights.penalty(position + 1, i & 3) : 0;
      pairPenalties[i] = (char) (weights.penalty(position, i >> 2 & 3) + second);
    }
  }

  /** Its place in the order of the rows that share a start. */
  int number() {
    return number;
  }

  /** The matrix's place in the scan's list. */
  public int matrix() {
    return matrix;
  }

  public Strand strand() {
    return strand;
  }

  Weights weights() {
    return weights;
  }

  public int width() {
    return width;
  }

  /** The highest penalty that a site may have. */
  int budget() {
    return budget;
  }

  /** The penalty of the window at a position. */
  int penalty(PackedBases bases, int start) {
    int sum = 0;
    for (int from = 0; from < pairPenalties.length; from += 256) {
      long word = bases.window(start + from / 8);
      for (int at = from; at < from + 256 && at < pairPenalties.length; at += 16, word <<= 4) {
        sum += pairPenalties[at + (int) (word >>> 60)];
      }
    }
    return sum;
  }
}
