package org.strandseek.align.internal.seed;

import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.SeedIndex;

/**
 * A read cut into pieces, which are handed out rarest first on each strand. A piece has a seed for
 * each phase of the index, and is looked up only when it may be needed.
 */
final class PieceTable {
  /** The seeds of a piece: for each strand, for each phase. */
  private static final int SEEDS = 2 * SeedIndex.STRIDE;

  /** A piece with up to this many occurrences is not worth the look-ups for a rarer one. */
  private static final int RARE = 16;

  /** A read with no error needs no more pieces than this. */
  private static final int FIRST = 2;

  private static final long TAKEN = Long.MAX_VALUE;

  private final SeedIndex index;
  private int count;
  private int lookedUp;

  /** At {@code 2 * piece + strand}: the occurrences of its seeds, or {@link #TAKEN}. */
  private long[] costs = new long[0];

  // At (2 * piece + strand) * STRIDE + phase: a seed's range and its place in the read.
  private long[] ranges = new long[0];
  private int[] offsets = new int[0];

  // The batch being looked up.
  private long[] words = new long[0];
  private int[] lengths = new int[0];
  private long[] found = new long[0];

  PieceTable(SeedIndex index) {
    this.index = index;
  }

  void cut(Read read, int count) {
    this.count = count;
    if (costs.length < 2 * count) {
      costs = new long[2 * count];
      ranges = new long[SEEDS * count];
      offsets = new int[ranges.length];
      words = new long[ranges.length];
      lengths = new int[ranges.length];
      found = new long[ranges.length + 1];
    }
    lookedUp = 0;
    lookUp(read, Math.min(count, FIRST));
  }

  /**
   * Takes a strand's rarest piece, of the {@code wanted} that will be taken at most, and returns
   * the number of its first seed.
   */
  int take(Read read, int strand, int wanted) {
    int rarest = rarest(strand);
    if (costs[rarest] > RARE && lookedUp < count) {
      lookUp(read, costs[rarest] == TAKEN ? wanted : count);
      return take(read, strand, wanted);
    }
    costs[rarest] = TAKEN;
    return rarest * SeedIndex.STRIDE;
  }

  /** Of the piece that has this first seed. */
  long occurrences(int first) {
    long sum = 0;
    for (int seed = first; seed < first + SeedIndex.STRIDE; seed++) {
      sum += SeedIndex.count(ranges[seed]);
    }
    return sum;
  }

  long range(int seed) {
    return ranges[seed];
  }

  int offset(int seed) {
    return offsets[seed];
  }

  private int rarest(int strand) {
    int rarest = strand;
    for (int i = strand + 2; i < 2 * lookedUp; i += 2) {
      rarest = costs[i] < costs[rarest] ? i : rarest;
    }
    return rarest;
  }

  private int border(Read read, int piece) {
    return piece * read.length() / count;
  }

  private void lookUp(Read read, int upTo) {
    int longest = Math.min(SeedIndex.KEYED, index.depth());
    int size = 0;
    for (int piece = lookedUp; piece < upTo; piece++) {
      int from = border(read, piece);
      int to = border(read, piece + 1);
      for (int i = 0; i < SEEDS; i++, size++) {
        int at = from + i % SeedIndex.STRIDE;
        offsets[SEEDS * piece + i] = at;
        lengths[size] = Math.min(longest, to - at);
        words[size] = read.bases(i >= SeedIndex.STRIDE, at);
      }
    }
    index.findAll(words, lengths, size, found);
    for (int i = 0, seed = SEEDS * lookedUp; i < size; i += SeedIndex.STRIDE) {
      int slot = seed / SeedIndex.STRIDE;
      boolean known = read.isKnown(slot % 2 == 1, offsets[seed], offsets[seed] + lengths[i]);
      for (int phase = 0; phase < SeedIndex.STRIDE; phase++, seed++) {
        ranges[seed] = known ? found[i + phase] : 0;
      }
      costs[slot] = occurrences(slot * SeedIndex.STRIDE);
    }
    lookedUp = upTo;
  }
}
