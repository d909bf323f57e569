package org.strandseek.compare.internal.match;

import org.strandseek.edit.internal.Span;

/** The ways to find maximal matches. */
public enum MatchEngines implements MatchEngine.Maker {
  FASTEST,
  DP,
  ANCHORS,
  SUFFIX_ARRAY;

  /** Up to this many cells the DP is done before a hash table would be. */
  private static final long SHORT_PAIR = 1 << 16;

  @Override
  public MatchEngine make(Span a, byte[] target, int chance, int threads) {
    return switch (this) {
      case FASTEST ->
          (long) a.length() * target.length <= SHORT_PAIR
              ? new SuffixDp(a, target)
              : new AnchoredMatches(a, target, chance, threads, true);
      case DP -> new SuffixDp(a, target);
      case ANCHORS -> new AnchoredMatches(a, target, chance, threads, false);
      case SUFFIX_ARRAY -> new SuffixMatches(a, target);
    };
  }
}
