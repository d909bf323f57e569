package org.strandseek.align.internal.run;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** How often each value has come. Small ones, which are nearly all, cost no object. */
final class Histogram {
  private static final int SMALL = 1 << 12;

  private long[] small = new long[0];
  private final Map<Integer, Long> large = new TreeMap<>();

  void add(int value, long count) {
    if (value >= SMALL) {
      large.merge(value, count, Long::sum);
      return;
    }
    if (value >= small.length) {
      small = Arrays.copyOf(small, 2 * value + 1);
    }
    small[value] += count;
  }

  /** Adds its counts to another's, and begins anew. */
  void moveTo(Histogram other) {
    for (int value = 0; value < small.length; value++) {
      if (small[value] > 0) {
        other.add(value, small[value]);
      }
    }
    large.forEach(other::add);
    Arrays.fill(small, 0);
    large.clear();
  }

  /** The values that have come, ascending. */
  Map<Integer, Long> counts() {
    Map<Integer, Long> counts = new TreeMap<>(large);
    for (int value = 0; value < small.length; value++) {
      if (small[value] > 0) {
        counts.put(value, small[value]);
      }
    }
    return counts;
  }
}
