package org.strandseek.compare;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strandseek.compare.internal.distance.Gotoh;
import org.strandseek.compare.internal.distance.Levenshtein;
import org.strandseek.compare.internal.distance.PairAligner;
import org.strandseek.internal.Failures;

/**
 * What the steps of an alignment cost. An insertion is a letter of A that B lacks, a deletion one
 * of B that A lacks. Costs are from 0 to 1,000,000 with at most three decimals. Immutable.
 */
public final class CostModel {
  private static final double HIGHEST = 1e6;

  private final long substitution;
  private final long open;
  private final long insertion;
  private final long deletion;
  private final @Nullable ScoreMatrix matrix;

  private CostModel(
      double substitution,
      double open,
      double insertion,
      double deletion,
      @Nullable ScoreMatrix matrix) {
    this.substitution = fixed(substitution);
    this.open = fixed(open);
    this.insertion = fixed(insertion);
    this.deletion = fixed(deletion);
    this.matrix = matrix;
  }

  private static long fixed(double cost) {
    Failures.require(cost >= 0 && cost <= HIGHEST, "a cost must be from 0 to 1000000, not " + cost);
    long units = Math.round(cost * PairAligner.UNIT);
    Failures.require(
        Math.abs(units - cost * PairAligner.UNIT) < 1e-6,
        "a cost may have three decimals, but " + cost + " has more; scale all costs up");
    return units;
  }

  /** Returns Levenshtein's model, in which every edit costs 1. It is by far the fastest. */
  public static CostModel unit() {
    return weighted(1, 1, 1);
  }

  /** Returns the model in which insertions and deletions cost 1 and nothing else is allowed. */
  public static CostModel withoutSubstitutions() {
    // Dearer than the insertion and deletion that replace it, so never chosen.
    return weighted(3, 1, 1);
  }

  /** Returns a model with a cost for each kind of edit. */
  public static CostModel weighted(double substitution, double insertion, double deletion) {
    return new CostModel(substitution, 0, insertion, deletion, null);
  }

  /** Returns a model in which, as in EMBOSS, a gap of n letters costs open + (n - 1) x extend. */
  public static CostModel affine(double substitution, double open, double extend) {
    return new CostModel(substitution, surcharge(open, extend), extend, extend, null);
  }

  /** Returns a model that maximises the matrix's scores less the gaps' costs, end gaps included. */
  public static CostModel scored(ScoreMatrix matrix, double open, double extend) {
    return new CostModel(0, surcharge(open, extend), extend, extend, matrix);
  }

  private static double surcharge(double open, double extend) {
    Failures.require(
        fixed(open) >= fixed(extend),
        "opening a gap, which covers its first letter, must cost at least as much as extending it");
    return open - extend;
  }

  @Nullable ScoreMatrix matrix() {
    return matrix;
  }

  /** Whether A against B costs what B against A does. */
  boolean isSymmetric() {
    return insertion == deletion;
  }

  /** Makes an aligner for each thread. */
  Supplier<PairAligner> aligners(boolean twoThreadsEach) {
    if (matrix == null
        && open == 0
        && substitution == PairAligner.UNIT
        && insertion == substitution
        && deletion == substitution) {
      return () -> new Levenshtein(twoThreadsEach);
    }
    long[][] costs = matrix == null ? new long[256][256] : matrix.costs();
    for (int letter = 0; matrix == null && letter < 256; letter++) {
      Arrays.fill(costs[letter], substitution);
      costs[letter][letter] = 0;
    }
    Gotoh.Prices prices = new Gotoh.Prices(costs, matrix != null, open, insertion, deletion);
    return () -> new Gotoh(prices);
  }
}
