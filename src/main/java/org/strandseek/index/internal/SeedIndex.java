package org.strandseek.index.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The even positions of a reference, sorted by the hash of the bases that start there, with a
 * directory of the hashes' top bits. The occurrences of a seed of any length are one range of it.
 *
 * <p>Keeping every second position halves the table and loses nothing: wherever a piece occurs,
 * either it or the piece less its first base starts on an even position.
 *
 * <p>Above its position an entry has a key: the bits of its hash that follow the directory's. So a
 * bucket is searched without a cache miss in the reference for each entry.
 */
public final class SeedIndex {
  /** Only positions that are multiples of this are in the table. */
  public static final int STRIDE = 2;

  /** Directory and keys settle a seed of up to this many bases; longer ones need the reference. */
  public static final int KEYED = 22;

  static final int ENTRY_BYTES = 6;

  /** Up to this many entries, comparing all beats a binary search and its mispredictions. */
  private static final int SHORT_BUCKET = 12;

  /** Making the filter for so many bases takes about as long as looking up one read without it. */
  private static final int BASES_PER_LOOK_UP = 256;

  private final Reference reference;
  private final int directoryBits;
  private final Region directory;
  private final Region entries;
  private final int keyBits;
  private final int positionBits;
  private final AtomicLong lookUps = new AtomicLong();
  private volatile @Nullable SeedFilter filter;

  SeedIndex(Reference reference, int directoryBits, Region directory, Region entries) {
    this.reference = reference;
    this.directoryBits = directoryBits;
    this.directory = directory;
    this.entries = entries;
    // The entries of format 1 are positions alone.
    this.keyBits = entries.width() == ENTRY_BYTES ? keyBits(directoryBits) : 0;
    this.positionBits = 8 * entries.width() - keyBits;
  }

  /** The directory grows with the reference, so what the keys lose is what the positions need. */
  static int keyBits(int directoryBits) {
    return Math.min(32, 2 * KEYED - directoryBits);
  }

  public Reference reference() {
    return reference;
  }

  int directoryBits() {
    return directoryBits;
  }

  Region directory() {
    return directory;
  }

  Region entries() {
    return entries;
  }

  /** The longest seed. A bucket is sorted by the 32 bits that follow the directory's. */
  public int depth() {
    return (directoryBits + 32) / 2;
  }

  /**
   * The entries at which the top {@code length} bases of a word occur, as a range for {@link
   * #first} and {@link #count}. It includes places where a stand-in or the next contig completes
   * the seed.
   */
  public long find(long bases, int length) {
    return narrow(buckets(bases, length), bases, length);
  }

  /**
   * As {@link #find} for several seeds. A look-up is a chain of cache misses; taking each link for
   * all seeds before the next lets their misses overlap. {@code ranges} needs one spare element.
   */
  public void findAll(long[] bases, int[] lengths, int count, long[] ranges) {
    SeedFilter seen = filter();
    for (int from = 0; from < count; from += 64) {
      long live = 0;
      for (int i = from; i < Math.min(count, from + 64); i++) {
        live |= (seen == null ? 1 : seen.mayOccur(bases[i], lengths[i])) << i;
        ranges[i] = 0;
      }
      for (long rest = live; rest != 0; rest &= rest - 1) {
        int i = from + Long.numberOfTrailingZeros(rest);
        ranges[i] = buckets(bases[i], lengths[i]);
      }
      // Java has no prefetch, so the loads' sum is put where the compiler cannot drop it.
      for (long rest = live; rest != 0 && entries.count() > 0; rest &= rest - 1) {
        long range = ranges[from + Long.numberOfTrailingZeros(rest)];
        long last = Math.max(0, first(range) + count(range) - 1);
        ranges[count] += entries.get(Math.min(first(range), last)) + entries.get(last);
      }
      for (long rest = live; rest != 0; rest &= rest - 1) {
        int i = from + Long.numberOfTrailingZeros(rest);
        ranges[i] = narrow(ranges[i], bases[i], lengths[i]);
      }
    }
  }

  /** Made once the look-ups show that it will repay its making; no result depends on it. */
  private @Nullable SeedFilter filter() {
    if (filter == null
        && reference.length() < SeedFilter.MOST_BASES
        && lookUps.getAndIncrement() == reference.length() / BASES_PER_LOOK_UP) {
      filter = new SeedFilter(reference);
    }
    return filter;
  }

  private long buckets(long bases, int length) {
    int shift = 64 - directoryBits;
    long free = -1L >>> (2 * length);
    long from = directory.get((bases & ~free) >>> shift);
    return from << 32 | (directory.get(((bases | free) >>> shift) + 1) - from);
  }

  private long narrow(long buckets, long bases, int length) {
    if (2 * length <= directoryBits) {
      return buckets;
    }
    long range = keyBits == 0 ? buckets : byKeys(buckets, bases, length);
    return 2 * length <= directoryBits + keyBits ? range : deepen(range, bases, length);
  }

  private long byKeys(long bucket, long bases, int length) {
    // The least and the greatest entry that the seed can have.
    long free = -1L >>> (64 - positionBits - Math.max(0, directoryBits + keyBits - 2 * length));
    long least = bases << directoryBits >>> (64 - 8 * ENTRY_BYTES) & ~free;
    long greatest = least | free;
    long from = first(bucket);
    long to = from + count(bucket);
    if (to - from > SHORT_BUCKET) {
      long first = firstKeyAtLeast(least, from, to);
      return first << 32 | (firstKeyAtLeast(greatest + 1, first, to) - first);
    }
    long below = 0;
    long above = 0;
    for (long entry = from; entry < to; entry++) {
      long other = entries.get(entry);
      below += (other - least) >>> 63; // other < least ? 1 : 0
      above += (greatest - other) >>> 63;
    }
    return (from + below) << 32 | (to - from - below - above);
  }

  private long firstKeyAtLeast(long least, long from, long to) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (entries.get(middle) < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * From the range of a seed's first bases to that of all its {@code length}, at most {@link
   * #depth}. Each step of the search is a cache miss in the reference.
   */
  public long deepen(long range, long bases, int length) {
    int rest = 64 - 2 * length;
    long from = first(range);
    long to = from + count(range);
    long seed = bases >>> rest;
    if (to - from > SHORT_BUCKET) {
      long first = firstAtLeast(seed, rest, from, to);
      return first << 32 | (firstAtLeast(seed + 1, rest, first, to) - first);
    }
    long below = 0;
    long above = 0;
    for (long entry = from; entry < to; entry++) {
      long other = reference.bases(position(entry)) >>> rest;
      below += (other - seed) >>> 63;
      above += (seed - other) >>> 63;
    }
    return (from + below) << 32 | (to - from - below - above);
  }

  private long firstAtLeast(long seed, int rest, long from, long to) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (reference.bases(position(middle)) >>> rest < seed) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public static long first(long range) {
    return range >>> 32;
  }

  public static long count(long range) {
    return range & 0xFFFFFFFFL;
  }

  public long position(long entry) {
    return entries.get(entry) & ((1L << positionBits) - 1);
  }
}
