package org.strandseek.match;

import java.util.Objects;
import java.util.function.IntPredicate;

/** Tries every offset: no preparation, and up to m comparisons for each of n offsets. */
public final class NaiveMatcher implements ExactMatcher {
  private final byte[] pattern;

  /** Copies the pattern, which must not be empty. */
  public NaiveMatcher(byte[] pattern) {
    this.pattern = Patterns.checkedCopy(pattern);
  }

  @Override
  public long search(byte[] text, int from, int to, IntPredicate onMatch) {
    Objects.checkFromToIndex(from, to, text.length);
    long comparisons = 0;
    for (int at = from; at <= to - pattern.length; at++) {
      int matched = Patterns.commonPrefix(pattern, text, at);
      comparisons += Math.min(matched + 1, pattern.length);
      if (matched == pattern.length && !onMatch.test(at)) {
        break;
      }
    }
    return comparisons;
  }
}
