package org.strandseek.align.internal.pair;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.align.internal.seed.Placement;

/**
 * MAPQ: the chance that a part of a read comes from another locus than the chosen one. Only
 * placements of that same part are rivals, and those that start within the budget are one locus.
 */
public final class MappingQuality {
  /** How much less likely each further edit makes a placement; cautious for Illumina reads. */
  private static final double PER_EDIT = 0.01;

  /** How much less likely a pair is to be improper than proper. */
  private static final double IMPROPER = 1e-4;

  private static final int HIGHEST = 60;

  /** A local alignment with so few points may be chance, however alone it stands. */
  private static final int CHANCE_POINTS = 10;

  private MappingQuality() {}

  /** How likely a placement is beside one whose penalty is less by {@code extra}. */
  static double likelihood(int extra) {
    return extra == 0
        ? 1
        : extra == Placement.EDIT
            ? PER_EDIT
            : StrictMath.pow(PER_EDIT, (double) extra / Placement.EDIT);
  }

  /** The summed likelihoods of a read's unlisted loci, beside its best placement's. */
  static double unlisted(Contenders read) {
    return read.unlistedTies + read.unlistedNextBest * PER_EDIT;
  }

  public static int alone(Contenders read, Placement chosen) {
    return of(read, chosen, mateWeight -> 1);
  }

  /** For a read whose placements {@link PairChoice} has weighed with its mate's. */
  public static int paired(Contenders read, Placement chosen) {
    return of(read, chosen, mateWeight -> Math.min(1, mateWeight) + IMPROPER);
  }

  private static int of(Contenders read, Placement chosen, DoubleUnaryOperator prior) {
    if (chosen.unsure) {
      return 0;
    }
    int highest = chosen.local == null ? HIGHEST : Math.min(HIGHEST, chosen.points - CHANCE_POINTS);
    return read.placements.size() == 1 && unlisted(read) == 0
        ? highest
        : Math.min(highest, amongRivals(read, chosen, prior));
  }

  private static int amongRivals(Contenders read, Placement chosen, DoubleUnaryOperator prior) {
    List<Placement> placements = read.placements;
    ReadSpan part = chosen.span(read.read);
    double own = 0;
    double others =
        unlisted(read)
            * likelihood(-read.extra(chosen))
            * prior.applyAsDouble(read.unlistedMateWeight);
    for (int i = 0; i < placements.size(); ) {
      Placement first = placements.get(i);
      double locus = 0;
      boolean isOwn = false;
      for (; i < placements.size(); i++) {
        Placement placement = placements.get(i);
        if (placement.start - first.start > read.budget || placement.contig != first.contig) {
          break;
        }
        if (placement.local == null || placement.span(read.read).overlapsMostly(part)) {
          double weight = likelihood(placement.penalty - chosen.penalty);
          locus = Math.max(locus, weight * prior.applyAsDouble(placement.mateWeight));
        }
        isOwn |= placement == chosen;
      }
      own += isOwn ? locus : 0;
      others += isOwn ? 0 : locus;
    }
    if (others >= own) {
      return 0;
    }
    return others == 0
        ? HIGHEST
        : (int) Math.round(-10 * StrictMath.log10(others / (own + others)));
  }
}
