package org.strandseek.align.internal.pair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.align.internal.seed.Flood;
import org.strandseek.align.internal.seed.Placement;

/** A read with the placements that contend to be its primary one. Reusable. */
public final class Contenders {
  public final Read read;

  /**
   * By position. Of end-to-end placements, only those that are searched for whatever is reported:
   * within one edit of the best, or beside the mate.
   */
  public final List<Placement> placements = new ArrayList<>();

  /** Those with the least penalty. */
  public final List<Placement> best = new ArrayList<>();

  /** The placements within the budget, if all are to be reported. */
  public final List<Placement> all = new ArrayList<>();

  public int budget;
  public boolean tooShort;
  public @Nullable Placement primary;
  private int leastPenalty;

  // What a flood leaves unlisted: loci with the least penalty, and with an edit more.
  long unlistedTies;
  long unlistedNextBest;

  /** Their {@link Placement#mateWeight}: any of the mate's unlisted loci may be proper with one. */
  double unlistedMateWeight;

  private @Nullable Placement standIn;

  public Contenders(Read read) {
    this.read = read;
  }

  /** To be called after the placements change. */
  public void rank() {
    leastPenalty = Integer.MAX_VALUE;
    for (Placement placement : placements) {
      leastPenalty = Math.min(leastPenalty, placement.penalty);
    }
    best.clear();
    for (Placement placement : placements) {
      if (placement.penalty == leastPenalty) {
        best.add(placement);
      }
    }
  }

  /** Ranks the placements, and notes those that are not among them. */
  public void rank(Flood flood) {
    rank();
    unlistedTies = flood.unlistedTies();
    standIn = flood.standIn();
    unlistedNextBest = flood.unlistedNextBest();
  }

  /** How many placements have the least penalty, listed or not. */
  public long ties() {
    return best.size() + unlistedTies;
  }

  /** A placement's penalty beyond the least. */
  public int extra(Placement placement) {
    return placement.penalty - leastPenalty;
  }

  public boolean fitsEndToEnd() {
    return !placements.isEmpty() && placements.get(0).local == null;
  }

  void forgetMates() {
    for (Placement placement : placements) {
      placement.mateWeight = 0;
    }
  }

  public void chooseAlone() {
    long tie = ties() <= 1 ? 0 : Math.floorMod(read.hash(), ties());
    primary = tie < best.size() ? best.get((int) tie) : standIn;
  }

  /** The best local placement for each part of the read that the primary leaves out, best first. */
  public List<Placement> otherParts(ReadSpan primaryPart, int leastPoints) {
    List<Placement> ranked = new ArrayList<>(placements);
    ranked.removeIf(placement -> placement.points < leastPoints);
    // The sort is stable, so the hash breaks its ties.
    Collections.rotate(ranked, (int) read.hash());
    ranked.sort(Comparator.comparingInt(placement -> placement.penalty));
    List<ReadSpan> taken = new ArrayList<>(List.of(primaryPart));
    List<Placement> parts = new ArrayList<>();
    for (Placement placement : ranked) {
      ReadSpan span = placement.span(read);
      if (taken.stream().noneMatch(span::overlapsMostly)) {
        taken.add(span);
        parts.add(placement);
      }
    }
    return parts;
  }
}
