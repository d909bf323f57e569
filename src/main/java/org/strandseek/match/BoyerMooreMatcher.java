package org.strandseek.match;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Boyer-Moore with the bad-character, strong good-suffix and Galil rules: about n / m comparisons
 * for a long pattern over a large alphabet, and O(n) at worst.
 */
public final class BoyerMooreMatcher implements ExactMatcher {
  private final byte[] pattern;

  /** Each symbol's last index in the pattern, or -1. */
  private final int[] lastIndex = new int[256];

  /** The shift after a mismatch at each index. That for index 0 is also the pattern's period. */
  private final int[] goodSuffix;

  /** Computes the shifts for a pattern, which must not be empty, in O(m + alphabet). */
  public BoyerMooreMatcher(byte[] pattern) {
    this.pattern = Patterns.checkedCopy(pattern);
    Arrays.fill(lastIndex, -1);
    for (int i = 0; i < pattern.length; i++) {
      lastIndex[this.pattern[i] & 0xFF] = i;
    }
    goodSuffix = goodSuffixShifts(overlaps(this.pattern));
  }

  /** For each shift, how many last symbols of the pattern agree with its copy moved that far. */
  private static int[] overlaps(byte[] pattern) {
    int m = pattern.length;
    int[] overlap = new int[m + 1];
    // The Z algorithm, from the right; [left, right) is the agreement that reaches furthest.
    for (int shift = 1, left = 0, right = 0; shift < m; shift++) {
      int length = shift < right ? Math.min(right - shift, overlap[shift - left]) : 0;
      while (shift + length < m && pattern[m - 1 - length] == pattern[m - 1 - shift - length]) {
        length++;
      }
      overlap[shift] = length;
      if (shift + length > right) {
        left = shift;
        right = shift + length;
      }
    }
    return overlap;
  }

  private static int[] goodSuffixShifts(int[] overlap) {
    int m = overlap.length - 1;
    int[] shifts = new int[m];
    // A period serves every mismatch that it moves the pattern's start past.
    for (int shift = 1, index = 0; shift <= m; shift++) {
      while (shift + overlap[shift] == m && index < shift) {
        shifts[index++] = shift;
      }
    }
    // Any other shift serves the one index at which the copy first disagrees.
    for (int shift = 1; shift < m; shift++) {
      int index = m - 1 - overlap[shift];
      shifts[index] = Math.min(shifts[index], shift);
    }
    return shifts;
  }

  @Override
  public long search(byte[] text, int from, int to, IntPredicate onMatch) {
    Objects.checkFromToIndex(from, to, text.length);
    int m = pattern.length;
    long comparisons = 0;
    // Galil's rule: after an occurrence and a shift by the period, this many symbols are known.
    int known = 0;
    for (int at = from; at <= to - m; ) {
      int i = m - 1;
      while (i >= known && pattern[i] == text[at + i]) {
        i--;
      }
      if (i >= known) {
        comparisons += m - i;
        at += Math.max(goodSuffix[i], i - lastIndex[text[at + i] & 0xFF]);
        known = 0;
      } else {
        comparisons += m - known;
        if (!onMatch.test(at)) {
          break;
        }
        at += goodSuffix[0];
        known = m - goodSuffix[0];
      }
    }
    return comparisons;
  }
}
