package org.strandseek.compare.internal.distance;

import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;
import org.strandseek.seq.internal.CigarBuilder;

/** One cost model's way to the best alignment of all of A with all or part of B. */
public interface PairAligner {
  /** Costs are whole thousandths, so that halves and tenths add up exactly. */
  long UNIT = 1000;

  /** A cost, and the half-open part of B that has it. */
  record Fit(long cost, int start, int end) {}

  /**
   * The least cost, with the leftmost end and then the shortest part; null if it is over the limit.
   * A free start needs a free end.
   */
  @Nullable Fit fit(Span a, Span b, boolean freeStart, boolean freeEnd, long limit);

  /** Adds an optimal alignment of all of both, whose cost is known. Takes linear memory. */
  void align(Span a, Span b, long cost, CigarBuilder cigar);
}
