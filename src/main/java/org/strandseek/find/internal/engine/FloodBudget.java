package org.strandseek.find.internal.engine;

import org.strandseek.internal.Longs;

/**
 * What each probe's checks may cost in a slice. In a repeat they can cost more than a scan of the
 * whole slice; the probe is then flooded, and gets that scan instead.
 */
final class FloodBudget {
  private final int probeCount;

  /** The letters checked for each probe. Only a search with costly probes needs it. */
  private int[] spent = new int[0];

  private final Longs spenders = new Longs();
  private final Longs flooded = new Longs();
  private int budget;

  FloodBudget(int probeCount) {
    this.probeCount = probeCount;
  }

  /** Begins a slice of so many letters. */
  void clear(int letters) {
    budget = letters;
    for (int i = 0; i < spenders.size(); i++) {
      spent[(int) spenders.get(i)] = 0;
    }
    spenders.clear();
    flooded.clear();
  }

  /** Charges a probe for a check of so many letters; false once it is flooded. */
  boolean afford(int probe, int letters) {
    if (spent.length == 0) {
      spent = new int[probeCount];
    }
    if (spent[probe] > budget) {
      return false;
    }
    if (spent[probe] == 0) {
      spenders.add(probe);
    }
    spent[probe] += letters;
    if (spent[probe] > budget) {
      flooded.add(probe);
    }
    return spent[probe] <= budget;
  }

  Longs flooded() {
    return flooded;
  }
}
