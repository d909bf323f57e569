package org.strandseek.matrix.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.internal.score.ScoreTail;
import org.strandseek.matrix.internal.score.Weights;

/**
 * Shares a profile's budget among parts of up to eight positions, so that few words pass in any.
 *
 * <p>No site is lost. The parts do not overlap and no penalty is negative, so a window that reaches
 * the allowance in every part has at least their sum, which is more than the budget. Hence a site
 * stays below its allowance in some part. One part with the whole budget suits a narrow matrix; in
 * a wide one, no eight positions alone rule out much.
 *
 * @param passRate about the share of random windows that pass, summed over the parts
 */
record BudgetSplit(List<Part> parts, double passRate) {
  /** The budget is shared in so many steps. */
  private static final int STEPS = 48;

  private static final int MOST_PARTS = 6;

  /** Positions {@code [from, to)}, at which a word passes with a penalty below the allowance. */
  record Part(int from, int to, int allowance) {}

  /** The best of the ways to cut the most telling 8, 16, 24 and so on positions evenly. */
  static BudgetSplit of(Profile profile, Information information) {
    BudgetSplit best = of(profile, information, 1);
    // Parts of under six positions let too much pass.
    for (int count = 2; count <= Math.min(MOST_PARTS, profile.width() / 6); count++) {
      BudgetSplit next = of(profile, information, count);
      best = next.passRate < best.passRate ? next : best;
    }
    return best;
  }

  private static BudgetSplit of(Profile profile, Information information, int count) {
    int span = Math.min(profile.width(), count * Octamers.LENGTH);
    int first = information.bestSpan(span);
    // least[s] is the lowest pass rate of the parts so far with s steps, of which the last has
    // taken[part][s].
    double[] least = passRates(profile, first, first + span / count);
    int[][] taken = new int[count][STEPS + 1];
    for (int part = 1; part < count; part++) {
      int from = first + span * part / count;
      least =
          share(least, passRates(profile, from, first + span * (part + 1) / count), taken[part]);
    }
    List<Part> parts = new ArrayList<>();
    for (int part = count - 1, left = STEPS; part >= 0; part--) {
      int steps = part == 0 ? left : taken[part][left];
      left -= steps;
      // Rounded up, so that the allowances sum to at least the budget plus one.
      int allowance = ((profile.budget() + 1) * steps + STEPS - 1) / STEPS;
      if (allowance > 0) {
        int from = first + span * part / count;
        parts.add(new Part(from, first + span * (part + 1) / count, allowance));
      }
    }
    return new BudgetSplit(parts, least[STEPS]);
  }

  private static double[] share(double[] before, double[] own, int[] taken) {
    double[] least = before.clone();
    for (int total = 1; total <= STEPS; total++) {
      for (int steps = 1; steps <= total; steps++) {
        if (before[total - steps] + own[steps] < least[total]) {
          least[total] = before[total - steps] + own[steps];
          taken[total] = steps;
        }
      }
    }
    return least;
  }

  /** For each number of steps, about the share of words at some positions that stay below it. */
  private static double[] passRates(Profile profile, int from, int to) {
    int[] coarse = new int[4 * (to - from)];
    double stepsPerPenalty = STEPS / (profile.budget() + 1.0);
    for (int i = 0; i < coarse.length; i++) {
      int penalty = profile.weights().penalty(from + i / 4, i % 4);
      coarse[i] = -(int) Math.min(STEPS, penalty * stepsPerPenalty + 0.5);
    }
    ScoreTail tail = ScoreTail.fromScore(new Weights(coarse), Background.UNIFORM, 1 - STEPS);
    double[] rates = new double[STEPS + 1];
    for (int steps = 1; steps <= STEPS; steps++) {
      rates[steps] = tail.pValue(Math.max(tail.threshold(), 1 - steps));
    }
    return rates;
  }
}
