package org.strandseek.align.internal.pair;

import java.io.Serializable;
import org.strandseek.align.Orientation;
import org.strandseek.align.internal.seed.Placement;

/** What makes two placements a proper pair in a library. */
public record Pairing(Orientation orientation, InsertRange sizes) implements Serializable {
  /** For when too few pairs are placed to tell. */
  public static final Pairing UNKNOWN = new Pairing(Orientation.FR, InsertRange.UNKNOWN);

  /** The insert size of two placements; not positive unless they lie in that orientation. */
  static long size(Orientation orientation, Placement a, Placement b) {
    if (a.contig != b.contig || (a.reverse == b.reverse) != (orientation == Orientation.FF)) {
      return 0;
    }
    Placement forward = a.reverse ? b : a;
    Placement reverse = a.reverse ? a : b;
    return switch (orientation) {
      case FR -> reverse.end - forward.start;
      case RF -> forward.end - reverse.start;
      case FF -> Math.max(a.end, b.end) - Math.min(a.start, b.start);
    };
  }

  public boolean isProper(Placement a, Placement b) {
    long size = size(orientation, a, b);
    return size >= sizes.least() && size <= sizes.most();
  }
}
