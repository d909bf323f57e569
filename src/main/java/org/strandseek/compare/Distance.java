package org.strandseek.compare;

import org.strandseek.seq.Strand;

/**
 * How far apart two records are. Records are numbered from 0.
 *
 * @param value the least cost or, under a score matrix, the best score; infinite if over the limit,
 *     and then the later components mean nothing
 * @param identity 1 - distance / the longer compared length; under a score matrix, with the edits
 *     of the alignment as the distance
 * @param cigar an optimal alignment in {@code = X I D}; empty unless asked for
 * @param startB where the compared part of B begins, from 0
 * @param endB where it ends, exclusive
 * @param strand minus if it is A's reverse complement that is aligned with B, as in SAM
 * @param clippedStart the letters at the start of A, as given, that a local alignment leaves out
 * @param clippedEnd those at its end
 */
public record Distance(
    int recordA,
    int recordB,
    double value,
    double identity,
    String cigar,
    int startB,
    int endB,
    Strand strand,
    int clippedStart,
    int clippedEnd) {
  /** A distance of all of A, on the plus strand. */
  public Distance(
      int recordA, int recordB, double value, double identity, String cigar, int startB, int endB) {
    this(recordA, recordB, value, identity, cigar, startB, endB, Strand.PLUS, 0, 0);
  }

  /** Returns whether the distance is over the limit, and so unknown. */
  public boolean isOverLimit() {
    return Double.isInfinite(value);
  }
}
