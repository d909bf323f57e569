package org.strandseek.index.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The even positions of a reference, sorted by the hash of the bases that start there, with a
 * directory of the hashes' top bits. The occurrences of a seed of any length are one range of it.
 *
 * <p>Keeping every second position halves the table and loses nothing: wherever a piece occurs,
 * either it or the piece less its first base starts on an even position.
 */
public final class SeedIndex {
  /** Only positions that are multiples of this are in the table. */
  public static final int STRIDE = 2;

  /** Directory and keys settle a seed of up to this many bases; longer ones need the reference. */
  public static final int KEYED = SeedEntries.HASH_BITS / 2;

  /** Making the filter for so many bases takes about as long as a batch of look-ups without it. */
  private static final int BASES_PER_LOOK_UP = 256;

  private final Reference reference;
  private final int directoryBits;
  private final Region directory;
  private final SeedEntries entries;
  private final AtomicLong lookUps = new AtomicLong();
  private volatile @Nullable SeedFilter filter;

  SeedIndex(Reference reference, int directoryBits, Region directory, SeedEntries entries) {
    this.reference = reference;
    this.directoryBits = directoryBits;
    this.directory = directory;
    this.entries = entries;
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

  SeedEntries entries() {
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
    long[] ranges = new long[2];
    findAll(new long[] {bases}, new int[] {length}, 1, ranges);
    return ranges[0];
  }

  /**
   * As {@link #find} for several seeds. A look-up is a chain of cache misses; taking each link for
   * all seeds before the next lets their misses overlap. {@code ranges} needs one spare element.
   */
  public void findAll(long[] bases, int[] lengths, int count, long[] ranges) {
    SeedFilter seen = filter();
    // Sets of seeds are bits of a word, for 64 seeds at a time.
    for (int from = 0; from < count; from += 64) {
      long live = 0;
      for (int i = from; i < Math.min(count, from + 64); i++) {
        live |= (seen == null ? 1 : seen.mayOccur(bases[i], lengths[i])) << i;
        ranges[i] = 0;
      }
      ranges[count] += findBuckets(bases, lengths, from, live, ranges);
      ranges[count] +=
          touch(from, live, ranges, 1)
              + touch(from, live, ranges, 0)
              + touch(from, live, ranges, 2);
      if (entries.keyBits() > 0) {
        entries.narrow(bases, lengths, from, live, ranges);
      }
      for (long rest = live; rest != 0; rest &= rest - 1) {
        int i = from + Long.numberOfTrailingZeros(rest);
        if (2 * lengths[i] > directoryBits + entries.keyBits()) {
          ranges[i] = deepen(ranges[i], bases[i], lengths[i]);
        }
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

  private long findBuckets(long[] bases, int[] lengths, int from, long seeds, long[] ranges) {
    int touched = 0;
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      touched +=
          directory.touch(bases[from + Long.numberOfTrailingZeros(rest)] >>> (64 - directoryBits));
    }
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      ranges[i] = buckets(bases[i], lengths[i]);
    }
    return touched;
  }

  /**
   * Touches the entry that lies so many halves along each small bucket, which will be read whole.
   * Of a large one only the middle is sure to be needed.
   */
  private long touch(int from, long seeds, long[] ranges, int halves) {
    Region region = entries.region();
    int touched = 0;
    for (long rest = seeds; rest != 0; rest &= rest - 1) {
      long range = ranges[from + Long.numberOfTrailingZeros(rest)];
      long isLarge = (SeedEntries.FEW - count(range)) >>> 63; // count > FEW ? 1 : 0
      long along = halves + isLarge * (1 - halves);
      touched += region.touch(first(range) + ((count(range) * along) >>> 1));
    }
    return touched;
  }

  private long buckets(long bases, int length) {
    int shift = 64 - directoryBits;
    long free = -1L >>> (2 * length);
    long from = directory.get((bases & ~free) >>> shift);
    return from << 32 | (directory.get(((bases | free) >>> shift) + 1) - from);
  }

  /**
   * From the range of a seed's first bases to that of all its {@code length}, at most {@link
   * #depth}. Each step of the search is a cache miss in the reference.
   */
  private long deepen(long range, long bases, int length) {
    int rest = 64 - 2 * length;
    long from = first(range);
    long to = from + count(range);
    long seed = bases >>> rest;
    if (to - from > SeedEntries.FEW) {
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
    return entries.position(entry);
  }
}
