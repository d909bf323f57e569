package org.strandseek.align.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strandseek.align.internal.affine.LocalAligner;
import org.strandseek.align.internal.pair.Contenders;
import org.strandseek.align.internal.pair.MateWindow;
import org.strandseek.align.internal.pair.PairChoice;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.align.internal.seed.Placer;

/** Looks beside a read's mate for placements that the read's own search does not give. */
final class MateRescue {
  /** How many of a mate's equally good placements are looked beside. */
  private static final int MOST_ANCHORS = 8;

  private final Placer placer;
  private final LocalAligner localAligner;

  MateRescue(Placer placer, LocalAligner localAligner) {
    this.placer = placer;
    this.localAligner = localAligner;
  }

  /**
   * For a read that fits better elsewhere: adds end-to-end placements with as many more edits as a
   * proper pair may have, and says whether there were any.
   */
  boolean endToEnd(Contenders own, Contenders mate, PairModel pairing) {
    if (!own.fitsEndToEnd()) {
      return false;
    }
    int fewest = own.best.get(0).edits();
    int bound = Math.min(own.budget, fewest + PairChoice.SPARE_EDITS);
    if (bound <= fewest + 1) {
      return false;
    }
    int before = own.placements.size();
    for (Placement anchor : anchors(mate)) {
      MateWindow near = pairing.mateWindow(anchor, own.budget);
      List<Placement> found = new ArrayList<>();
      placer.placeWithin(
          own.read, near.reverse(), near.contig(), near.from(), near.to(), bound, found);
      for (Placement placement : found) {
        int at = Collections.binarySearch(own.placements, placement, Placement.BY_POSITION);
        if (at < 0 && pairing.isProper(anchor, placement)) {
          own.placements.add(-at - 1, placement);
        }
      }
    }
    return own.placements.size() > before;
  }

  /** For a read that fits nowhere end to end: adds local placements. */
  void locally(Contenders lost, Contenders mate, PairModel pairing) {
    for (Placement anchor : anchors(mate)) {
      boolean rescued = !hasProper(lost, anchor, pairing);
      if (rescued) {
        localAligner.alignNear(lost.read, pairing.mateWindow(anchor, 0), lost.placements);
      }
      for (Placement placement : lost.placements) {
        if (!pairing.isProper(anchor, placement)) {
          continue;
        }
        if (mate.ties() == 1 && !anchor.unsure) {
          // Beside a mate that is sure of its place, other copies of a repeat do not matter.
          placement.unsure = false;
        } else if (rescued) {
          placement.unsure = anchor.unsure || mate.ties() > anchors(mate).size();
        }
      }
    }
    dropUnsupported(lost, mate, pairing);
  }

  private static List<Placement> anchors(Contenders mate) {
    return mate.best.subList(0, Math.min(MOST_ANCHORS, mate.best.size()));
  }

  private static boolean hasProper(Contenders own, Placement anchor, PairModel pairing) {
    for (Placement placement : own.placements) {
      if (pairing.isProper(anchor, placement)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Drops a weak placement unless it is proper with a strong one of the mate, or both are of an
   * insert too short to score more.
   */
  static void dropUnsupported(Contenders own, Contenders mate, PairModel pairing) {
    own.placements.removeIf(
        placement ->
            LocalAligner.isWeak(placement, own.read) && !isSupported(placement, mate, pairing));
    own.rank();
  }

  private static boolean isSupported(Placement weak, Contenders mate, PairModel pairing) {
    for (Placement other : mate.placements) {
      if (LocalAligner.isWeak(other, mate.read)
          ? pairing.readsThrough(weak, other)
          : pairing.isProper(weak, other)) {
        return true;
      }
    }
    return false;
  }
}
