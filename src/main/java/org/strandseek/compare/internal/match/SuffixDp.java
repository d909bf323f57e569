package org.strandseek.compare.internal.match;

import java.io.IOException;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Words;

/**
 * The longest-common-suffix DP, one row at a time: O(m n) time, and the fastest for short pairs.
 */
final class SuffixDp implements MatchEngine {
  private final Span a;
  private final byte[] target;

  SuffixDp(Span a, byte[] target) {
    this.a = a;
    this.target = target;
  }

  /**
   * Turns row i - 1 into row i, where cell j is the common suffix of A to i and the target to j.
   */
  private int advance(int[] row, byte letter) {
    int longest = 0;
    for (int j = target.length; j > 0; j--) {
      // Plainly: letter == target[j - 1] ? row[j - 1] + 1 : 0, which would be mispredicted.
      row[j] = (row[j - 1] + 1) & (((letter ^ target[j - 1]) & 0xFF) - 1) >> 31;
      longest = Math.max(longest, row[j]);
    }
    return longest;
  }

  @Override
  public int longest() {
    int[] row = new int[target.length + 1];
    int longest = 0;
    for (int i = 0; i < a.length(); i++) {
      longest = Math.max(longest, advance(row, a.at(i)));
    }
    return longest;
  }

  @Override
  public void find(int minLength, boolean uniqueOnly, Sink sink) throws IOException {
    int[] row = new int[target.length + 1];
    // A match passes minLength exactly once, that many rows after its start.
    for (int i = 1; i <= a.length(); i++) {
      if (advance(row, a.at(i - 1)) < minLength) {
        continue;
      }
      for (int j = minLength; j <= target.length; j++) {
        if (row[j] == minLength) {
          int more =
              Words.commonPrefix(
                  a.bytes(), a.from() + i, target, j, Math.min(a.length() - i, target.length - j));
          if (!sink.accept(i - minLength, j - minLength, minLength + more)) {
            return;
          }
        }
      }
    }
  }
}
