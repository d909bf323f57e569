package org.strandseek.align.internal.chain;

import java.util.Arrays;
import org.strandseek.align.internal.record.ReadSpan;

/**
 * Anchors of one strand and contig that ascend in both read and reference.
 *
 * @param reads the anchors' places on the strand
 * @param score the letters that its seeds vouch for, less the cost of its gaps
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
record Chain(boolean reverse, int contig, int[] reads, long[] positions, int score) {
  /** The most letters that one anchor vouches for: about a seed. */
  static final int ANCHOR = 16;

  /** Anchors whose diagonals differ by more may have a real gap between them. */
  static final int JUMP = 16;

  /**
   * The most letters between two jumps that may be one gap, taken in steps through a tandem repeat.
   */
  private static final int DETOUR = 1500;

  int size() {
    return reads.length;
  }

  int last() {
    return reads.length - 1;
  }

  long diagonal(int anchor) {
    return positions[anchor] - reads[anchor];
  }

  ReadSpan span(int readLength) {
    return ReadSpan.onStrand(reverse, reads[0], reads[last()] + 1, readLength);
  }

  /** How many seeds' worth of a span of the read its anchors vouch for. */
  double support(ReadSpan span, int readLength) {
    ReadSpan own = ReadSpan.onStrand(reverse, span.from(), span.to(), readLength);
    long letters = 0;
    int first = firstFrom(own.from());
    for (int i = first; i < size() && reads[i] < own.to(); i++) {
      letters += i == first ? ANCHOR : Math.min(ANCHOR, reads[i] - reads[i - 1]);
    }
    return (double) letters / ANCHOR;
  }

  /** The part of it within a span of the read. */
  Chain within(ReadSpan span, int readLength) {
    ReadSpan own = ReadSpan.onStrand(reverse, span.from(), span.to(), readLength);
    int from = firstFrom(own.from());
    int to = firstFrom(own.to());
    return new Chain(
        reverse,
        contig,
        Arrays.copyOfRange(reads, from, to),
        Arrays.copyOfRange(positions, from, to),
        score);
  }

  /** Without the anchors between nearby jumps in one direction. Those are left to the alignment. */
  Chain withoutDetours() {
    int[] keptReads = new int[size()];
    long[] keptPositions = new long[size()];
    int count = 0;
    int countAtJump = 0;
    long lastJump = 0;
    for (int anchor = 0, jumpedAt = 0; anchor < size(); anchor++) {
      long jump = anchor == 0 ? 0 : diagonal(anchor) - diagonal(anchor - 1);
      if (Math.abs(jump) > JUMP) {
        if (jump * lastJump > 0 && reads[anchor - 1] - reads[jumpedAt] < DETOUR) {
          count = countAtJump;
        } else {
          jumpedAt = anchor;
          countAtJump = count;
        }
        lastJump = jump;
      }
      keptReads[count] = reads[anchor];
      keptPositions[count++] = positions[anchor];
    }
    return new Chain(
        reverse,
        contig,
        Arrays.copyOf(keptReads, count),
        Arrays.copyOf(keptPositions, count),
        score);
  }

  /** The first anchor at or after a place on its strand. */
  int firstFrom(int read) {
    int found = Arrays.binarySearch(reads, read);
    return found < 0 ? -found - 1 : found;
  }
}
