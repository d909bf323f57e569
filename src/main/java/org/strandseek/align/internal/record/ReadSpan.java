package org.strandseek.align.internal.record;

/** The letters {@code [from, to)} of a read, counted in the direction in which it was sequenced. */
public record ReadSpan(int from, int to) {
  /** From letters counted along the reference. */
  public static ReadSpan onStrand(boolean reverse, int from, int to, int readLength) {
    return reverse ? new ReadSpan(readLength - to, readLength - from) : new ReadSpan(from, to);
  }

  public int length() {
    return to - from;
  }

  /**
   * Whether half of the shorter lies in the other. Two alignments are then rivals for one part of
   * the read; otherwise they may both be right.
   */
  public boolean overlapsMostly(ReadSpan other) {
    int shared = Math.min(to, other.to) - Math.max(from, other.from);
    return 2 * shared >= Math.min(length(), other.length());
  }
}
