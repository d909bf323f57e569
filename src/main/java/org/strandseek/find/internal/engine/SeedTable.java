package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Probes;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/**
 * Rabin-Karp for many probes in one pass. Every piece gives a seed of one common length; each
 * window of the text is hashed as it rolls by and looked up among the seeds.
 *
 * <p>The hash is Horner's rule on the symbol IDs in base 2^bits (4 for DNA), and a seed is short
 * enough for it to be exact in 64 bits. A multiplication spreads it; the top bits then index a bit
 * filter, which stays in cache and turns most windows away, and the buckets.
 */
final class SeedTable implements Engine {
  /** A sampling table looks at every eighth window only, and so holds eight seeds of each piece. */
  static final int STRIDE = 8;

  private static final int BLOCK = 1024;

  // An entry, from the top: the probe, the seed's offset in its core, and a fingerprint.
  private static final int PROBE_SHIFT = 38;
  private static final int OFFSET_SHIFT = 24;
  private static final int FINGERPRINT = (1 << OFFSET_SHIFT) - 1;

  private final Symbols symbols;
  private final int seedLength;
  private final boolean sampled;
  private final long[] filter;
  private final int filterShift;
  private final int[] bucketStarts;
  private final int bucketShift;
  private final long[] entries;

  /** Collects seeds, a degenerate one as each plain string that it stands for. */
  static final class Builder {
    private final Symbols symbols;
    private final Probes probes;
    private final int seedLength;
    private final boolean sampled;
    private final Longs hashes = new Longs();
    private final Longs owners = new Longs();

    /**
     * Only plain DNA can be sampled. A window of a piece then gives seeds seven letters shorter.
     */
    Builder(Symbols symbols, Probes probes, int window, boolean sampled) {
      this.symbols = symbols;
      this.probes = probes;
      this.sampled = sampled;
      this.seedLength = sampled ? window - (STRIDE - 1) : window;
    }

    /** Adds the window that begins at an index of the probes' letters. */
    void add(int probe, int window) {
      for (int from = window; from < window + (sampled ? STRIDE : 1); from++) {
        long owner =
            (long) probe << PROBE_SHIFT | (long) (from - probes.from(probe)) << OFFSET_SHIFT;
        expand(owner, 0, from, from + seedLength);
      }
    }

    private void expand(long owner, long prefix, int from, int to) {
      int bits = symbols.idBits();
      long hash = prefix;
      for (int i = from; i < to; i++) {
        byte letter = probes.letters()[i];
        for (int n = symbols.degeneracy(letter) - 1; n > 0; n--) {
          expand(owner, hash << bits | symbols.allowedId(letter, n), i + 1, to);
        }
        hash = hash << bits | symbols.id(letter);
      }
      hashes.add(hash * Words.SPREAD);
      owners.add(owner);
    }

    SeedTable build() {
      return new SeedTable(this);
    }
  }

