package org.strandseek.compare.internal.match;

import java.io.IOException;
import java.util.Arrays;
import org.strandseek.edit.internal.Span;

/**
 * Matches from the suffix array of A and the target together. Its time is linear in their length
 * plus the number of matches, however repetitive they are.
 */
final class SuffixMatches implements MatchEngine {
  /** The heap that it needs at its peak, for each letter. */
  static final int BYTES_PER_LETTER = 32;

  private final Span a;
  private final byte[] target;

  // The target's suffixes in order, and the common prefix of each with the one before.
  private final int[] suffixes;
  private final int[] shared;

  // For each suffix of A: the first target suffix after it, and its common prefix with that one
  // and with the one before.
  private final int[] slots;
  private final int[] withNext;
  private final int[] withPrevious;

  SuffixMatches(Span a, byte[] target) {
    this.a = a;
    this.target = target;
    int[] text = new int[Math.toIntExact(a.length() + 2L + target.length)];
    int m = a.length();
    Arrays.setAll(
        text,
        i ->
            i < m
                ? 2 + (a.at(i) & 0xFF)
                : i == m ? 1 : i == text.length - 1 ? 0 : 2 + (target[i - m - 1] & 0xFF));
    int[] sorted = SuffixSorter.sort(text, 258);
    int[] common = commonPrefixes(text, sorted);
    suffixes = new int[target.length];
    shared = new int[target.length + 1];
    slots = new int[m];
    withNext = new int[m];
    withPrevious = new int[m];
    // Ranks 0 and 1 are the two end marks.
    for (int rank = 2, count = 0, least = 0; rank < sorted.length; rank++) {
      int at = sorted[rank];
      least = Math.min(least, common[at]);
      if (at < m) {
        slots[at] = count;
        withPrevious[at] = least;
      } else {
        suffixes[count] = at - m - 1;
        shared[count++] = least;
        least = Integer.MAX_VALUE;
      }
    }
    for (int rank = sorted.length - 1, least = 0; rank >= 2; rank--) {
      int at = sorted[rank];
      if (at < m) {
        withNext[at] = least;
      }
      least = at < m ? Math.min(least, common[at]) : common[at];
    }
  }

  /** By position, each suffix's common prefix with the one sorted before it (Kasai et al.). */
  private static int[] commonPrefixes(int[] text, int[] sorted) {
    int[] common = new int[text.length];
    for (int rank = 1; rank < sorted.length; rank++) {
      common[sorted[rank]] = sorted[rank - 1];
    }
    for (int at = 0, length = 0; at < text.length - 1; at++) {
      int before = common[at];
      while (text[at + length] == text[before + length]) {
        length++;
      }
      common[at] = length;
      length = Math.max(0, length - 1);
    }
    return common;
  }

  @Override
  public int longest() {
    return Math.max(
        Arrays.stream(withNext).max().orElse(0), Arrays.stream(withPrevious).max().orElse(0));
  }

  @Override
  public void find(int minLength, boolean uniqueOnly, Sink sink) throws IOException {
    if (uniqueOnly) {
      findUnique(minLength, sink);
      return;
    }
    Walk down = new Walk(1);
    Walk up = new Walk(-1);
    for (int at = 0; at < a.length(); at++) {
      if (!down.report(at, slots[at], withNext[at], minLength, sink)
          || !up.report(at, slots[at] - 1, withPrevious[at], minLength, sink)) {
        return;
      }
    }
  }

  private void findUnique(int minLength, Sink sink) throws IOException {
    for (int at = 0; at < a.length(); at++) {
      int length = Math.max(withNext[at], withPrevious[at]);
      if (length >= minLength) {
        int rank = withNext[at] == length ? slots[at] : slots[at] - 1;
        boolean unique = shared[rank] < length && shared[rank + 1] < length;
        if (unique && !extendsLeft(at, rank) && !sink.accept(at, suffixes[rank], length)) {
          return;
        }
      }
    }
  }

  private int letterBefore(int rank) {
    return suffixes[rank] == 0 ? -1 : target[suffixes[rank] - 1] & 0xFF;
  }

  private boolean extendsLeft(int at, int rank) {
    return at > 0 && letterBefore(rank) == (a.at(at - 1) & 0xFF);
  }

  /**
   * Goes from a suffix of A through its neighbours in one direction. Those that follow the same
   * letter as it does start no maximal match, and a whole run of them is passed in one jump.
   */
  private final class Walk {
    private final int step;

    // For each rank: the next with another letter before it, and the common prefix of the two.
    private final int[] jumps = new int[suffixes.length];
    private final int[] acrossJump = new int[suffixes.length];

    Walk(int step) {
      this.step = step;
      for (int i = 0; i < jumps.length; i++) {
        int rank = step > 0 ? jumps.length - 1 - i : i;
        boolean inRun = i > 0 && letterBefore(rank) == letterBefore(rank + step);
        jumps[rank] = inRun ? jumps[rank + step] : rank + step;
        acrossJump[rank] =
            inRun ? Math.min(acrossStep(rank), acrossJump[rank + step]) : acrossStep(rank);
      }
    }

    /** 0 beyond either end of the array, which ends every walk. */
    private int acrossStep(int rank) {
      return shared[step > 0 ? rank + 1 : rank];
    }

    boolean report(int at, int firstRank, int firstLength, int minLength, Sink sink)
        throws IOException {
      int rank = firstRank;
      for (int length = firstLength; length >= minLength; ) {
        if (extendsLeft(at, rank)) {
          length = Math.min(length, acrossJump[rank]);
          rank = jumps[rank];
        } else if (sink.accept(at, suffixes[rank], length)) {
          length = Math.min(length, acrossStep(rank));
          rank += step;
        } else {
          return false;
        }
      }
      return true;
    }
  }
}
