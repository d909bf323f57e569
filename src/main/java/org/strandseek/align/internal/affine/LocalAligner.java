package org.strandseek.align.internal.affine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strandseek.align.internal.pair.Pairing;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.seed.Extender;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.edit.internal.AffineBand;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/**
 * The second try for a read without an end-to-end placement: affine, soft-clipped alignment around
 * its seeds or near its mate. Best effort, with the limits below.
 */
public final class LocalAligner {
  private static final int SEED = 17;
  private static final int SEED_STEP = 3;

  /** More occurrences than this and a seed is only sampled. */
  private static final int COMMON = 32;

  private static final int MOST_ALIGNMENTS = 8;

  /** Diagonals on each side of a site's seeds, and so the longest gap that no seed lies beyond. */
  private static final int BAND = 20;

  /** Seeds whose diagonals are this close may be joined by a gap. */
  private static final int JOIN = 50;

  private static final int WIDEST = 1000;
  private static final int LEAST_SCORE = 30;

  /** A window near the mate holds so few chance matches that less will do. */
  private static final int LEAST_RESCUE_SCORE = 20;

  private static final int MISMATCH_LOSS = AffineBand.MATCH + AffineBand.MISMATCH;

  /** The seeds that lie on neighbouring diagonals. */
  private record Chain(boolean reverse, long first, long last, long anchor, int seeds) {}

  private final SeedIndex index;
  private final Reference reference;
  private final Extender extender;
  private final AffineBand affine = new AffineBand(Symbols.plainDna());
  private final Bytes window = new Bytes();

  /** A seed's diagonal above its offset in the read. */
  private final Longs hits = new Longs();

  private int commonSeeds;
  private int rareSeeds;

  public LocalAligner(SeedIndex index, Extender extender) {
    this.index = index;
    this.reference = index.reference();
    this.extender = extender;
  }

  /** Adds the read's local placements; returns whether the limits may have hidden as good a one. */
  public boolean alignFromSeeds(Read read, List<Placement> placements) {
    commonSeeds = 0;
    rareSeeds = 0;
    List<Chain> chains = new ArrayList<>();
    chain(read, false, chains);
    chain(read, true, chains);
    chains.sort(Comparator.comparingInt(chain -> -chain.seeds));
    int tried = 0;
    for (;
        tried < chains.size()
            && 4 * chains.get(tried).seeds >= chains.get(0).seeds
            && tried < MOST_ALIGNMENTS;
        tried++) {
      Chain chain = chains.get(tried);
      int least = Math.min(LEAST_SCORE, Math.max(SEED + 1, 2 * read.length() / 3));
      align(
          read,
          chain.reverse,
          reference.contigAt(chain.anchor),
          chain.first,
          chain.last,
          least,
          placements);
    }
    return commonSeeds > 4 * rareSeeds
        || (tried < chains.size() && chains.get(tried).seeds == chains.get(0).seeds);
  }

  private void chain(Read read, boolean reverse, List<Chain> chains) {
    hits.clear();
    int length = Math.min(SEED, index.depth());
    // An odd step meets the table's even positions in both phases.
    for (int at = 0; at + length <= read.length(); at += SEED_STEP) {
      long range =
          read.isKnown(reverse, at, at + length) ? index.find(read.bases(reverse, at), length) : 0;
      long count = SeedIndex.count(range);
      commonSeeds += count > COMMON ? 1 : 0;
      rareSeeds += count > 0 && count <= COMMON ? 1 : 0;
      for (long i = 0; i < count; i += count > COMMON ? count / 4 : 1) {
        hits.add((index.position(SeedIndex.first(range) + i) - at) << 16 | at);
      }
    }
    hits.sort();
    for (int from = 0, to = 0; from < hits.size(); from = to) {
      long first = hits.get(from) >> 16;
      long last = first;
      for (;
          to < hits.size()
              && (hits.get(to) >> 16) - last <= JOIN
              && last - first <= Math.min(WIDEST, read.length() / 2);
          to++) {
        last = hits.get(to) >> 16;
      }
      long middle = hits.get((from + to) >>> 1);
      chains.add(
          new Chain(
              reverse, first, last, (middle >> 16) + (middle & 0xFFFF) + length / 2, to - from));
    }
  }

  /** Adds the read's best placement among those that could pair with a mate's. */
  public void alignNear(Read read, Placement mate, Pairing insert, List<Placement> placements) {
    boolean reverse = !mate.reverse;
    int m = read.length();
    long from = reverse ? mate.start - m : mate.end - insert.sizes().most() - m;
    long to = reverse ? mate.start + insert.sizes().most() : mate.end;
    long best = from;
    int mostRuns = 0;
    for (long start = from; start < to; start++) {
      int runs = 0;
      for (int at = 0; at + 8 <= m; at += 25) {
        // A difference blocks the seven bases before it, so a clear bit begins eight matches.
        long blocked = Dna.differingBases(extender.differences(read, reverse, at, start));
        blocked |= blocked << 2;
        blocked |= blocked << 4;
        blocked |= blocked << 8;
        int counted = Math.min(25, m - 7 - at);
        runs += counted - Long.bitCount(blocked >>> (64 - 2 * counted));
      }
      if (runs > mostRuns) {
        mostRuns = runs;
        best = start;
      }
    }
    if (mostRuns > 0) {
      align(read, reverse, mate.contig, best, best, LEAST_RESCUE_SCORE, placements);
    }
  }

  /**
   * Aligns in a band around the diagonals on which the read starts from {@code first} to {@code
   * last}.
   */
  private void align(
      Read read,
      boolean reverse,
      int contig,
      long first,
      long last,
      int leastScore,
      List<Placement> placements) {
    long from = Math.max(reference.contigs().get(contig).start(), first - BAND);
    long to = Math.min(reference.contigs().get(contig).end(), last + read.length() + BAND);
    if (to <= from) {
      return;
    }
    CigarBuilder cigar = new CigarBuilder();
    byte[] text = reference.decode(from, to, window);
    int start =
        affine.local(
            read.letters(reverse),
            read.length(),
            text,
            (int) (to - from),
            (int) (first - BAND - from),
            (int) (last - first) + 2 * BAND + 1,
            cigar);
    int score = AffineBand.score(cigar);
    if (start >= 0 && score >= leastScore) {
      long end = from + start + cigar.total('=') + cigar.total('X') + cigar.total('D');
      placements.add(
          new Placement(
              contig, from + start, end, reverse, (double) -score / MISMATCH_LOSS, cigar));
      placements.sort(Placement.BY_POSITION);
    }
  }
}
