package org.strandseek.align.internal.pair;

import java.util.List;
import org.strandseek.align.internal.seed.Placement;

/** A walk through the proper pairs among two mates' placements, by the first's position. */
final class ProperPairs {
  private final List<Placement> firsts;
  private final List<Placement> seconds;
  private final PairModel pairing;

  private final long reach;

  private int first;
  private int second;

  /** The first of the seconds that is not too far back for the first in hand. */
  private int near;

  private int nextSecond;

  ProperPairs(Contenders first, Contenders second, PairModel pairing) {
    this.firsts = first.placements;
    this.seconds = second.placements;
    this.pairing = pairing;
    this.reach = pairing.reach(first.read, second.read);
  }

  /** Moves to the next pair, if there is one. */
  boolean next() {
    for (; first < firsts.size(); first++, nextSecond = 0) {
      Placement own = firsts.get(first);
      while (near < seconds.size() && seconds.get(near).start < own.start - reach) {
        near++;
      }
      for (second = Math.max(near, nextSecond);
          second < seconds.size() && seconds.get(second).start <= own.start + reach;
          second++) {
        if (pairing.isProper(own, seconds.get(second))) {
          nextSecond = second + 1;
          return true;
        }
      }
    }
    return false;
  }

  Placement first() {
    return firsts.get(first);
  }

  Placement second() {
    return seconds.get(second);
  }
}
