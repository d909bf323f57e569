package org.strandseek.align.internal.seed;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.align.internal.record.Read;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;

/** A read's end-to-end placements: its hits under the rule of {@link HitFinder}. */
public final class Placer {
  /** A read that chance alone would place this often says nothing, at a great cost. */
  private static final long BY_CHANCE = 1 << 16;

  /** A reference of this size has repeat families that only long seeds tell apart. */
  private static final long LARGE = 1 << 25;

  private final Reference reference;
  private final Extender extender;
  private final Seeder seeder;
  private final WindowScanner scanner;

  /** The windows of a read that are too wide to list their placements at once. */
  private final List<Window> crowded = new ArrayList<>();

  /** The least length of the pieces that a read is first cut into. */
  private final int longPiece;

  public Placer(SeedIndex index, Extender extender) {
    this.reference = index.reference();
    this.extender = extender;
    this.seeder = new Seeder(index, extender);
    this.longPiece = reference.length() < LARGE ? 16 : SeedIndex.KEYED + SeedIndex.STRIDE - 1;
    this.scanner = new WindowScanner(reference);
  }

  /** Whether a read is too short for its budget to be placed. Each edit frees about two bases. */
  public boolean isTooShort(int length, int budget) {
    int fixed = Math.max(0, length - 2 * budget);
    return length <= budget || (fixed < 16 && reference.length() >>> (2 * fixed) > BY_CHANCE);
  }

  /**
   * Finds, by position, all placements within the budget or, unless {@code all}, those that have at
   * most one edit more than the best. Then those in long tandem repeats may be left in the flood
   * that is returned, but some with the fewest edits are always listed. A read that {@link
   * #isTooShort} has none.
   *
   * <p>Most reads have few errors, and long pieces are far rarer than short ones, above all in
   * repeats. So the read is first cut into long ones, and again only if they prove too few.
   */
  public Flood place(Read read, int budget, boolean all, List<Placement> placements) {
    int edits = all ? budget : Math.min(budget, Math.max(1, read.length() / longPiece - 1));
    List<FloodBlock> blocks = new ArrayList<>();
    placements.clear();
    if (isTooShort(read.length(), budget)) {
      return new Flood(scanner, read, placements, blocks, budget, budget);
    }
    while (true) {
      int bound = seeder.seed(read, edits, budget, all ? budget : 1);
      resolve(read, false, bound, placements);
      resolve(read, true, bound, placements);
      for (int i = 0; i < crowded.size(); i++) {
        FloodBlock.scan(scanner, read, crowded.get(i), bound, budget, blocks);
      }
      crowded.clear();
      int best = budget;
      for (int i = 0; i < blocks.size(); i++) {
        best = Math.min(best, blocks.get(i).edits());
      }
      for (int i = 0; i < placements.size(); i++) {
        best = Math.min(best, placements.get(i).edits());
      }
      int needed = all ? budget : Math.min(budget, best + 1);
      if (bound >= needed) {
        if (bound > needed) {
          placements.removeIf(placement -> placement.edits() > needed);
        }
        if (placements.size() > 1) {
          placements.sort(Placement.BY_POSITION);
        }
        Flood flood = new Flood(scanner, read, placements, blocks, best, needed);
        if (all) {
          flood.listAll();
        }
        return flood;
      }
      edits = needed;
      placements.clear();
      blocks.clear();
    }
  }

  /** Adds the read's placements within {@code bound} edits that lie in a part of a contig. */
  public void placeWithin(
      Read read, boolean reverse, int contig, long from, long to, int bound, List<Placement> out) {
    // A hit's rivals share its start or its end.
    Window window = window(contig, reverse, from - 2L * bound, to + 2L * bound);
    if (window.length() >= read.length() - bound) {
      scanner.list(
          read,
          window,
          bound,
          placement -> {
            if (placement.start >= from && placement.end <= to) {
              out.add(placement);
            }
          });
    }
  }

  private Window window(int number, boolean reverse, long from, long to) {
    Contig contig = reference.contigs().get(number);
    return new Window(number, reverse, contig.start(), contig.end()).within(from, to);
  }

  /** Sites more than 3 x bound apart cannot share or contest a hit; nearer ones form a cluster. */
  private void resolve(Read read, boolean reverse, int bound, List<Placement> placements) {
    Longs sites = seeder.sites(reverse);
    for (int i = 0; i < sites.size(); ) {
      long first = Seeder.first(sites.get(i));
      long last = first;
      for (; i < sites.size() && Seeder.first(sites.get(i)) - last <= 3L * bound; i++) {
        last = Math.max(last, Seeder.last(sites.get(i)));
      }
      if (first != last || !placeOnDiagonal(read, reverse, first, bound, placements)) {
        searchCluster(read, reverse, first, last, bound, placements);
      }
    }
  }

  /** Settles a cluster of one site if its hit has no gap and no rival, and says whether it did. */
  private boolean placeOnDiagonal(
      Read read, boolean reverse, long start, int bound, List<Placement> placements) {
    long end = start + read.length();
    int mismatches = extender.mismatches(read, reverse, start);
    return mismatches <= bound
        && reference.isPlain(start, end)
        && extender.isOnlyHit(read, reverse, start, mismatches)
        && placements.add(
            new Placement(reference.contigAt(start), start, end, reverse, mismatches));
  }

  private void searchCluster(
      Read read, boolean reverse, long first, long last, int bound, List<Placement> placements) {
    long from = first - bound;
    long to = last + read.length() + bound;
    for (int number = reference.contigAt(from); number <= reference.contigAt(to); number++) {
      Window window = window(number, reverse, from, to);
      if (window.length() >= read.length() + FloodBlock.LENGTH) {
        crowded.add(window);
      } else if (window.length() >= read.length() - bound) {
        scanner.list(read, window, bound, placements::add);
      }
    }
  }
}
