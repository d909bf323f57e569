package org.strandseek.align.internal.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.edit.internal.AffineBand;
import org.strandseek.seq.internal.CigarBuilder;

/** A read with its placements, by position, and the choice among them. */
public final class Candidates {
  /** How much less likely each further edit makes a placement; cautious for Illumina reads. */
  private static final double PER_EDIT = 0.01;

  /** How much less likely a pair is to be improper than proper. */
  private static final double IMPROPER = 1e-4;

  private static final int HIGHEST_QUALITY = 60;

  public final Read read = new Read();
  public final List<Placement> placements = new ArrayList<>();
  public int budget;
  public boolean tooShort;

  /** Whether an equally good placement may have been passed over. */
  public boolean incomplete;

  /** The placements with the least penalty. */
  public final List<Placement> best = new ArrayList<>();

  public @Nullable Placement primary;
  private double totalWeight;

  /** To be called after the placements change. */
  public void weigh() {
    double least = Double.MAX_VALUE;
    for (Placement placement : placements) {
      least = Math.min(least, placement.penalty);
    }
    best.clear();
    totalWeight = 0;
    for (Placement placement : placements) {
      double extra = placement.penalty - least;
      // Beyond the next best, end-to-end placements are not always searched for, so never count.
      placement.weight =
          extra == 0
              ? 1
              : extra == 1
                  ? PER_EDIT
                  : placement.local == null ? 0 : StrictMath.pow(PER_EDIT, extra);
      placement.mateWeight = 0;
      totalWeight += placement.weight;
      if (extra == 0) {
        best.add(placement);
      }
    }
  }

  public void chooseAlone() {
    primary =
        best.isEmpty()
            ? null
            : best.get(best.size() == 1 ? 0 : Math.floorMod(read.hash(), best.size()));
  }

  /** Chooses both primaries, as a proper pair if any two best placements are one. */
  public static void choosePair(Candidates first, Candidates second, Pairing insert) {
    long proper = visitProper(first, second, insert, -1);
    if (proper == 0) {
      first.chooseAlone();
      second.chooseAlone();
    } else if (proper > 1) {
      visitProper(
          first,
          second,
          insert,
          Math.floorMod(first.read.hash() + 31 * second.read.hash(), proper));
    }
  }

  /**
   * Goes through the proper pairs, and makes the best ones primary in turn, up to number {@code
   * wanted}. With -1 it goes through all, sums the mate weights and returns the count of best ones.
   */
  private static long visitProper(
      Candidates first, Candidates second, Pairing insert, long wanted) {
    long reach = insert.sizes().most() + 2L * Math.max(first.read.length(), second.read.length());
    List<Placement> mates = second.placements;
    long count = 0;
    int near = 0;
    for (Placement a : first.placements) {
      while (near < mates.size() && mates.get(near).start < a.start - reach) {
        near++;
      }
      for (int i = near; i < mates.size() && mates.get(i).start <= a.start + reach; i++) {
        Placement b = mates.get(i);
        if (!insert.isProper(a, b)) {
          continue;
        }
        if (wanted < 0) {
          a.mateWeight += b.weight;
          b.mateWeight += a.weight;
        }
        if (a.weight == 1 && b.weight == 1) {
          first.primary = a;
          second.primary = b;
          if (count++ == wanted) {
            return count;
          }
        }
      }
    }
    return count;
  }

  /**
   * MAPQ: the chance that the read comes from another locus than the primary's, given the weights
   * of its placements and of their mates. Placements that start within the budget are one locus.
   */
  public int quality(@Nullable Candidates mate) {
    double improper =
        mate == null || mate.placements.isEmpty() ? 1 : IMPROPER * Math.min(1, mate.totalWeight);
    double own = 0;
    double others = 0;
    for (int i = 0; i < placements.size(); ) {
      Placement first = null;
      double locus = 0;
      boolean isOwn = false;
      for (; i < placements.size(); i++) {
        Placement placement = placements.get(i);
        if (placement.weight == 0) {
          continue;
        }
        first = first == null ? placement : first;
        if (placement.start - first.start > budget || placement.contig != first.contig) {
          break;
        }
        locus = Math.max(locus, placement.weight * (Math.min(1, placement.mateWeight) + improper));
        isOwn |= placement == primary;
      }
      own += isOwn ? locus : 0;
      others += isOwn ? 0 : locus;
    }
    if (incomplete || others >= own) {
      return 0;
    }
    int quality =
        others == 0
            ? HIGHEST_QUALITY
            : (int) Math.round(-10 * StrictMath.log10(others / (own + others)));
    // A short local alignment may be chance, however alone it stands.
    CigarBuilder local = Objects.requireNonNull(primary).local;
    return Math.min(
        quality,
        local == null ? HIGHEST_QUALITY : Math.min(HIGHEST_QUALITY, AffineBand.score(local) - 10));
  }
}
