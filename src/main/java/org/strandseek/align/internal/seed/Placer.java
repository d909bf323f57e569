package org.strandseek.align.internal.seed;

import java.util.List;
import org.strandseek.align.internal.record.Read;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Symbols;

/** A read's end-to-end placements: its hits under the rule of {@link HitFinder}. */
public final class Placer {
  /** A read that chance alone would place this often says nothing, at a great cost. */
  private static final long BY_CHANCE = 1 << 16;

  private final Reference reference;
  private final Extender extender;
  private final Seeder seeder;
  private final HitFinder siteFinder = new HitFinder(Symbols.plainDna());
  private final Bytes window = new Bytes();
  private boolean compiled;

  public Placer(SeedIndex index, Extender extender) {
    this.reference = index.reference();
    this.extender = extender;
    this.seeder = new Seeder(index, extender);
  }

  /** Whether a read is too short for its budget to be placed. Each edit frees about two bases. */
  public boolean isTooShort(int length, int budget) {
    int fixed = Math.max(0, length - 2 * budget);
    return length <= budget || (fixed < 16 && reference.length() >>> (2 * fixed) > BY_CHANCE);
  }

  /**
   * Finds, by position, all placements within the budget or, unless {@code all}, those that have at
   * most one edit more than the best.
   *
   * <p>Most reads have next to no errors, and few long pieces are far rarer than many short ones,
   * above all in repeats. So the search begins with one edit and deepens only as far as it must.
   */
  public void place(Read read, int budget, boolean all, List<Placement> placements) {
    int edits = all ? budget : Math.min(budget, 1);
    while (true) {
      placements.clear();
      int bound = seeder.seed(read, edits, all ? budget : 1);
      resolve(read, false, bound, placements);
      resolve(read, true, bound, placements);
      int best = Integer.MAX_VALUE;
      for (Placement placement : placements) {
        best = Math.min(best, placement.edits());
      }
      int needed = all || placements.isEmpty() ? budget : Math.min(budget, best + 1);
      if (bound >= needed) {
        if (bound > needed) {
          placements.removeIf(placement -> placement.edits() > needed);
        }
        if (placements.size() > 1) {
          placements.sort(Placement.BY_POSITION);
        }
        return;
      }
      edits = Math.min(needed, 2 * edits + 1);
    }
  }

  public void placeWithin(
      Read read, boolean reverse, int contig, long from, long to, int bound, List<Placement> out) {
    long a = Math.max(from - bound, reference.contigs().get(contig).start());
    long b = Math.min(to + bound, reference.contigs().get(contig).end());
    siteFinder.compile(read.letters(reverse), 0, read.length());
    siteFinder.find(
        reference.decode(a, b, window),
        0,
        (int) (b - a),
        bound,
        HitFinder.Rule.SITES,
        null,
        (start, end, edits) -> {
          if (a + start >= from && a + end <= to) {
            out.add(new Placement(contig, a + start, a + end, reverse, edits));
          }
        });
  }

  /** Sites more than 3 x bound apart cannot share or contest a hit; nearer ones form a cluster. */
  private void resolve(Read read, boolean reverse, int bound, List<Placement> placements) {
    Longs sites = seeder.sites(reverse);
    compiled = false;
    long first = 0;
    long last = 0;
    boolean open = false;
    for (int i = 0; i < sites.size(); i++) {
      long start = Seeder.start(sites.get(i));
      if (Seeder.leastEdits(sites.get(i)) > bound) {
        continue;
      }
      if (open && start - last > 3L * bound) {
        resolveCluster(read, reverse, first, last, bound, placements);
        open = false;
      }
      first = open ? first : start;
      last = start;
      open = true;
    }
    if (open) {
      resolveCluster(read, reverse, first, last, bound, placements);
    }
  }

  private void resolveCluster(
      Read read, boolean reverse, long first, long last, int bound, List<Placement> placements) {
    int m = read.length();
    if (first == last && reference.isPlain(first, first + m)) {
      // Every alignment here touches this one diagonal. If that has at most one mismatch, any
      // other is worse than it or than a splice of the two, so it is the only hit.
      int mismatches = extender.mismatches(read, reverse, first);
      if (mismatches <= Math.min(1, bound)) {
        placements.add(
            new Placement(reference.contigAt(first), first, first + m, reverse, mismatches));
        return;
      }
    }
    if (!compiled) {
      siteFinder.compile(read.letters(reverse), 0, m);
      compiled = true;
    }
    for (int number = reference.contigAt(first - bound);
        number <= reference.contigAt(last + m + bound);
        number++) {
      int contig = number;
      long from = Math.max(first - bound, reference.contigs().get(contig).start());
      long to = Math.min(last + m + bound, reference.contigs().get(contig).end());
      if (to - from >= m - bound) {
        siteFinder.find(
            reference.decode(from, to, window),
            0,
            (int) (to - from),
            bound,
            HitFinder.Rule.SITES,
            null,
            (start, end, edits) ->
                placements.add(new Placement(contig, from + start, from + end, reverse, edits)));
      }
    }
  }
}
