package org.strandseek.align.internal.seed;

import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;

/**
 * Finds every site at which a read is within some number of edits: split into one piece more than
 * that, a piece must occur exactly, and the rest of the read is extended from each occurrence.
 */
final class Seeder {
  /** A seed with up to this many occurrences is not worth replacing by a rarer one. */
  private static final int RARE = 6;

  private static final int SEED_STEP = 12;

  /** Added to a start, which may lie before the reference, to make it an unsigned field. */
  private static final long BIAS = 1 << 16;

  private static final int EDIT_BITS = 16;

  private final SeedIndex index;
  private final Extender extender;

  /**
   * For each strand: the starts at which the read may lie, above a lower bound on its edits there.
   */
  private final Longs[] sites = {new Longs(), new Longs()};

  /** For each strand: the pieces' occurrence counts above their numbers. */
  private final Longs[] order = {new Longs(), new Longs()};

  // At (2 * piece + strand) * STRIDE + phase: a seed's range, place in the read, bases and length.
  private long[] ranges = new long[0];
  private int[] offsets = new int[0];
  private long[] seeds = new long[0];
  private int[] lengths = new int[0];

  private int pieces;
  private int limit;
  private int margin;

  Seeder(SeedIndex index, Extender extender) {
    this.index = index;
    this.extender = extender;
  }

  /**
   * Collects the sites within {@code edits}, or within {@code margin} of the best if that is less,
   * and returns the bound that applied. The rarest pieces go first, and seeding stops as soon as a
   * site within the bound would have had to show in one of the pieces taken.
   */
  int seed(Read read, int edits, int margin) {
    this.pieces = edits + 1;
    this.limit = edits;
    this.margin = margin;
    if (ranges.length <= 2 * pieces * SeedIndex.STRIDE) {
      ranges = new long[2 * pieces * SeedIndex.STRIDE + 1];
      offsets = new int[ranges.length];
      seeds = new long[ranges.length];
      lengths = new int[ranges.length];
    }
    lookUpFirstSeeds(read);
    for (int strand = 0; strand < 2; strand++) {
      sites[strand].clear();
      order[strand].clear();
      for (int piece = 0; piece < pieces; piece++) {
        order[strand].add(pickSeeds(read, strand, piece) << 16 | piece);
      }
      order[strand].sort();
    }
    for (int taken = 0; taken <= limit; taken++) {
      for (int strand = 0; strand < 2; strand++) {
        verify(read, strand, (int) order[strand].get(taken) & 0xFFFF);
      }
    }
    sites[0].sort();
    sites[1].sort();
    return limit;
  }

  Longs sites(boolean reverse) {
    return sites[reverse ? 1 : 0];
  }

  static long start(long site) {
    return (site >>> EDIT_BITS) - BIAS;
  }

  static int leastEdits(long site) {
    return (int) site & ((1 << EDIT_BITS) - 1);
  }

  private int border(Read read, int piece) {
    return piece * read.length() / pieces;
  }

  private void lookUpFirstSeeds(Read read) {
    int slot = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int from = border(read, piece);
      int to = border(read, piece + 1);
      for (int i = 0; i < 2 * SeedIndex.STRIDE; i++, slot++) {
        offsets[slot] = from + i % SeedIndex.STRIDE;
        lengths[slot] = Math.min(index.depth(), to - offsets[slot]);
        seeds[slot] = read.bases(i >= SeedIndex.STRIDE, offsets[slot]);
      }
    }
    index.findAll(seeds, lengths, slot, ranges);
  }

  /** Replaces a long piece's common seeds by its rarest parts, and returns their occurrences. */
  private long pickSeeds(Read read, int strand, int piece) {
    int to = border(read, piece + 1);
    boolean known = read.isKnown(strand == 1, border(read, piece), to);
    long total = 0;
    for (int phase = 0; phase < SeedIndex.STRIDE; phase++) {
      int slot = (2 * piece + strand) * SeedIndex.STRIDE + phase;
      ranges[slot] = known ? ranges[slot] : 0;
      for (int at = offsets[slot] + SEED_STEP;
          at + lengths[slot] <= to && SeedIndex.count(ranges[slot]) > RARE;
          at += SEED_STEP) {
        long range = index.find(read.bases(strand == 1, at), lengths[slot]);
        if (SeedIndex.count(range) < SeedIndex.count(ranges[slot])) {
          ranges[slot] = range;
          offsets[slot] = at;
        }
      }
      total += SeedIndex.count(ranges[slot]);
    }
    return total;
  }

  private void verify(Read read, int strand, int piece) {
    int from = border(read, piece);
    int to = border(read, piece + 1);
    for (int phase = 0; phase < SeedIndex.STRIDE; phase++) {
      int slot = (2 * piece + strand) * SeedIndex.STRIDE + phase;
      long first = SeedIndex.first(ranges[slot]);
      long count = SeedIndex.count(ranges[slot]);
      // A piece of one base leaves its second seed empty; that marks the base after the piece,
      // which need not be in the table, so every position of this phase is tried.
      boolean everywhere = phase == to - from && count > 0;
      long end = everywhere ? index.reference().length() / SeedIndex.STRIDE + 1 : first + count;
      for (long entry = first; entry < end; entry++) {
        long start =
            (everywhere ? entry * SeedIndex.STRIDE : index.position(entry)) - offsets[slot];
        if (extender.matchRight(read, strand == 1, from, start, to - from) == to - from) {
          extend(read, strand, from, to, start);
        }
      }
    }
  }

  private void extend(Read read, int strand, int from, int to, long start) {
    Longs found = sites[strand];
    if (found.size() > 0 && Math.abs(start(found.get(found.size() - 1)) - start) <= limit) {
      // Most likely the same site by another piece. Keeping it unchecked is always safe.
      found.add((start + BIAS) << EDIT_BITS);
      return;
    }
    int edits = extender.edits(read, strand == 1, to, true, start, limit);
    if (edits <= limit) {
      edits += extender.edits(read, strand == 1, from, false, start, limit - edits);
    }
    if (edits <= limit) {
      found.add((start + BIAS) << EDIT_BITS | edits);
      // Only where the reference is plain is the count that of a real alignment.
      if (edits + margin < limit
          && index.reference().isPlain(start - edits, start + read.length() + edits)) {
        limit = edits + margin;
      }
    }
  }
}
