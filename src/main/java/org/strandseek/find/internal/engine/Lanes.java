package org.strandseek.find.internal.engine;

import java.util.Arrays;
import org.strandseek.search.internal.plane.BaseRows;
import org.strandseek.search.internal.plane.BitPlanes;

/**
 * Myers's scan of the bit planes in vector lanes. The plain scan waits for each column before the
 * next; here the planes are cut into hundreds of stretches, and all take a column at once.
 */
final class Lanes {
  static final int ROWS = 32;

  /**
   * So many that the loops' scalar ends count little, and all lanes fit the level-1 cache. With its
   * header an array then fills whole cache lines, so those allocated together are aligned alike.
   */
  private static final int MOST = 1036;

  private final int[] low = new int[MOST];
  private final int[] high = new int[MOST];
  private final int[] other = new int[MOST];
  private final int[] equal = new int[MOST];
  private final int[] plus = new int[MOST];
  private final int[] minus = new int[MOST];
  private final int[] scores = new int[MOST];
  private final int[] marks = new int[MOST];

  /** Marks the last letter of every interval within k edits of {@code length} pattern letters. */
  long[] markEnds(BitPlanes planes, byte[] letters, int from, int length, int k) {
    BaseRows rows = BaseRows.of(letters, from, length, ROWS - length);
    int halves = 2 * planes.words();
    int stride = Math.max(1, (halves + MOST - 1) / MOST);
    int lanes = (halves + stride - 1) / stride;
    long[] ends = planes.scratch(0);
    Arrays.fill(ends, 0, planes.words(), 0);
    // The unused rows come first; they match anything and stay at 0.
    Arrays.fill(plus, 0, lanes, -1 << (ROWS - length));
    Arrays.fill(minus, 0, lanes, 0);
    Arrays.fill(scores, 0, lanes, length - k - 1);
    // A lane starts early enough to see the longest hit that ends on its first letter.
    int column = -(length + k);
    for (int half = column >> 5; half < stride; half++) {
      boolean anyOther = planes.deal(half, stride, lanes, low, high, other);
      for (; column < 32 * (half + 1); column++) {
        LaneKernels.match(equal, low, high, column & 31, rows, lanes);
        if (anyOther) {
          LaneKernels.matchOthers(equal, other, column & 31, (int) rows.degenerate(), lanes);
        }
        LaneKernels.advance(equal, plus, minus, lanes);
        LaneKernels.score(scores, marks, equal, lanes);
      }
      if (half >= 0) {
        collect(ends, half, stride, halves);
      }
    }
    return ends;
  }

  private void collect(long[] ends, int first, int stride, int halves) {
    for (int lane = 0, half = first; half < halves; lane++, half += stride) {
      if (marks[lane] != 0) {
        ends[half >> 1] |= Integer.toUnsignedLong(marks[lane]) << (32 * half);
      }
    }
  }
}
