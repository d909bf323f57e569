package org.strandseek.compare.internal.distance;

import org.jspecify.annotations.Nullable;
import org.strandseek.compare.Distance;
import org.strandseek.compare.internal.distance.PairAligner.Fit;
import org.strandseek.edit.internal.Span;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Dna;

/** Turns pairs into distances: picks the aligner and the strand, and counts the identity. */
public final class Measurer {
  /**
   * What is measured.
   *
   * @param scored whether the prices are a matrix's, negated
   * @param limit the highest cost that is of interest
   */
  public record Measure(
      Prices prices, boolean scored, Extent extent, Strands strands, long limit, boolean cigar) {}

  private record StrandFit(Strand strand, Fit fit) {}

  private final Measure measure;
  private final PairAligner aligner;

  /** For one thread, which with {@code twoThreads} may start a second for a long pair. */
  public Measurer(Measure measure, boolean twoThreads) {
    this.measure = measure;
    aligner = measure.prices.areUnit() ? new Levenshtein(twoThreads) : new Gotoh(measure.prices);
  }

  public Distance between(int recordA, Span a, int recordB, Span b) {
    StrandFit best =
        switch (measure.strands) {
          case PLUS -> fit(Strand.PLUS, a, b, measure.limit);
          case MINUS -> fit(Strand.MINUS, reverseComplement(a), b, measure.limit);
          case BOTH -> fitEither(a, b);
        };
    if (best == null) {
      return new Distance(recordA, recordB, Double.POSITIVE_INFINITY, 0, "", 0, 0);
    }
    Fit fit = best.fit;
    CigarBuilder alignment = new CigarBuilder();
    if (measure.cigar || measure.scored) {
      fit.alignment().accept(alignment);
    }
    double value = (double) (measure.scored ? -fit.cost() : fit.cost()) / Prices.UNIT;
    double edits =
        measure.scored ? alignment.total('X') + alignment.total('I') + alignment.total('D') : value;
    int longer = Math.max(fit.endA() - fit.startA(), fit.endB() - fit.startB());
    boolean nothingAlike = measure.extent == Extent.LOCAL && longer == 0;
    int left = fit.startA();
    int right = a.length() - fit.endA();
    return new Distance(
        recordA,
        recordB,
        value,
        nothingAlike ? 0 : 1 - edits / Math.max(1, longer),
        measure.cigar ? alignment.toString() : "",
        fit.startB(),
        fit.endB(),
        best.strand,
        best.strand == Strand.PLUS ? left : right,
        best.strand == Strand.PLUS ? right : left);
  }

  /**
   * The better strand, plus if they tie. The wrong strand of two genomes would take hours, so both
   * are tried under one limit that grows. A local alignment takes as long under any limit.
   */
  private @Nullable StrandFit fitEither(Span a, Span b) {
    Span opposite = reverseComplement(a);
    long floor = measure.prices.floor(a.length(), b.length(), measure.extent == Extent.GLOBAL);
    long margin = measure.extent == Extent.LOCAL ? PairAligner.NO_LIMIT : measure.prices.fewEdits();
    for (; ; margin *= 4) {
      long limit = Math.min(measure.limit, floor + margin);
      StrandFit plus = fit(Strand.PLUS, a, b, limit);
      StrandFit minus = fit(Strand.MINUS, opposite, b, plus == null ? limit : plus.fit.cost() - 1);
      if (plus != null || minus != null || limit == measure.limit) {
        return minus != null ? minus : plus;
      }
    }
  }

  private @Nullable StrandFit fit(Strand strand, Span a, Span b, long limit) {
    Fit fit = aligner.fit(a, b, measure.extent, limit);
    return fit == null ? null : new StrandFit(strand, fit);
  }

  private static Span reverseComplement(Span letters) {
    return Span.of(
        Dna.reverseComplement(letters.bytes(), letters.from(), letters.from() + letters.length()));
  }
}
