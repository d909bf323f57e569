package org.strandseek.compare.internal.distance;

import java.util.Arrays;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Words;

/**
 * Edit distance in O(n + d^2) expected time, for sequences that are close: for each number of
 * edits, how far each diagonal gets, sliding along equal bytes for free (Ukkonen).
 */
final class DiagonalTransitions {
  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  private DiagonalTransitions() {}

  /** The distance of two spans, or -1 if it is over {@code limit}. */
  static int distance(Span a, Span b, int limit) {
    int goal = b.length() - a.length();
    if (Math.abs(goal) > limit) {
      return -1;
    }
    int middle = limit + 1;
    int[] reach = new int[2 * limit + 3];
    Arrays.fill(reach, UNREACHED);
    reach[middle] = -1;
    for (int edits = 0; edits <= limit; edits++) {
      // Diagonals too far from the goal for the edits that are left are dropped.
      int lowest = Math.max(Math.max(-edits, -a.length()), goal - (limit - edits));
      int highest = Math.min(Math.min(edits, b.length()), goal + (limit - edits));
      int below = reach[middle + lowest - 1];
      for (int diagonal = lowest; diagonal <= highest; diagonal++) {
        int same = reach[middle + diagonal];
        int end = Math.min(a.length(), b.length() - diagonal);
        int row = Math.min(end, Math.max(below, 1 + Math.max(same, reach[middle + diagonal + 1])));
        reach[middle + diagonal] =
            row
                + Words.commonPrefix(
                    a.bytes(), a.from() + row, b.bytes(), b.from() + row + diagonal, end - row);
        below = same;
      }
      if (reach[middle + goal] == a.length()) {
        return edits;
      }
    }
    return -1;
  }
}
