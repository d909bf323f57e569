package org.strandseek.align.internal.pair;

import org.strandseek.align.internal.seed.Placement;

/** Chooses two mates' primary placements together. */
public final class PairChoice {
  /** The edits that a proper pair may have beyond its mates' best placements, as in BWA-MEM. */
  public static final int SPARE_EDITS = 3;

  private PairChoice() {}

  /**
   * Chooses the best proper pair, a hash of the reads breaking ties, and says whether there was one
   * good enough. If not, each mate gets its own best placement.
   */
  public static boolean choose(Contenders first, Contenders second, PairModel pairing) {
    weighMates(first, second, pairing);
    int least = SPARE_EDITS * Placement.EDIT;
    long ties = 0;
    for (ProperPairs pairs = new ProperPairs(first, second, pairing); pairs.next(); ) {
      int extra = first.extra(pairs.first()) + second.extra(pairs.second());
      if (extra <= least) {
        ties = extra < least ? 1 : ties + 1;
        least = extra;
        first.primary = pairs.first();
        second.primary = pairs.second();
      }
    }
    if (ties == 0) {
      first.chooseAlone();
      second.chooseAlone();
    } else if (ties > 1) {
      long tie = Math.floorMod(first.read.hash() + 31 * second.read.hash(), ties);
      chooseTie(first, second, pairing, least, tie);
    }
    return ties > 0;
  }

  private static void weighMates(Contenders first, Contenders second, PairModel pairing) {
    first.forgetMates();
    second.forgetMates();
    first.unlistedMateWeight = MappingQuality.unlisted(second);
    second.unlistedMateWeight = MappingQuality.unlisted(first);
    for (ProperPairs pairs = new ProperPairs(first, second, pairing); pairs.next(); ) {
      pairs.first().mateWeight += MappingQuality.likelihood(second.extra(pairs.second()));
      pairs.second().mateWeight += MappingQuality.likelihood(first.extra(pairs.first()));
    }
  }

  private static void chooseTie(
      Contenders first, Contenders second, PairModel pairing, int extra, long tie) {
    ProperPairs pairs = new ProperPairs(first, second, pairing);
    for (long passed = 0; passed <= tie && pairs.next(); ) {
      passed += first.extra(pairs.first()) + second.extra(pairs.second()) == extra ? 1 : 0;
    }
    first.primary = pairs.first();
    second.primary = pairs.second();
  }
}
