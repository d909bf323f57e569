package org.strandseek.find.internal.engine;

import org.strandseek.internal.Longs;

/**
 * The places in a slice where probes may have hits. A candidate is a probe and the position at
 * which its core would start if there were no indels; any hit there lies within k of that window.
 * Record borders are ignored here, which can only add candidates.
 */
public final class Candidates {
  /** Added to a position, which may lie before the text, to make it an unsigned field. */
  private static final int BIAS = 1 << 20;

  private final Longs keys = new Longs();
  private int capacity;
  private boolean overflowed;

  /** Begins a slice in which at most {@code capacity} are kept. */
  void clear(int capacity) {
    this.capacity = capacity;
    keys.clear();
    overflowed = false;
  }

  void add(int probe, int start) {
    if (keys.size() < capacity) {
      keys.add(key(probe, start));
    } else {
      overflowed = true;
    }
  }

  static long key(int probe, int start) {
    return (long) probe << 32 | (start + BIAS);
  }

  /** Whether some were lost, so that the slice must be searched again in smaller parts. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Orders them by probe and position. One that several pieces found stands several times. */
  void sort() {
    keys.sort();
  }

  public int size() {
    return keys.size();
  }

  public int probe(int index) {
    return (int) (keys.get(index) >>> 32);
  }

  public int start(int index) {
    return (int) keys.get(index) - BIAS;
  }
}
