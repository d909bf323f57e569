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

  private int firstFrom(int read) {
    int found = Arrays.binarySearch(reads, read);
    return found < 0 ? -found - 1 : found;
  }
}
