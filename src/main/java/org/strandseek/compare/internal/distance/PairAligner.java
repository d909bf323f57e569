package org.strandseek.compare.internal.distance;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;
import org.strandseek.seq.internal.CigarBuilder;

/** One cost model's way to the best alignment of A with B, in linear memory. For one thread. */
public interface PairAligner {
  /** Above every cost, with room to add to it. */
  long NO_LIMIT = Long.MAX_VALUE / 8;

  /**
   * A cost, and the half-open parts of A and B that have it.
   *
   * @param alignment works out an optimal alignment of those parts
   */
  record Fit(
      long cost, int startA, int endA, int startB, int endB, Consumer<CigarBuilder> alignment) {}

  /**
   * The least cost, with the leftmost end and then the shortest part; null if it is over the limit.
   */
  @Nullable Fit fit(Span a, Span b, Extent extent, long limit);
}
