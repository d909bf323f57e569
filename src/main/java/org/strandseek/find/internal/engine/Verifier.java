package org.strandseek.find.internal.engine;

import java.util.Arrays;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Words;

/**
 * Checks the places that the engines propose in a slice, and keeps those that pass as candidates.
 */
public final class Verifier {

  /**
   * Below this many letters checked for each position, candidates cannot cost much more than a
   * scan.
   */
  private static final int HARMLESS = 128;

  private final Query query;
  private final Probes probes;
  private final Slice slice;
  private final Candidates candidates = new Candidates();
  private final ProbeCache cache;
  private final FloodBudget budget;
  private final long[] recent = new long[1 << 10];

  public Verifier(Query query, Probes probes, Slice slice) {
    this.query = query;
    this.probes = probes;
    this.slice = slice;
    this.cache = new ProbeCache(query, probes);
    this.budget = new FloodBudget(probes.count());
  }

  /** Begins a slice in which at most {@code capacity} candidates are kept. */
  public void clear(int capacity) {
    candidates.clear(capacity);
    budget.clear(slice.to() - slice.from());
    Arrays.fill(recent, 0);
  }

  public Candidates candidates() {
    return candidates;
  }

  /** The probes that {@link #check} gave up on. */
  Longs flooded() {
    return budget.flooded();
  }

  /** Adds a candidate that needs no check. */
  void add(int probe, int start) {
    if (matters(probe, start)) {
      candidates.add(probe, start);
    }
  }

  /**
   * Whether a candidate bears on a hit that is wanted. The context is as long as the longest probe,
   * so a short one's candidates there could fill any slice, however few positions it owns. A rival
   * starts within 2k of a hit, and its candidate within 2k of that.
   */
  private boolean matters(int probe, int start) {
    int hitStart = start - probes.head(probe);
    return slice.wantsStart(hitStart - 4 * query.k(), hitStart + 4 * query.k() + 1);
  }

  /**
   * Adds a candidate if the probe is within k errors there. Returns false if there is no use in
   * more: in a repeat a probe's candidates can cost more than a scan, which it then gets instead.
   */
  boolean check(int probe, int start) {
    int length = probes.length(probe);
    int k = query.k();
    boolean costly = (k + 1) * length > HARMLESS;
    if (!matters(probe, start) || (costly && isRepeat(probe, start))) {
      return true;
    }
    if (candidates.overflowed() || (costly && !budget.afford(probe, length))) {
      return false;
    }
    boolean found;
    if (query.indels()) {
      int from = Math.max(slice.from(), start - k);
      int to = Math.min(slice.to(), start + length + k);
      found =
          passesFilter(probe, length, start)
              && finder(probe).ends(slice.text(), from, to, k).size() > 0;
    } else {
      found =
          start >= slice.from() && start + length <= slice.to() && mismatches(probe, start) <= k;
    }
    if (found) {
      candidates.add(probe, start);
    }
    return true;
  }

  /** Checks each position that a plane marks, as that of a letter so far into the probe's core. */
  boolean checkAll(int probe, long[] marks, int offset) {
    int words = slice.planes().words();
    int origin = slice.from() - offset;
    for (int word = Words.nextNonZero(marks, 0, words);
        word < words;
        word = Words.nextNonZero(marks, word + 1, words)) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        if (!check(probe, origin + 64 * word + Long.numberOfTrailingZeros(bits))) {
          return false;
        }
      }
    }
    return true;
  }

  /** All the unharmed pieces of a hit name the same candidate, and one check will do. */
  private boolean isRepeat(int probe, int start) {
    long key = Candidates.key(probe, start);
    int slot = (start + 61 * probe) & (recent.length - 1);
    boolean seen = recent[slot] == key;
    recent[slot] = key;
    return seen;
  }

  /** The mismatches of a probe's core at a position, or some number above k. */
  int mismatches(int probe, int start) {
    return query
        .symbols()
        .mismatches(
            probes.letters(),
            probes.from(probe),
            slice.text(),
            start,
            probes.length(probe),
            query.k());
  }

  private boolean passesFilter(int probe, int length, int start) {
    return !query.onPlanes()
        || !DiagonalFilter.isUseful(length, query.k())
        || cache.filter(probe).passes(slice.planes(), start - slice.from());
  }

  public HitFinder finder(int probe) {
    return cache.finder(probe);
  }
}
