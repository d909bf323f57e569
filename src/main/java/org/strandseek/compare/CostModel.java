package org.strandseek.compare;

import org.jspecify.annotations.Nullable;
import org.strandseek.compare.internal.distance.Prices;
import org.strandseek.internal.Failures;
import org.strandseek.seq.Strands;

/**
 * What the steps of an alignment cost. An insertion is a letter of A that B lacks, a deletion one
 * of B that A lacks. Costs are from 0 to 1,000,000 with at most three decimals. Immutable.
 */
public final class CostModel {
  private static final double HIGHEST = 1e6;

  private static final CostModel UNIT = weighted(1, 1, 1);

  private final Prices prices;
  private final @Nullable ScoreMatrix matrix;

  private CostModel(Prices prices, @Nullable ScoreMatrix matrix) {
    this.prices = prices;
    this.matrix = matrix;
  }

  private static long fixed(double cost) {
    Failures.require(cost >= 0 && cost <= HIGHEST, "a cost must be from 0 to 1000000, not " + cost);
    long units = Math.round(cost * Prices.UNIT);
    Failures.require(
        Math.abs(units - cost * Prices.UNIT) < 1e-6,
        "a cost may have three decimals, but " + cost + " has more; scale all costs up");
    return units;
  }

  /** Returns Levenshtein's model, in which every edit costs 1. It is by far the fastest. */
  public static CostModel unit() {
    return UNIT;
  }

  /** Returns the model in which insertions and deletions cost 1 and nothing else is allowed. */
  public static CostModel withoutSubstitutions() {
    // Dearer than the insertion and deletion that replace it, so never chosen.
    return weighted(3, 1, 1);
  }

  /** Returns a model with a cost for each kind of edit. */
  public static CostModel weighted(double substitution, double insertion, double deletion) {
    return new CostModel(
        Prices.uniform(fixed(substitution), 0, fixed(insertion), fixed(deletion)), null);
  }

  /** Returns a model in which, as in EMBOSS, a gap of n letters costs open + (n - 1) x extend. */
  public static CostModel affine(double substitution, double open, double extend) {
    return new CostModel(
        Prices.uniform(fixed(substitution), surcharge(open, extend), fixed(extend), fixed(extend)),
        null);
  }

  /** Returns a model that maximises the matrix's scores less the gaps' costs, end gaps included. */
  public static CostModel scored(ScoreMatrix matrix, double open, double extend) {
    return new CostModel(
        Prices.ofMatrix(matrix.costs(), surcharge(open, extend), fixed(extend)), matrix);
  }

  private static long surcharge(double open, double extend) {
    Failures.require(
        fixed(open) >= fixed(extend),
        "opening a gap, which covers its first letter, must cost at least as much as extending it");
    return fixed(open) - fixed(extend);
  }

  @Nullable ScoreMatrix matrix() {
    return matrix;
  }

  Prices prices() {
    return prices;
  }

  /** Whether A against B costs what B against A does. */
  boolean isSymmetric(Strands strands) {
    return prices.gapsAreAlike() && (matrix == null || matrix.isSymmetric(strands));
  }
}
