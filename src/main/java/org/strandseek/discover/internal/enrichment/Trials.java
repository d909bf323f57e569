package org.strandseek.discover.internal.enrichment;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * Two sets as so many trials, each with no more chance of a site than a control sequence has. If
 * the lengths agree, a trial is a sequence.
 *
 * <p>If they do not: one more window adds the chance that it is a site and none before it was,
 * which falls as the windows grow in number. So the chance of a site is concave in their number w,
 * however sites cluster, and is a mixture of the functions min(w, t). The highest ratio of the two
 * sets' sums of min(w, t), over all t, therefore bounds the ratio of their chance hits.
 *
 * @param lengthRatio the mean windows of a sequence over those of a control sequence
 */
record Trials(int sequences, int control, double lengthRatio) {
  /** Takes each sequence's number of windows, and sorts them. */
  static Trials of(int[] windows, int[] controlWindows) {
    CappedSum ours = new CappedSum(windows);
    CappedSum theirs = new CappedSum(controlWindows);
    int control = (int) theirs.at(1);
    if (control == 0) {
      return new Trials(windows.length, 0, 1);
    }
    double ratio = 0;
    int cap = 1;
    for (; cap < Integer.MAX_VALUE; cap = Math.min(ours.nextBend(), theirs.nextBend())) {
      ratio = Math.max(ratio, (double) ours.at(cap) / theirs.at(cap));
    }
    double lengthRatio =
        (double) ours.at(cap) * controlWindows.length / theirs.at(cap) / windows.length;
    return new Trials((int) Math.min(1 << 30, Math.round(ratio * control)), control, lengthRatio);
  }

  /** The sum of min(w, cap), for caps that rise from call to call. */
  private static final class CappedSum {
    private final int[] sorted;
    private int below;
    private long sumBelow;

    CappedSum(int[] values) {
      Arrays.sort(values);
      sorted = values;
    }

    long at(int cap) {
      while (below < sorted.length && sorted[below] <= cap) {
        sumBelow += sorted[below++];
      }
      return sumBelow + (long) cap * (sorted.length - below);
    }

    int nextBend() {
      return below < sorted.length ? sorted[below] : Integer.MAX_VALUE;
    }
  }

  /** The log-likelihood ratio for a higher share of hits than the control's; 0 if it is not. */
  double evidence(int hits, int controlHits) {
    if ((long) hits * control <= (long) controlHits * sequences) {
      return 0;
    }
    return likelihood(hits, sequences)
        + likelihood(controlHits, control)
        - likelihood(hits + controlHits, sequences + control);
  }

  private static double likelihood(int hits, int trials) {
    double share = (double) hits / trials;
    return hits == 0 || hits == trials
        ? 0
        : hits * Math.log(share) + (trials - hits) * Math.log(1 - share);
  }

  /** Fisher's exact test, one-sided, as a logarithm, which no number of hits can underflow. */
  double log10PValue(int hits, int controlHits) {
    if (hits == 0 || control == 0) {
      return 0;
    }
    int all = hits + controlHits;
    HypergeometricDistribution chance =
        HypergeometricDistribution.of(sequences + control, sequences, all);
    if (hits <= chance.getMean()) {
      return Math.log10(chance.survivalProbability(hits - 1));
    }
    // The tail as a multiple of its first term. Beyond the mean the terms fall.
    double sum = 1;
    double term = 1;
    for (int k = hits; k < Math.min(all, sequences) && term > 1e-17; k++) {
      term *= (double) (sequences - k) * (all - k) / (k + 1) / (control - all + k + 1);
      sum += term;
    }
    return chance.logProbability(hits) / Math.log(10) + Math.log10(sum);
  }
}
