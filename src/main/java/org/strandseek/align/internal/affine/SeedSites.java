package org.strandseek.align.internal.affine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.align.internal.seed.Extender;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Dna;

/** The diagonals on which a part of a read may align, from its seeds, without the hopeless ones. */
final class SeedSites {
  private static final int SEED = 16;

  /** Two odd steps meet the table's even positions in both phases: 25 matches hold a seed. */
  private static final int STEP = 5;

  /** More occurrences than this and a seed is only sampled. */
  private static final int COMMON = 32;

  /** One in so many common seeds is sampled; odd, as the step is. */
  private static final int SAMPLED = 3;

  /** A seed that equals one of so many before it is from a tandem repeat, and adds nothing. */
  private static final int LONGEST_PERIOD = 6;

  private static final int MONOTONOUS_CHANGES = 3;

  private static final int WORD = UngappedMatches.WORD;

  private static final Comparator<Site> BEST_FIRST =
      (a, b) -> a.words != b.words ? b.words - a.words : Long.compare(a.origin, b.origin);

  /**
   * A diagonal, by where the read's first letter would stand. On it so many words of eight letters
   * match, all within the read's letters {@code [from, to)}.
   */
  record Site(boolean reverse, long origin, int words, int from, int to, ReadSpan span) {}

  private final SeedIndex index;
  private final Extender extender;
  private final int seedLength;
  private final Longs origins = new Longs();

  // The forward strand's seeds, then the reverse strand's. The last range is a spare, where the
  // loads that stand for prefetches go.
  private long[] seeds = new long[0];
  private int[] lengths = new int[0];
  private long[] ranges = new long[0];
  private int perStrand;

  /** Whether a seed of the read occurs that says more than monotonous ones, which then give way. */
  private boolean hasVariedSeed;

  SeedSites(SeedIndex index, Extender extender) {
    this.index = index;
    this.extender = extender;
    this.seedLength = Math.min(SEED, index.depth());
  }

  /** The sites with as many words as a run of {@code leastMatches} has, best first. */
  List<Site> find(Read read, int leastMatches) {
    lookUp(read);
    List<Site> sites = new ArrayList<>();
    addSites(read, false, leastMatches - WORD + 1, sites);
    addSites(read, true, leastMatches - WORD + 1, sites);
    sites.sort(BEST_FIRST);
    return sites;
  }

  /**
   * Whether the seeds of a site of the last read are mostly too common to have shown its rivals.
   */
  boolean isSampled(Site site) {
    int common = 0;
    int rare = 0;
    for (int seed = (site.from + STEP - 1) / STEP; seed * STEP + seedLength <= site.to; seed++) {
      long count = SeedIndex.count(ranges[(site.reverse ? perStrand : 0) + seed]);
      common += count > COMMON ? 1 : 0;
      rare += count > 0 && count <= COMMON ? 1 : 0;
    }
    return common > 4 * rare;
  }

  private void lookUp(Read read) {
    perStrand = Math.max(0, read.length() - seedLength + STEP) / STEP;
    if (ranges.length <= 2 * perStrand) {
      seeds = new long[2 * perStrand];
      lengths = new int[2 * perStrand];
      ranges = new long[2 * perStrand + 1];
      Arrays.fill(lengths, seedLength);
    }
    for (int seed = 0; seed < perStrand; seed++) {
      seeds[seed] = read.bases(false, seed * STEP);
      seeds[perStrand + seed] = read.bases(true, seed * STEP);
    }
    index.findAll(seeds, lengths, 2 * perStrand, ranges);
    hasVariedSeed = false;
    for (int slot = 0; slot < 2 * perStrand && !hasVariedSeed; slot++) {
      hasVariedSeed = SeedIndex.count(ranges[slot]) > 0 && !isMonotonous(seeds[slot]);
    }
  }

  /** Whether a seed is one letter but for an error, as in a tail of Gs. */
  private boolean isMonotonous(long seed) {
    // Set where a base differs from the next.
    long changes = Dna.differingBases(seed ^ (seed << 2)) >>> (66 - 2 * seedLength);
    return Long.bitCount(changes) <= MONOTONOUS_CHANGES;
  }

  private void addSites(Read read, boolean reverse, int leastWords, List<Site> sites) {
    listOrigins(read, reverse);
    int touched = 0;
    for (int i = 0; i < origins.size(); i++) {
      touched += index.reference().touch(origins.get(i) + read.length() / 2);
    }
    ranges[2 * perStrand] = touched;
    for (int i = 0; i < origins.size(); i++) {
      if (i == 0 || origins.get(i) != origins.get(i - 1)) {
        Site site = site(read, reverse, origins.get(i));
        if (site.words >= leastWords) {
          sites.add(site);
        }
      }
    }
  }

  private void listOrigins(Read read, boolean reverse) {
    origins.clear();
    int first = reverse ? perStrand : 0;
    int common = 0;
    for (int slot = first, at = 0; slot < first + perStrand; slot++, at += STEP) {
      if (!read.isKnown(reverse, at, at + seedLength)) {
        ranges[slot] = 0;
      }
      long count = SeedIndex.count(ranges[slot]);
      if (count == 0 || (hasVariedSeed && isMonotonous(seeds[slot]))) {
        continue;
      }
      if (count > COMMON && (repeatsEarlier(first, slot) || common++ % SAMPLED != 0)) {
        continue;
      }
      for (long i = 0; i < count; i += count > COMMON ? count / 4 : 1) {
        long origin = index.position(SeedIndex.first(ranges[slot]) + i) - at;
        if (origins.size() == 0 || origin != origins.get(origins.size() - 1)) {
          origins.add(origin);
        }
      }
    }
    origins.sort();
  }

  private boolean repeatsEarlier(int first, int slot) {
    for (int earlier = Math.max(first, slot - LONGEST_PERIOD); earlier < slot; earlier++) {
      if (ranges[earlier] == ranges[slot]) {
        return true;
      }
    }
    return false;
  }

  private Site site(Read read, boolean reverse, long origin) {
    int words = 0;
    int from = read.length();
    int to = 0;
    // Of 32 bases, 25 begin a whole word.
    for (int at = 0; at + WORD <= read.length(); at += 25) {
      // A difference blocks the seven bases before it, so a clear bit begins eight matches.
      long blocked = Dna.differingBases(extender.differences(read, reverse, at, origin));
      blocked |= blocked << 2;
      blocked |= blocked << 4;
      blocked |= blocked << 8;
      int counted = Math.min(25, read.length() - WORD + 1 - at);
      long clear = Dna.differingBases(-1L << (64 - 2 * counted)) & ~blocked;
      if (clear != 0) {
        words += Long.bitCount(clear);
        from = Math.min(from, at + Long.numberOfLeadingZeros(clear) / 2);
        to = at + 31 - Long.numberOfTrailingZeros(clear) / 2 + WORD;
      }
    }
    return new Site(
        reverse, origin, words, from, to, ReadSpan.onStrand(reverse, from, to, read.length()));
  }
}
