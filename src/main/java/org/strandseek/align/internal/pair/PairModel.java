package org.strandseek.align.internal.pair;

import java.io.Serializable;
import org.strandseek.align.Orientation;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.seed.Placement;

/** What makes two placements a proper pair in a library. */
public record PairModel(Orientation orientation, InsertRange sizes) implements Serializable {
  /** The first letters of a read that may be clipped, for errors, where it reads through. */
  private static final int RAGGED_START = 5;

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
    return size <= sizes.most() && (size >= sizes.least() || readsThrough(a, b));
  }

  /**
   * Whether the mates are the two strands of an insert shorter than they are, and go on into
   * adapter. Such a pair is proper however rare its size.
   */
  public boolean readsThrough(Placement a, Placement b) {
    Placement forward = a.reverse ? b : a;
    Placement reverse = a.reverse ? a : b;
    return orientation == Orientation.FR
        && 2 * size(orientation, a, b) >= Math.max(a.end - a.start, b.end - b.start)
        && Math.max(forward.clippedBefore(), reverse.clippedAfter()) <= RAGGED_START
        && forward.end + forward.clippedAfter() > reverse.end
        && reverse.start - reverse.clippedBefore() < forward.start;
  }

  /** The farthest that the starts, or the ends, of proper mates lie apart. */
  public long reach(Read first, Read second) {
    return sizes.most() + 2L * Math.max(first.length(), second.length());
  }

  /** Where a mate's proper partners lie, with some letters to spare on each side. */
  public MateWindow mateWindow(Placement mate, int spare) {
    boolean either = orientation == Orientation.FF;
    boolean ahead = mate.reverse == (orientation == Orientation.RF);
    return new MateWindow(
        mate.contig,
        (ahead && !either ? mate.start : mate.end - sizes.most()) - spare,
        (ahead || either ? mate.start + sizes.most() : mate.end) + spare,
        mate.reverse == either);
  }
}
