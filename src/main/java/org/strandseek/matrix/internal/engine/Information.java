package org.strandseek.matrix.internal.engine;

/** How much each position of a profile rules out. It only guides choices; no site depends on it. */
final class Information {
  /** The sums before each position. */
  private final double[] sums;

  /** By Chernoff's bound, the share of words within budget falls with the sum of these terms. */
  Information(Profile profile) {
    sums = new double[profile.width() + 1];
    double steepness = 4.0 / (profile.budget() + 1);
    for (int position = 0; position < profile.width(); position++) {
      double mean = 0;
      for (int base = 0; base < 4; base++) {
        mean += Math.exp(-steepness * profile.weights().penalty(position, base)) / 4;
      }
      sums[position + 1] = sums[position] - Math.log(mean);
    }
  }

  /** Of some positions in a row. Those that the profile lacks have none. */
  double of(int first, int length) {
    return before(first + length) - before(first);
  }

  private double before(int position) {
    return sums[Math.max(0, Math.min(sums.length - 1, position))];
  }

  /** Where the most telling positions in a row begin. */
  int bestSpan(int length) {
    int best = 0;
    for (int first = 1; first + length < sums.length; first++) {
      best = of(first, length) > of(best, length) ? first : best;
    }
    return best;
  }
}
