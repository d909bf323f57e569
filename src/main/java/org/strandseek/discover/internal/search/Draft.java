package org.strandseek.discover.internal.search;

import org.strandseek.discover.internal.enrichment.Cutoff;
import org.strandseek.discover.internal.enrichment.Ranking;
import org.strandseek.matrix.Matrix;

/** A matrix that has no name yet, its sites, and the threshold that suits them best. */
public record Draft(Matrix matrix, Ranking ranking, Cutoff cutoff) {
  /** About the evidence, in nats, that one more position gains by fitting noise. */
  private static final double COST_OF_A_POSITION = 1;

  /** A palindrome has half the numbers with which to fit noise, so it wins a close contest. */
  private static final double SYMMETRY_BONUS = 1.06;

  /** What drafts on the same sequences are compared by. */
  double merit() {
    double evidence = cutoff.evidence() * (ranking.weights().isPalindrome() ? SYMMETRY_BONUS : 1);
    return evidence - COST_OF_A_POSITION * matrix.width();
  }
}
