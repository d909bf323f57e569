package org.strandseek.matrix.internal.score;

import java.util.Arrays;
import org.strandseek.matrix.Background;

/**
 * The exact p-values of a matrix's scores from a threshold up: the chance that a window drawn from
 * the background scores as much or more. It is the same on both strands, as the background is.
 *
 * <p>The distribution of the total penalty is built position by position. Penalties are never
 * negative, so cutting it off at a limit changes nothing below the limit, not even the rounding.
 */
public final class ScoreTail {
  /** A first guess at the penalty that a p-value allows. Each wrong guess doubles it. */
  private static final int FIRST_LIMIT = 4 * Weights.SCALE;

  private final int best;

  /** By penalty. */
  private final double[] pValues;

  private ScoreTail(int best, double[] pValues) {
    this.best = best;
    this.pValues = pValues;
  }

  /** The scores that are at least a threshold. */
  public static ScoreTail fromScore(Weights weights, Background background, int threshold) {
    long limit = (long) weights.best() - Math.max(threshold, weights.worst());
    return new ScoreTail(
        weights.best(), limit < 0 ? new double[0] : cumulative(weights, background, (int) limit));
  }

  /** The scores whose p-value is at most the one given. */
  public static ScoreTail toPValue(Weights weights, Background background, double pValue) {
    // A product such as 0.1 x 0.1 may exceed the decimal that it equals by its last bit.
    double most = pValue * (1 + 1e-12);
    int range = weights.best() - weights.worst();
    double[] pValues = cumulative(weights, background, Math.min(range, FIRST_LIMIT));
    while (pValues.length <= range && pValues[pValues.length - 1] <= most) {
      pValues = cumulative(weights, background, Math.min(range, 2 * pValues.length));
    }
    int length = pValues.length;
    while (length > 0 && pValues[length - 1] > most) {
      length--;
    }
    return new ScoreTail(weights.best(), Arrays.copyOf(pValues, length));
  }

  private static double[] cumulative(Weights weights, Background background, int limit) {
    double[] chances = new double[limit + 1];
    double[] next = new double[limit + 1];
    chances[0] = 1;
    int reached = 0;
    for (int position = 0; position < weights.width(); position++) {
      Arrays.fill(next, 0, reached + 1, 0);
      int before = reached;
      for (int base = 0; base < 4; base++) {
        int penalty = weights.penalty(position, base);
        int count = Math.min(before, limit - penalty) + 1;
        addShifted(next, penalty, chances, count, background.frequency(base));
        reached = count > 0 ? Math.max(reached, penalty + count - 1) : reached;
      }
      double[] spare = chances;
      chances = next;
      next = spare;
    }
    accumulate(chances);
    return chances;
  }

  private static void addShifted(double[] sums, int shift, double[] terms, int n, double factor) {
    for (int i = 0; i < n; i++) {
      sums[shift + i] += factor * terms[i];
    }
  }

  private static void accumulate(double[] chances) {
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i];
      chances[i] = sum < 1 ? sum : 1;
    }
  }

  /** The lowest score in the tail; above the matrix's best if the tail is empty. */
  public int threshold() {
    return best - pValues.length + 1;
  }

  /** How many scores lie from the threshold to the best, whether or not a window can have them. */
  public int size() {
    return pValues.length;
  }

  /** The p-value of a score from the threshold to the best. */
  public double pValue(int score) {
    return pValues[best - score];
  }
}
