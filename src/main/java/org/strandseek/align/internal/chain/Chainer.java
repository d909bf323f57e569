package org.strandseek.align.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Words;

/**
 * Chains anchors that lie on nearby diagonals, by dynamic programming in the read's order.
 *
 * <p>An anchor's predecessors are looked for among the last few of its own band of diagonals and of
 * the two beside it. So its cost is constant also in satellite DNA, where the anchors of thousands
 * of other diagonals lie between it and the one before it.
 */
final class Chainer {
  private static final int LOOK_BACK = 6;
  private static final int FURTHEST = 5000;

  private final Reference reference;

  /**
   * Wide bands bridge small gaps. In a tandem repeat they are crowded, and narrow ones keep the
   * way.
   */
  private final Bands[] tables = {new Bands(3), new Bands(6)};

  // For each anchor: the one before it in its best chain, and that chain's score.
  private int[] previous = new int[0];
  private int[] scores = new int[0];
  private final BitSet taken = new BitSet();
  private final Longs ends = new Longs();

  /** The anchors so far, listed by bands of diagonals. Bands that collide only waste look-backs. */
  private static final class Bands {
    final int bits;
    int[] last = new int[0];
    int[] earlier = new int[0];
    int mask;

    Bands(int bits) {
      this.bits = bits;
    }

    void clear(int anchors) {
      mask = Integer.highestOneBit(4 * anchors + 4) - 1;
      if (last.length <= mask) {
        last = new int[mask + 1];
        earlier = new int[mask + 1];
      }
      Arrays.fill(last, 0, mask + 1, -1);
    }

    /** The place in {@link #last} of a diagonal's band, or of one so many beside it. */
    int slot(long diagonal, int beside) {
      return (int) ((((diagonal >> bits) + beside) * Words.SPREAD) >>> 33) & mask;
    }

    void add(int anchor, long diagonal) {
      earlier[anchor] = last[slot(diagonal, 0)];
      last[slot(diagonal, 0)] = anchor;
    }
  }

  Chainer(Reference reference) {
    this.reference = reference;
  }

  /** Adds the chains of two or more anchors; each anchor serves the best that it can. */
  void chain(AnchorList anchors, boolean reverse, List<Chain> chains) {
    int count = anchors.size();
    if (scores.length < count) {
      previous = new int[2 * count];
      scores = new int[2 * count];
    }
    for (Bands bands : tables) {
      bands.clear(count);
    }
    ends.clear();
    for (int anchor = 0; anchor < count; anchor++) {
      scores[anchor] = Chain.ANCHOR;
      previous[anchor] = -1;
      for (Bands bands : tables) {
        link(anchors, anchor, bands);
      }
      if (previous[anchor] >= 0) {
        ends.add((long) scores[anchor] << 32 | anchor);
      }
    }
    ends.sort();
    taken.clear();
    for (int i = ends.size() - 1; i >= 0; i--) {
      traceBack(anchors, (int) ends.get(i), reverse, chains);
    }
  }

  private void link(AnchorList anchors, int anchor, Bands bands) {
    long diagonal = anchors.diagonal(anchor);
    for (int beside = -1; beside <= 1; beside++) {
      int other = bands.last[bands.slot(diagonal, beside)];
      for (int tries = 0; other >= 0 && tries < LOOK_BACK; tries++, other = bands.earlier[other]) {
        int step = anchors.read(anchor) - anchors.read(other);
        long shift = diagonal - anchors.diagonal(other);
        if (step > FURTHEST) {
          break;
        }
        if (step > 0 && step + shift > 0 && Math.abs(shift) <= 2L << bands.bits) {
          int score = scores[other] + gain(step, (int) shift);
          if (score > scores[anchor] && inOneContig(anchors, other, anchor)) {
            scores[anchor] = score;
            previous[anchor] = other;
          }
        }
      }
    }
    bands.add(anchor, diagonal);
  }

  private boolean inOneContig(AnchorList anchors, int a, int b) {
    return reference.contigAt(anchors.position(a)) == reference.contigAt(anchors.position(b));
  }

  /** A noisy read drifts off its diagonal, so a shift of up to 3% of the step is nearly free. */
  private static int gain(int step, int shift) {
    int cost = shift == 0 ? 0 : 1 + Math.max(0, Math.abs(shift) - step / 32) / 2;
    return Math.min(Chain.ANCHOR, Math.min(step, step + shift)) - cost;
  }

  private void traceBack(AnchorList anchors, int end, boolean reverse, List<Chain> chains) {
    int size = 0;
    int stop = end;
    for (; stop >= 0 && !taken.get(stop); stop = previous[stop]) {
      taken.set(stop);
      size++;
    }
    int score = scores[end] - (stop < 0 ? 0 : scores[stop]);
    if (size < 2 || score <= Chain.ANCHOR) {
      return;
    }
    int[] reads = new int[size];
    long[] positions = new long[size];
    for (int anchor = end; anchor != stop; anchor = previous[anchor]) {
      reads[--size] = anchors.read(anchor);
      positions[size] = anchors.position(anchor);
    }
    chains.add(new Chain(reverse, reference.contigAt(positions[0]), reads, positions, score));
  }
}
