package org.strandseek.index.internal;

/**
 * A bit for each value of a hash's top bits, set if an entry of the table has it. Three of a read's
 * four seeds are of the wrong strand or phase, and this turns most of those away with one cache
 * miss instead of six.
 */
final class SeedFilter {
  /** For a longer reference the filter would take too much heap beside a mapped index. */
  static final long MOST_BASES = 1 << 25;

  private final int bits;
  private final long[] present;

  SeedFilter(Reference reference) {
    // From 8 to 16 bits for each entry.
    bits = Math.max(6, 66 - Long.numberOfLeadingZeros(reference.length()));
    present = new long[1 << (bits - 6)];
    for (long from = 0; from < reference.length(); from += 1 << 12) {
      add(reference, from, Math.min(reference.length(), from + (1 << 12)));
    }
  }

  private void add(Reference reference, long from, long to) {
    for (long at = from; at < to; at += SeedIndex.STRIDE) {
      int bit = (int) (reference.bases(at) >>> (64 - bits));
      present[bit >>> 6] |= 1L << bit;
    }
  }

  /** 1 if the top {@code length} bases of a word may occur, as any short seed may; else 0. */
  long mayOccur(long bases, int length) {
    int bit = (int) (bases >>> (64 - bits));
    return (present[bit >>> 6] >>> bit | (2 * length - bits) >>> 31) & 1;
  }
}