  private SeedTable(Builder seeds) {
    symbols = seeds.symbols;
    seedLength = seeds.seedLength;
    sampled = seeds.sampled;
    int count = seeds.hashes.size();
    int bucketBits = Math.max(4, 32 - Integer.numberOfLeadingZeros(count));
    // 64 bits a seed while that fits the level-2 cache, then down to 8.
    int filterBits = Math.max(bucketBits + 3, Math.min(22, Math.max(16, bucketBits + 6)));
    bucketShift = 64 - bucketBits;
    filterShift = 64 - filterBits;
    filter = new long[1 << (filterBits - 6)];
    bucketStarts = new int[(1 << bucketBits) + 1];
    entries = new long[count];
    for (int i = 0; i < count; i++) {
      long bit = seeds.hashes.get(i) >>> filterShift;
      filter[(int) (bit >>> 6)] |= 1L << bit;
      bucketStarts[(int) (seeds.hashes.get(i) >>> bucketShift)]++;
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
    for (int i = 0; i < count; i++) {
      long hash = seeds.hashes.get(i);
      entries[--bucketStarts[(int) (hash >>> bucketShift)]] =
          seeds.owners.get(i) | fingerprint(hash);
    }
  }

  private static int fingerprint(long hash) {
    return (int) (hash >>> 12) & FINGERPRINT;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    long[] hashes = new long[Math.min(BLOCK, slice.to() - slice.from()) + 1];
    int[] ends = new int[hashes.length];
    int block = sampled ? STRIDE * BLOCK : BLOCK;
    for (int from = slice.from();
        from + seedLength <= slice.to() && !verifier.candidates().overflowed();
        from += block) {
      int to = Math.min(slice.to(), from + block + seedLength - 1);
      int count =
          sampled
              ? rollEight(slice.text(), from, to, hashes, ends)
              : roll(slice.text(), from, to, hashes, ends);
      count = dropStrangers(count, hashes, ends);
      for (int i = 0; i < count && !verifier.candidates().overflowed(); i++) {
        int bucket = (int) (hashes[i] >>> bucketShift);
        for (int e = bucketStarts[bucket]; e < bucketStarts[bucket + 1]; e++) {
          long entry = entries[e];
          if ((entry & FINGERPRINT) == fingerprint(hashes[i])) {
            int offset = (int) (entry >>> OFFSET_SHIFT) & ((1 << (PROBE_SHIFT - OFFSET_SHIFT)) - 1);
            verifier.check((int) (entry >>> PROBE_SHIFT), ends[i] - seedLength - offset);
          }
        }
      }
    }
  }

  /** Lists the windows that pass the filter. Without a branch, so that cache misses overlap. */
  private int roll(byte[] text, int from, int to, long[] hashes, int[] ends) {
    int bits = symbols.idBits();
    long mask = -1L >>> (64 - bits * seedLength);
    long window = 0;
    for (int i = from; i < from + seedLength - 1; i++) {
      window = window << bits | symbols.id(text[i]);
    }
    int count = 0;
    for (int i = from + seedLength - 1; i < to; i++) {
      window = window << bits | symbols.id(text[i]);
      long hash = (window & mask) * Words.SPREAD;
      hashes[count] = hash;
      ends[count] = i + 1;
      // Plainly: if (filter has hash) count++. Otherwise the next window overwrites this one.
      count += passes(hash);
    }
    return count;
  }

  /** The same for every eighth window of DNA, rolling a word of letters at a time. */
  private int rollEight(byte[] text, int from, int to, long[] hashes, int[] ends) {
    long mask = -1L >>> (64 - 2 * seedLength);
    long window = Dna.pack(text, from, seedLength) >>> (64 - 2 * seedLength);
    int count = 0;
    for (int end = from + seedLength; end <= to; end += STRIDE) {
      long hash = (window & mask) * Words.SPREAD;
      hashes[count] = hash;
      ends[count] = end;
      count += passes(hash);
      window = window << 16 | Dna.packEight(Words.get(text, end));
    }
    return count;
  }

  /** 1 if the filter has a hash's bit, else 0. */
  private int passes(long hash) {
    long bit = hash >>> filterShift;
    return (int) (filter[(int) (bit >>> 6) & (filter.length - 1)] >>> bit) & 1;
  }

  /** Drops, also without a branch, the windows whose bucket holds just one or two other seeds. */
  private int dropStrangers(int count, long[] hashes, int[] ends) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long hash = hashes[i];
      int bucket = (int) (hash >>> bucketShift);
      // The filter is finer than the buckets, so this bucket is not empty.
      int first = bucketStarts[bucket];
      int last = bucketStarts[bucket + 1] - 1;
      int differsFirst = ((int) entries[first] & FINGERPRINT) ^ fingerprint(hash);
      int differsLast = ((int) entries[last] & FINGERPRINT) ^ fingerprint(hash);
      hashes[kept] = hash;
      ends[kept] = ends[i];
      // Plainly: if (differsFirst == 0 || differsLast == 0 || last > first + 1) kept++.
      // Each term is negative just where its test holds.
      kept += ((differsFirst - 1) | (differsLast - 1) | (first + 1 - last)) >>> 31;
    }
    return kept;
  }
}
