package org.strandseek.align.internal.seed;

import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;

/**
 * Finds every site at which a read is within some number of edits: among one piece more than that,
 * a piece must occur exactly, and the rest of the read is extended from each occurrence.
 */
final class Seeder {
  /** So many occurrences are fetched from memory together. */
  private static final int BATCH = 64;

  /** A full batch within this span is in a tandem repeat, which is cheaper to scan as a whole. */
  private static final int CROWDED = 64 * BATCH;

  /** After this many pieces without a site, one with more occurrences is put off. */
  private static final int PATIENCE = 3;

  private static final int COMMON = 64;

  /** Sites and stretches are starts, which may be negative, above a field of this many bits. */
  private static final int LOW_BITS = 16;

  private final SeedIndex index;
  private final Reference reference;
  private final Extender extender;
  private final PieceTable pieces;

  /** For each strand: the starts at which the read may lie, above the offsets of their seeds. */
  private final Longs[] sites = {new Longs(), new Longs()};

  /** For each strand: stretches of starts that all count as sites, as the first above the width. */
  private final Longs[] stretches = {new Longs(), new Longs()};

  /** For each strand: how many of its sites were found before the limit last fell. */
  private final int[] doubtful = new int[2];

  /** With a spare element, where the loads that stand for prefetches go. */
  private final long[] starts = new long[BATCH + 1];

  private int limit;
  private int margin;

  Seeder(SeedIndex index, Extender extender) {
    this.index = index;
    this.reference = index.reference();
    this.extender = extender;
    this.pieces = new PieceTable(index);
  }

  /**
   * Collects the sites within {@code edits}, or within {@code margin} of the best if that is less,
   * and returns the bound that applied. The rarest pieces go first, and seeding stops as soon as a
   * site within the bound would have had to show in one of the pieces taken.
   *
   * <p>While {@code edits} is below the budget, a read that shows no site in its rarer pieces gets
   * a lower bound instead: it will most likely be cut anew, so its common pieces would be wasted.
   */
  int seed(Read read, int edits, int budget, int margin) {
    this.limit = edits;
    this.margin = margin;
    for (int strand = 0; strand < 2; strand++) {
      sites[strand].clear();
      stretches[strand].clear();
      doubtful[strand] = 0;
    }
    if (isBetterScanned(read.length() / (edits + 1), edits + 1)) {
      for (long start = -read.length(); start < reference.length(); start += CROWDED) {
        stretches[0].add(start << LOW_BITS | CROWDED);
        stretches[1].add(start << LOW_BITS | CROWDED);
      }
      return limit;
    }
    pieces.cut(read, edits + 1);
    for (int taken = 0; taken <= limit; taken++) {
      for (int strand = 0; strand < 2 && taken <= limit; strand++) {
        int first = pieces.take(read, strand, limit + 1);
        if (edits < budget
            && taken >= PATIENCE
            && isFruitless()
            && pieces.occurrences(first) > COMMON) {
          limit = taken - 1;
          break;
        }
        for (int seed = first; seed < first + SeedIndex.STRIDE; seed++) {
          verifyAll(read, strand, pieces.range(seed), pieces.offset(seed));
        }
      }
    }
    settle(read, 0);
    settle(read, 1);
    return limit;
  }

  /**
   * Whether any start should count as a site. A piece of one base has no seed in one phase. Others
   * occur once in 4^length positions and take pieces^2 steps to verify, where a scan takes about
   * one.
   */
  private static boolean isBetterScanned(int length, int pieces) {
    return length < SeedIndex.STRIDE
        || (length < 16 && (long) pieces * pieces * pieces > 1L << (2 * length));
  }

  private boolean isFruitless() {
    return sites[0].size() + sites[1].size() == 0;
  }

  /**
   * A strand's sites, ascending, for {@link #first} and {@link #last}. Each is a stretch of starts,
   * mostly of one, and they may overlap.
   */
  Longs sites(boolean reverse) {
    return stretches[reverse ? 1 : 0];
  }

  static long first(long site) {
    return site >> LOW_BITS;
  }

  static long last(long site) {
    return first(site) + low(site);
  }

  private static int low(long site) {
    return (int) site & ((1 << LOW_BITS) - 1);
  }

  private void verifyAll(Read read, int strand, long range, int offset) {
    long end = SeedIndex.first(range) + SeedIndex.count(range);
    for (long entry = SeedIndex.first(range); entry < end; entry += BATCH) {
      int count = (int) Math.min(BATCH, end - entry);
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int i = 0; i < count; i++) {
        starts[i] = index.position(entry + i) - offset;
        least = Math.min(least, starts[i]);
        most = Math.max(most, starts[i]);
      }
      if (count == BATCH && most - least <= CROWDED) {
        stretches[strand].add(least << LOW_BITS | (most - least));
        // One is still verified, since it may lower the limit.
        count = 1;
      }
      // Of few occurrences one is likely the true site; of many, most fail within two words.
      starts[BATCH] = touch(count, -16) + touch(count, count < 8 ? read.length() : 64);
      for (int i = 0; i < count; i++) {
        verify(read, strand, starts[i], offset);
      }
    }
  }

  private long touch(int count, int offset) {
    int touched = 0;
    for (int i = 0; i < count; i++) {
      touched += reference.touch(starts[i] + offset);
    }
    return touched;
  }

  private void verify(Read read, int strand, long start, int offset) {
    Longs found = sites[strand];
    if (found.size() > doubtful[strand]
        && Math.abs(first(found.get(found.size() - 1)) - start) <= limit) {
      // Most likely the same site by another piece. Keeping it unchecked is always safe.
      found.add(start << LOW_BITS | offset);
      return;
    }
    int edits = edits(read, strand == 1, start, offset);
    if (edits > limit) {
      return;
    }
    // Only where the reference is plain is the count that of a real alignment.
    if (edits + margin < limit && reference.isPlain(start - edits, start + read.length() + edits)) {
      limit = edits + margin;
      doubtful[0] = sites[0].size();
      doubtful[1] = sites[1].size();
    }
    found.add(start << LOW_BITS | offset);
  }

  /** The edits of an alignment through a seed; more than the limit only if all have more. */
  private int edits(Read read, boolean reverse, long start, int offset) {
    if (!extender.mayFit(read, reverse, start, limit)) {
      return limit + 1;
    }
    int mismatches = extender.mismatches(read, reverse, start);
    if (mismatches <= limit) {
      return mismatches;
    }
    int right = extender.edits(read, reverse, offset, true, start, limit);
    return right > limit
        ? right
        : right + extender.edits(read, reverse, offset, false, start, limit - right);
  }

  /** Adds to the stretches the sites that the final limit leaves. */
  private void settle(Read read, int strand) {
    for (int i = 0; i < sites[strand].size(); i++) {
      long site = sites[strand].get(i);
      if (i >= doubtful[strand] || edits(read, strand == 1, first(site), low(site)) <= limit) {
        stretches[strand].add(first(site) << LOW_BITS);
      }
    }
    stretches[strand].sort();
  }
}
