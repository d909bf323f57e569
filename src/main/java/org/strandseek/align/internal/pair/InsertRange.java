package org.strandseek.align.internal.pair;

import java.io.Serializable;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.internal.Longs;

/** The insert sizes, both included, at which mates that face each other are a proper pair. */
public record InsertRange(int least, int most) implements Serializable {
  public static final int LARGEST = 100_000;

  /** For when too few pairs are placed to tell. */
  public static final InsertRange UNKNOWN = new InsertRange(1, 1000);

  private static final int ENOUGH_PAIRS = 20;

  /** Three interquartile ranges beyond the quartiles: for normal sizes, 4.7 standard deviations. */
  public static InsertRange estimate(Longs sizes) {
    if (sizes.size() < ENOUGH_PAIRS) {
      return UNKNOWN;
    }
    sizes.sort();
    long lower = sizes.get(sizes.size() / 4);
    long upper = sizes.get(3 * sizes.size() / 4);
    long margin = Math.max(3 * (upper - lower), 20);
    return new InsertRange(
        (int) Math.max(1, lower - margin), (int) Math.min(LARGEST, upper + margin));
  }

  /** From the forward mate's start to the reverse mate's end; not positive unless they face. */
  public static long size(Placement a, Placement b) {
    if (a.reverse == b.reverse || a.contig != b.contig) {
      return 0;
    }
    return a.reverse ? a.end - b.start : b.end - a.start;
  }

  public boolean isProper(Placement a, Placement b) {
    long size = size(a, b);
    return size >= least && size <= most;
  }
}
