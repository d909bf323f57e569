package org.strandseek.compare.internal.match;

import java.io.IOException;
import java.math.BigInteger;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Portions;
import org.strandseek.internal.Words;

/**
 * Maximal matches of at least L letters from hashed anchors of K. The target is sampled at every
 * q-th position and A at every p-th, with p and q coprime and p q at most L - K + 1. Along a match
 * the two grids then coincide once in p q letters, so every match has an anchor, and the first of
 * them reports it.
 */
final class Anchors {
  private static final int LONGEST_KEY = 40;

  /** Sparser anchors would save nothing, and each would have further to look for the one before. */
  static final int LONGEST_PERIOD = 1024;

  /** Comparing this many letters counts as one step along a chain. */
  private static final int LETTERS_PER_STEP = 64;

  /** Anchors looked up together, so that their cache misses overlap. */
  private static final int GROUP = 256;

  /** The matches that a thread holds before it waits for them to be written. */
  private static final int PORTION = 1 << 16;

  // The letters of A in a batch, and those between two looks at the portion's size.
  private static final int BATCH = 1 << 17;
  private static final int STRIDE = 1 << 12;

  private final Span a;
  private final byte[] target;
  private final int minLength;
  private final int key;
  private int stepA = 1;
  private int stepTarget = 1;

  /**
   * Chains of links. From the top, a link has a bit that says whether another follows, some bits of
   * the hash, and its sample's number plus one.
   */
  private final int[] heads;

  private final int[] links;
  private final int numberMask;
  private final int headShift;

  /** {@code chance} is the length up to which the two share stretches by chance. */
  Anchors(Span a, byte[] target, int minLength, int chance) {
    this.a = a;
    this.target = target;
    this.minLength = minLength;
    // Long enough for chance anchors to be few beside the look-ups, and longer if L has room.
    this.key =
        Math.min(
            minLength, Math.min(LONGEST_KEY, Math.max((2 * chance + 2) / 3 - 1, minLength / 3)));
    chooseSteps(Math.min(LONGEST_PERIOD, minLength - key + 1));
    links = new int[Math.max(0, target.length - key + stepTarget) / stepTarget];
    int bits = 32 - Integer.numberOfLeadingZeros(Math.max(16, links.length));
    numberMask = (int) ((1L << bits) - 1);
    heads = new int[1 << Math.min(30, bits)];
    headShift = 64 - Math.min(30, bits);
    long[] hashes = new long[GROUP];
    for (int from = 0; from < links.length; from += GROUP) {
      int count = Math.min(GROUP, links.length - from);
      hashAll(target, from * stepTarget, stepTarget, count, hashes);
      insert(from, count, hashes);
    }
  }

