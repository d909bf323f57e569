package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.strandseek.align.internal.record.ReadSpan;

/** A chain, and the weaker ones that claim the same part of the read. */
final class Contest {
  static final int HIGHEST_QUALITY = 60;

  /** With so many anchors, at most so far apart, more seeds would not help the alignment. */
  private static final int ENOUGH_ANCHORS = 8;

  private static final int WIDEST_SPACING = 600;

  /** A rival with this share of the support may well be the better locus. */
  private static final double CLOSE = 0.6;

  private static final int MOST_CLOSE = 5;

  final Chain best;
  final ReadSpan span;
  private final int readLength;
  private final double support;
  private final List<Chain> close = new ArrayList<>();

  /** The support of the best rival that is not close. */
  private double distant;

  private boolean crowded;

  private Contest(Chain best, int readLength) {
    this.best = best;
    this.readLength = readLength;
    this.span = best.span(readLength);
    this.support = best.support(span, readLength);
  }

  /** Sorts chains, which come best first, into contests in the same order. */
  static List<Contest> among(List<Chain> chains, int readLength) {
    List<Contest> contests = new ArrayList<>();
    TreeMap<Integer, Contest> byStart = new TreeMap<>();
    for (Chain chain : chains) {
      ReadSpan span = chain.span(readLength);
      Integer before = byStart.floorKey(span.from());
      boolean isRival = false;
      for (Contest contest : byStart.subMap(before == null ? 0 : before, span.to()).values()) {
        if (contest.span.overlapsMostly(span)) {
          contest.add(chain);
          isRival = true;
        }
      }
      if (!isRival) {
        Contest contest = new Contest(chain, readLength);
        contests.add(contest);
        byStart.put(span.from(), contest);
      }
    }
    return contests;
  }

  private void add(Chain rival) {
    double its = rival.support(span, readLength);
    // One in a hole of the best, as an inversion is, claims other letters.
    if (4 * best.support(rival.span(readLength), readLength) < its) {
      return;
    }
    if (its < CLOSE * support) {
      distant = Math.max(distant, its);
    } else if (close.size() < MOST_CLOSE) {
      close.add(rival);
    } else {
      crowded = true;
    }
  }

  /** Whether denser seeds would tell nothing more. */
  boolean isSettled(Sampling sampling) {
    boolean anchored = support >= ENOUGH_ANCHORS && span.length() / best.size() <= WIDEST_SPACING;
    return switch (sampling) {
      case SPARSE, MEDIUM -> anchored && close.isEmpty() && support - distant >= ENOUGH_ANCHORS;
      case DENSE -> anchored;
      case DENSEST -> true;
    };
  }

  /** The rivals that only an alignment can rule out. */
  List<Chain> closeRivals() {
    return close;
  }

  /** Whether there were more of those than are given. */
  boolean isCrowded() {
    return crowded;
  }

  /**
   * MAPQ as far as the other rivals go: it grows as the square of the lead in standard deviations.
   */
  int quality() {
    double lead = support - distant;
    return (int) Math.min(HIGHEST_QUALITY, 8 * lead * lead / (support + distant));
  }
}
