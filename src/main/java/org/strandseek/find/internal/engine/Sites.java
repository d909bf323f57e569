package org.strandseek.find.internal.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Words;

/**
 * The places in a slice where probes may have hits. A site is a probe and the position at which its
 * core would start if there were no indels; any hit there lies within k of that window. Record
 * borders are ignored here, which can only add sites.
 */
public final class Sites {
  /** Added to a position, which may lie before the text, to make it an unsigned field. */
  private static final int BIAS = 1 << 20;

  /**
   * Below this many letters checked for each position, candidates cannot cost much more than a
   * scan.
   */
  private static final int HARMLESS = 128;

  private static final int CACHE_BYTES = 1 << 20;

  private final Query query;
  private final Probes probes;
  private final Slice slice;
  private final Longs sites = new Longs();
  private final long[] recent = new long[1 << 10];
  private int capacity;
  private boolean overflowed;

  // Compiled probes, each in the slot that its number gives.
  private final @Nullable Compiled[] slots;

  // The letters checked for each costly probe in this slice, and the probes that have any.
  private int[] spent = new int[0];
  private final Longs spenders = new Longs();
  private final Longs flooded = new Longs();

  private static final class Compiled {
    final HitFinder finder;
    final DiagonalFilter runs;
    int finderProbe = -1;
    int runsProbe = -1;

    Compiled(Query query) {
      finder = new HitFinder(query.symbols());
      runs = new DiagonalFilter(query.k());
    }
  }

  public Sites(Query query, Probes probes, Slice slice) {
    this.query = query;
    this.probes = probes;
    this.slice = slice;
    int each =
        512
            + 16 * query.symbols().classCount() * (probes.longest() / 64 + 1)
            + 4 * probes.longest()
            + 56 * query.k();
    slots = new Compiled[Math.max(2, Math.min(probes.count(), CACHE_BYTES / each))];
  }

  /** Begins a slice in which at most {@code capacity} sites are kept. */
  public void clear(int capacity) {
    this.capacity = capacity;
    sites.clear();
    for (int i = 0; i < spenders.size(); i++) {
      spent[(int) spenders.get(i)] = 0;
    }
    Arrays.fill(recent, 0);
    spenders.clear();
    flooded.clear();
    overflowed = false;
  }

  void add(int probe, int start) {
    if (sites.size() < capacity) {
      sites.add(site(probe, start));
    } else {
      overflowed = true;
    }
  }

  /**
   * Adds a candidate if the probe is within k errors there. Returns false if there is no use in
   * more: in a repeat a probe's candidates can cost more than a scan, which it then gets instead.
   */
  boolean check(int probe, int start) {
    int length = probes.length(probe);
    int k = query.k();
    boolean costly = (k + 1) * length > HARMLESS;
    if (costly && isRepeat(probe, start)) {
      return true;
    }
    if (overflowed || (costly && !afford(probe, length))) {
      return false;
    }
    boolean found;
    if (query.indels()) {
      int from = Math.max(slice.from(), start - k);
      int to = Math.min(slice.to(), start + length + k);
      found =
          passesRuns(probe, length, start)
              && finder(probe).ends(slice.text(), from, to, k).size() > 0;
    } else {
      found =
          start >= slice.from() && start + length <= slice.to() && mismatches(probe, start) <= k;
    }
    if (found) {
      add(probe, start);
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
    long site = site(probe, start);
    int slot = (start + 61 * probe) & (recent.length - 1);
    boolean seen = recent[slot] == site;
    recent[slot] = site;
    return seen;
  }

  private static long site(int probe, int start) {
    return (long) probe << 32 | (start + BIAS);
  }

  private boolean passesRuns(int probe, int length, int start) {
    if (!query.onPlanes() || !DiagonalFilter.isUseful(length, query.k())) {
      return true;
    }
    Compiled slot = slot(probe);
    if (slot.runsProbe != probe) {
      slot.runs.compile(probes.letters(), probes.from(probe), length);
      slot.runsProbe = probe;
    }
    return slot.runs.passes(slice.planes(), start - slice.from());
  }

  private boolean afford(int probe, int length) {
    if (spent.length == 0) {
      spent = new int[probes.count()];
    }
    int budget = slice.to() - slice.from();
    if (spent[probe] > budget) {
      return false;
    }
    if (spent[probe] == 0) {
      spenders.add(probe);
    }
    spent[probe] += length;
    if (spent[probe] > budget) {
      flooded.add(probe);
    }
    return spent[probe] <= budget;
  }

  /** The mismatches of a probe's core at a position, or some number above k. */
  public int mismatches(int probe, int start) {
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

  public HitFinder finder(int probe) {
    Compiled slot = slot(probe);
    if (slot.finderProbe != probe) {
      slot.finder.compile(probes.letters(), probes.from(probe), probes.length(probe));
      slot.finderProbe = probe;
    }
    return slot.finder;
  }

  private Compiled slot(int probe) {
    int index = probe < slots.length ? probe : probe % slots.length;
    Compiled slot = slots[index];
    if (slot == null) {
      slot = new Compiled(query);
      slots[index] = slot;
    }
    return slot;
  }

  /** The probes that {@link #check} gave up on. */
  public Longs flooded() {
    return flooded;
  }

  /** Whether sites were lost, so that the slice must be searched again in smaller parts. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Orders the sites by probe and position. One that several pieces found stands several times. */
  public void sort() {
    sites.sort();
  }

  public int size() {
    return sites.size();
  }

  public int probe(int index) {
    return (int) (sites.get(index) >>> 32);
  }

  public int start(int index) {
    return (int) sites.get(index) - BIAS;
  }
}
