package org.strandseek.align.internal.pair;

import java.io.Serializable;
import org.strandseek.internal.Longs;

/** The insert sizes of proper pairs, both included. */
public record InsertRange(int least, int most) implements Serializable {
  public static final int LARGEST = 100_000;

  /** For when too few pairs are placed to tell. */
  static final InsertRange UNKNOWN = new InsertRange(1, 1000);

  /** Three interquartile ranges beyond the quartiles: for normal sizes, 4.7 standard deviations. */
  static InsertRange estimate(Longs sizes) {
    sizes.sort();
    long lower = sizes.get(sizes.size() / 4);
    long upper = sizes.get(3 * sizes.size() / 4);
    long margin = Math.max(3 * (upper - lower), 20);
    return new InsertRange(
        (int) Math.max(1, lower - margin), (int) Math.min(LARGEST, upper + margin));
  }
}