  /** An entry costs about twice a look-up. */
  private void chooseSteps(int room) {
    double least = Double.MAX_VALUE;
    for (int p = 1; (long) p * p <= room; p++) {
      int q = room / p;
      while (!BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).equals(BigInteger.ONE)) {
        q--;
      }
      double cost = (double) a.length() / p + 2.0 * target.length / q;
      if (cost < least) {
        least = cost;
        stepA = p;
        stepTarget = q;
      }
    }
  }

  private long hash(byte[] bytes, int at) {
    long hash = 0;
    if (key < 8) {
      for (int i = at; i < at + key; i++) {
        hash = hash << 8 | (bytes[i] & 0xFF);
      }
      return hash * Words.SPREAD;
    }
    for (int i = at; i < at + key - 8; i += 8) {
      hash = Long.rotateLeft((hash ^ Words.get(bytes, i)) * Words.SPREAD, 29);
    }
    hash = (hash ^ Words.get(bytes, at + key - 8)) * Words.SPREAD;
    return (hash ^ hash >>> 32) * Words.SPREAD;
  }

  private int fingerprint(long hash) {
    return (int) hash & ~numberMask & Integer.MAX_VALUE;
  }

  /** Apart from the loops that use the hashes, so that many of their cache misses are under way. */
  private void hashAll(byte[] bytes, int at, int step, int count, long[] hashes) {
    for (int i = 0; i < count; i++) {
      hashes[i] = hash(bytes, at + i * step);
    }
  }

  private void insert(int from, int count, long[] hashes) {
    for (int number = from; number < from + count; number++) {
      long hash = hashes[number - from];
      int head = heads[(int) (hash >>> headShift)];
      links[number] = head;
      // Plainly: (head != 0 ? the top bit : 0) | ...
      heads[(int) (hash >>> headShift)] =
          ((head | -head) & Integer.MIN_VALUE) | fingerprint(hash) | (number + 1);
    }
  }

  /**
   * Whether a sample of A shows that the search takes at most {@code budget} steps along chains,
   * beyond {@code perMatch} for each match that it reports.
   */
  boolean isAffordable(long budget, int perMatch) {
    int thinning = 1 + Math.min(60, a.length() / stepA / 4096);
    Scan scan = new Scan();
    scan.stepLimit = budget;
    for (long at = 0; at + key <= a.length(); at += (long) thinning * stepA) {
      long hash = hash(a.bytes(), a.from() + (int) at);
      scan.follow(heads[(int) (hash >>> headShift)], hash, (int) at, false);
      if ((scan.steps - perMatch * scan.found) * thinning > budget || scan.steps > budget) {
        return scan.steps <= perMatch * scan.found;
      }
    }
    return true;
  }

  void find(int threads, MatchEngine.Sink sink) throws IOException {
    int[] next = {0};
    Portions.run(a.length() < 1 << 16 ? 1 : threads, STRIDE, BATCH, () -> new Batch(next, sink));
  }

  /** Finds the matches that start in a range of A. */
  private class Scan {
    /**
     * Each match as its start in A above its number here, and its start in the target above its
     * length.
     */
    final Longs order = new Longs();

    final Longs details = new Longs();
    private final long[] hashes = new long[GROUP];
    private final int[] firstLinks = new int[GROUP];
    private int ownFrom;
    private int ownTo;
    long stepLimit = Long.MAX_VALUE;
    long foundLimit = Long.MAX_VALUE;
    long steps;
    long found;

    void scan(int from, int to) {
      ownFrom = from;
      ownTo = to;
      long first = (from + stepA - 1L) / stepA;
      long end =
          Math.min(
                  (long) to + (long) stepA * stepTarget - 2 + stepA,
                  (long) a.length() - key + stepA)
              / stepA;
      for (long sample = first; sample < end; sample += GROUP) {
        int count = (int) Math.min(GROUP, end - sample);
        hashAll(a.bytes(), a.from() + (int) sample * stepA, stepA, count, hashes);
        lookUp(count);
        followAll((int) sample * stepA, count);
      }
    }

    /** Finds each chain's first link, or its second if the first is another hash's. */
    private void lookUp(int count) {
      for (int i = 0; i < count; i++) {
        firstLinks[i] = heads[(int) (hashes[i] >>> headShift)];
      }
      for (int i = 0; i < count && links.length > 0; i++) {
        // Plainly: if (link < 0 && differs != 0) firstLinks[i] = links[its number]. That branch
        // would
        // be mispredicted, and end the overlap of the misses; skip is all ones where it is taken.
        int link = firstLinks[i];
        int differs = (link & ~numberMask & Integer.MAX_VALUE) ^ fingerprint(hashes[i]);
        int skip = (link & -differs) >> 31;
        firstLinks[i] ^= skip & (link ^ links[skip & ((link & numberMask) - 1)]);
      }
    }

    private void followAll(int at, int count) {
      for (int i = 0; i < count; i++) {
        int link = firstLinks[i];
        if (link < 0 || (link & ~numberMask) == fingerprint(hashes[i])) {
          follow(link, hashes[i], at + i * stepA, true);
        }
      }
    }

    void follow(int first, long hash, int at, boolean record) {
      for (int link = first;
          link != 0 && steps <= stepLimit && found <= foundLimit;
          link = link < 0 ? links[(link & numberMask) - 1] : 0) {
        steps++;
        if ((link & ~numberMask & Integer.MAX_VALUE) == fingerprint(hash)) {
          extend(at, ((link & numberMask) - 1) * stepTarget, record);
        }
      }
    }

    private void extend(int at, int targetAt, boolean record) {
      int period = stepA * stepTarget;
      int left =
          Words.commonSuffix(
              a.bytes(), a.from() + at, target, targetAt, Math.min(period, Math.min(at, targetAt)));
      steps += left / LETTERS_PER_STEP;
      if (left == period || (record && (at - left < ownFrom || at - left >= ownTo))) {
        return;
      }
      int most =
          Math.min(
              record ? Integer.MAX_VALUE : minLength,
              Math.min(a.length() - at, target.length - targetAt));
      int length = left + Words.commonPrefix(a.bytes(), a.from() + at, target, targetAt, most);
      steps += (length - left) / LETTERS_PER_STEP;
      if (length >= minLength) {
        found++;
        if (record) {
          order.add((long) (at - left) << 32 | details.size());
          details.add((long) (targetAt - left) << 32 | length);
        }
      }
    }
  }

  private final class Batch extends Scan implements Portions.Batch {
    private final int[] next;
    private final MatchEngine.Sink sink;
    private final int longestStride = Math.max(STRIDE, 8 * stepA * stepTarget);
    private int stride = longestStride;

    /** The matches of whole strides. Those of one that was given up sort after them. */
    private int ready;

    private int start;
    private int from;
    private int to;

    Batch(int[] next, MatchEngine.Sink sink) {
      this.next = next;
      this.sink = sink;
    }

    @Override
    public boolean read(int weight) {
      start = next[0];
      from = start;
      to = (int) Math.min(a.length(), (long) from + weight);
      next[0] = to;
      return from < to;
    }

    @Override
    public double work() {
      order.clear();
      details.clear();
      ready = 0;
      while (from < to && ready < PORTION && advance()) {
        ready = order.size();
      }
      order.sort();
      return (double) ready / PORTION;
    }

    /** Scans one stride on; or, where that has too many matches to hold, shortens the stride. */
    private boolean advance() {
      int end = (int) Math.min(to, (long) from + stride);
      foundLimit = stride > 1 ? found + 2 * PORTION : Long.MAX_VALUE;
      scan(from, end);
      if (found > foundLimit) {
        stride = Math.max(1, (end - from) / 8);
        return false;
      }
      from = end;
      stride = order.size() - ready < PORTION / 2 ? Math.min(longestStride, 2 * stride) : stride;
      return true;
    }

    @Override
    public boolean isDone() {
      return from == to;
    }

    @Override
    public long progress() {
      return (long) from - start;
    }

    @Override
    public boolean write() throws IOException {
      for (int i = 0; i < ready; i++) {
        long detail = details.get((int) order.get(i));
        if (!sink.accept((int) (order.get(i) >>> 32), (int) (detail >>> 32), (int) detail)) {
          return false;
        }
      }
      return true;
    }
  }
}
