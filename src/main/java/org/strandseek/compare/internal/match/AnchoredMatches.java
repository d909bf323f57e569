package org.strandseek.compare.internal.match;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;

/**
 * Matches from anchors, which are fast and small but quadratic in repeats. Where a sample shows
 * that they would take longer than a suffix array, and one fits the heap, that takes over.
 */
final class AnchoredMatches implements MatchEngine {
  /** A suffix array costs about this many steps along a chain for each letter. */
  private static final int SUFFIX_STEPS = 8;

  /** And reporting a match about this many. */
  private static final int MATCH_STEPS = 20;

  private final Span a;
  private final byte[] target;
  private final int chance;
  private final int threads;
  private final boolean mayFallBack;
  private @Nullable SuffixMatches suffixes;

  AnchoredMatches(Span a, byte[] target, int chance, int threads, boolean mayFallBack) {
    this.a = a;
    this.target = target;
    this.chance = chance;
    this.threads = threads;
    this.mayFallBack =
        mayFallBack
            && letters() < Integer.MAX_VALUE - 16
            && letters() * SuffixMatches.BYTES_PER_LETTER < Runtime.getRuntime().maxMemory() * 0.8;
  }

  private long letters() {
    return (long) a.length() + target.length;
  }

  /**
   * Long anchors are few and cheap, so it asks for long matches first and then for shorter ones.
   */
  @Override
  public int longest() throws IOException {
    int[] longest = {0};
    int length = Math.min(Anchors.LONGEST_PERIOD, Math.min(a.length(), target.length));
    for (; length > 0 && longest[0] == 0; length = shorter(length)) {
      Anchors anchors = anchors(length, 0);
      if (anchors == null) {
        return suffixes().longest();
      }
      anchors.find(
          threads,
          (at, targetAt, found) -> {
            longest[0] = Math.max(longest[0], found);
            return true;
          });
    }
    return longest[0];
  }

  /**
   * Just below the chance length a match is all but certain, and each letter less multiplies them.
   */
  private int shorter(int length) {
    return length >= chance ? Math.max(chance - 1, length / 8) : length - Math.max(1, length / 4);
  }

  @Override
  public void find(int minLength, boolean uniqueOnly, Sink sink) throws IOException {
    Anchors anchors = suffixes != null ? null : anchors(minLength, uniqueOnly ? 0 : MATCH_STEPS);
    if (anchors == null) {
      suffixes().find(minLength, uniqueOnly, sink);
    } else {
      anchors.find(threads, sink);
    }
  }

  private @Nullable Anchors anchors(int minLength, int perMatch) {
    Anchors anchors = new Anchors(a, target, minLength, chance);
    return !mayFallBack || anchors.isAffordable(SUFFIX_STEPS * letters(), perMatch)
        ? anchors
        : null;
  }

  private SuffixMatches suffixes() {
    if (suffixes == null) {
      suffixes = new SuffixMatches(a, target);
    }
    return suffixes;
  }
}
