package org.strandseek.matrix.internal.score;

import static org.strandseek.internal.Failures.require;

import java.util.Arrays;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;

/**
 * A matrix's weights as whole hundredths, so that sums are exact. A base's penalty is what it loses
 * against the best base of its position; a window's score is {@link #best} less its penalties.
 */
public final class Weights {
  /** The units in a score of 1. */
  public static final int SCALE = 100;

  public static final double USUAL_PSEUDOCOUNT = 0.1;

  /** Forgives the error of a decimal fraction in binary, as in 100 x 8.13 = 813.0000000000001. */
  private static final double SLOP = 1e-7;

  private final int[] weights;
  private final int[] penalties;
  private final int best;
  private final int worst;

  /** Takes the weight of base b at position p from {@code weights[4 p + b]}. */
  public Weights(int[] weights) {
    this.weights = weights.clone();
    this.penalties = new int[weights.length];
    int highest = 0;
    int lowest = 0;
    for (int at = 0; at < weights.length; at += 4) {
      int top = Integer.MIN_VALUE;
      int bottom = Integer.MAX_VALUE;
      for (int base = 0; base < 4; base++) {
        top = Math.max(top, weights[at + base]);
        bottom = Math.min(bottom, weights[at + base]);
      }
      for (int base = 0; base < 4; base++) {
        penalties[at + base] = top - weights[at + base];
      }
      highest += top;
      lowest += bottom;
    }
    this.best = highest;
    this.worst = lowest;
  }

  /** Log-odds are only rounded. Counts become log2(p / background), with p smoothed. */
  public static Weights of(Matrix matrix, Background background, double pseudocount) {
    require(
        pseudocount >= 1e-9 && pseudocount <= 1e9,
        "the pseudocount must be from 1e-9 to 1e9; with none, a base that was never seen would"
            + " weigh minus infinity");
    int[] weights = new int[4 * matrix.width()];
    for (int position = 0; position < matrix.width(); position++) {
      // Summed in this order, a position and its complement have the same sum to the last bit.
      double sum =
          (matrix.value(position, 0) + matrix.value(position, 3))
              + (matrix.value(position, 1) + matrix.value(position, 2));
      for (int base = 0; base < 4; base++) {
        double weight = matrix.value(position, base);
        if (matrix.kind() == Matrix.Kind.COUNTS) {
          double chance = background.frequency(base);
          double p = (weight + pseudocount * chance) / (sum + pseudocount);
          weight = Math.log(p / chance) / Math.log(2);
        }
        weights[4 * position + base] = (int) Math.floor(SCALE * weight + 0.5);
      }
    }
    return new Weights(weights);
  }

  public int width() {
    return weights.length / 4;
  }

  public int weight(int position, int base) {
    return weights[4 * position + base];
  }

  public int penalty(int position, int base) {
    return penalties[4 * position + base];
  }

  /** The highest score that a window can have. */
  public int best() {
    return best;
  }

  /** The lowest score that a window can have. */
  public int worst() {
    return worst;
  }

  /** The lowest whole score that is at least a decimal one. */
  public static int atLeast(double score) {
    return (int) Math.ceil(SCALE * score - SLOP);
  }

  /** The lowest whole score that lies at least a share of the way from the worst to the best. */
  public int atLeastRelative(double share) {
    return worst + (int) Math.ceil(share * (best - worst) - SLOP);
  }

  /** The weights that give a window the score of its reverse complement. */
  public Weights reverseComplement() {
    return new Weights(reversed());
  }

  /** Whether every window scores the same on both strands, position by position. */
  public boolean isPalindrome() {
    return Arrays.equals(weights, reversed());
  }

  /** In the order ACGT, reversing the whole table reverses the positions and complements. */
  private int[] reversed() {
    int[] reversed = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      reversed[i] = weights[weights.length - 1 - i];
    }
    return reversed;
  }
}
