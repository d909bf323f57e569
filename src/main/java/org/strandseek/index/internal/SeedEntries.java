package org.strandseek.index.internal;

/**
 * The entries of a seed table. Each has a position and above it a key: the bits of its hash that
 * follow the directory's. So a bucket is searched without a cache miss in the reference for each of
 * its entries. In a file of format 1 the keys have no bits.
 */
final class SeedEntries {
  static final int BYTES = 6;

  /** The bits of a hash that directory and key hold together, unless the reference is tiny. */
  static final int HASH_BITS = 44;

  /** Up to this many entries, comparing all beats a binary search. */
  static final int FEW = 12;

  private final Region region;
  private final int directoryBits;
  private final int keyBits;
  private final int positionBits;

  SeedEntries(Region region, int directoryBits) {
    this.region = region;
    this.directoryBits = directoryBits;
    // The directory grows with the reference, so what the keys lose is what the positions need.
    this.keyBits = region.width() == BYTES ? Math.min(32, HASH_BITS - directoryBits) : 0;
    this.positionBits = 8 * region.width() - keyBits;
  }

  Region region() {
    return region;
  }

  int keyBits() {
    return keyBits;
  }

  long position(long entry) {
    return region.get(entry) & ((1L << positionBits) - 1);
  }

  /** Stores a position, with the key at the top of {@code rest}. */
  void set(long entry, long rest, long position) {
    region.set(entry, rest >>> (64 - keyBits) << positionBits | position);
  }

  /** The bits of an entry that a seed leaves open: the position, and a short seed's last of key. */
  private long freeBits(int length) {
    return (1L << (positionBits + Math.max(0, directoryBits + keyBits - 2 * length))) - 1;
  }

  private long least(long bases, long free) {
    return (bases << directoryBits >>> (64 - 8 * BYTES)) & ~free;
  }

  /**
   * Narrows seeds from their buckets to the entries that have their keys. Bit i of {@code seeds}
   * stands for element {@code from + i} of the arrays.
   */
  void narrow(long[] bases, int[] lengths, int from, long seeds, long[] ranges) {
    long small = 0;
    long large = 0;
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      if (2 * lengths[i] > directoryBits) {
        long isLarge = (FEW - (ranges[i] & 0xFFFFFFFFL)) >>> 63; // count > FEW ? 1 : 0
        large |= isLarge << i;
        small |= (1 - isLarge) << i;
      }
    }
    if (large != 0) {
      bisect(bases, lengths, from, large, ranges);
    }
    for (long rest = small; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      ranges[i] = scan(ranges[i] >>> 32, (int) ranges[i], bases[i], lengths[i]);
    }
  }

  private long scan(long first, int count, long bases, int length) {
    long free = freeBits(length);
    long least = least(bases, free);
    long below = 0;
    long above = 0;
    for (int i = 0; i < count; i++) {
      long entry = region.get(first + i);
      below += (entry - least) >>> 63; // entry < least ? 1 : 0
      above += ((least | free) - entry) >>> 63;
    }
    return (first + below) << 32 | (count - below - above);
  }

  /**
   * Binary searches for both ends of each seed's range, all in step and with no branch on what is
   * loaded, so that their cache misses overlap. Meanwhile a range's two halves hold the lowest
   * entries at which its ends can be, and {@code open} says how far above those they can be.
   */
  private void bisect(long[] bases, int[] lengths, int from, long seeds, long[] ranges) {
    int[] open = new int[64 - Long.numberOfLeadingZeros(seeds)];
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      open[bit] = (int) ranges[from + bit];
      ranges[from + bit] = (ranges[from + bit] >>> 32) * 0x100000001L;
    }
    for (long active = seeds; active != 0; ) {
      for (long rest = active; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        int i = from + bit;
        long free = freeBits(lengths[i]);
        long least = least(bases[i], free);
        int half = open[bit] >>> 1;
        long step = (long) open[bit] - half;
        // An end moves up by the step if the last entry that it would pass lies below it.
        long lower = (region.get((ranges[i] >>> 32) + step - 1) - least) >> 63;
        long upper = (region.get((ranges[i] & 0xFFFFFFFFL) + step - 1) - (least | free) - 1) >> 63;
        ranges[i] += (step & lower) << 32 | (step & upper);
        open[bit] = half;
        active ^= (long) ((half - 1) >>> 31) << bit; // if (half == 0) the seed is done
      }
    }
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      ranges[i] -= ranges[i] >>> 32;
    }
  }
}
