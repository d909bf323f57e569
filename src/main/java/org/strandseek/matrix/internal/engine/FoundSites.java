package org.strandseek.matrix.internal.engine;

import org.strandseek.internal.Longs;

/** The sites that the engines found, as numbers that sort into the order of rows. Reusable. */
public final class FoundSites {
  // A site is start << 42 | profile << 24 | penalty, so a start lies below 2^21.
  private static final int PROFILE_BITS = 18;
  private static final int PENALTY_BITS = 24;

  private final Longs sites = new Longs();
  private int distinct;
  private int capacity = Integer.MAX_VALUE;

  /** Begins anew. The engines give up soon after they have found more than {@code capacity}. */
  public void clear(int capacity) {
    this.capacity = capacity;
    sites.clear();
    distinct = 0;
  }

  void add(int start, int profile, int penalty) {
    sites.add(((long) start << PROFILE_BITS | profile) << PENALTY_BITS | penalty);
  }

  /** Whether sites may have been lost, so that the letters must be scanned in smaller parts. */
  public boolean overflowed() {
    return sites.size() > capacity;
  }

  /** Puts the sites in the order of rows, each once however many of its parts led to it. */
  public void sort() {
    sites.sort();
    int kept = 0;
    for (int i = 0; i < sites.size(); i++) {
      if (kept == 0 || sites.get(i) != sites.get(kept - 1)) {
        sites.set(kept++, sites.get(i));
      }
    }
    distinct = kept;
  }

  /** How many sites there are, once they are sorted. */
  public int size() {
    return distinct;
  }

  public int start(int index) {
    return (int) (sites.get(index) >>> (PROFILE_BITS + PENALTY_BITS));
  }

  /** The {@link Profile#number} of a site's matrix and strand. */
  public int profile(int index) {
    return (int) (sites.get(index) >>> PENALTY_BITS) & ((1 << PROFILE_BITS) - 1);
  }

  public int penalty(int index) {
    return (int) sites.get(index) & ((1 << PENALTY_BITS) - 1);
  }
}
