package org.strandseek.index.internal;

/**
 * A Bloom filter of the table's hashes. A hash's top bits pick a word, and the next two groups of
 * six each a bit in it. Three of a read's four seeds are of the wrong strand or phase, and this
 * turns most of those away with one cache miss instead of three.
 */
final class SeedFilter {
  /** For a longer reference the filter would take too much heap beside a mapped index. */
  static final long MOST_BASES = 1 << 25;

  private final int wordBits;
  private final long[] present;

  SeedFilter(Reference reference) {
    // From 8 to 16 bits for each entry.
    wordBits = Math.max(1, 60 - Long.numberOfLeadingZeros(reference.length()));
    present = new long[1 << wordBits];
    for (long from = 0; from < reference.length(); from += 1 << 12) {
      add(reference, from, Math.min(reference.length(), from + (1 << 12)));
    }
  }

  private void add(Reference reference, long from, long to) {
    for (long at = from; at < to; at += SeedIndex.STRIDE) {
      long bases = reference.bases(at);
      present[word(bases)] |= bits(bases);
    }
  }

  private int word(long bases) {
    return (int) (bases >>> (64 - wordBits));
  }

  private long bits(long bases) {
    return 1L << (bases >>> (58 - wordBits)) | 1L << (bases >>> (52 - wordBits));
  }

  /** 1 if the top {@code length} bases of a word may occur, as any short seed may; else 0. */
  long mayOccur(long bases, int length) {
    long missing = bits(bases) & ~present[word(bases)];
    // missing == 0 || 2 * length < wordBits + 12 ? 1 : 0
    return (~(missing | -missing) | (2L * length - wordBits - 12)) >>> 63;
  }
}
