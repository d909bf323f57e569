package org.strandseek.align.internal.seed;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.align.internal.record.Read;
import org.strandseek.internal.Longs;

/**
 * The placements in a region that end after {@code from} and at most {@link #LENGTH} later, counted
 * as loci: ends that lie within the read's budget of each other are one.
 *
 * @param edits the fewest of an alignment that ends here
 * @param ties the loci with those edits
 * @param nextBest the other loci with one edit more
 */
record FloodBlock(Window region, long from, int edits, int ties, int nextBest) {
  static final int LENGTH = 256;

  /** So much of a region is scanned at a time. */
  private static final int SCAN = 64 * LENGTH;

  /** Adds a region's blocks that have an alignment within {@code bound} edits. */
  static void scan(
      WindowScanner scanner,
      Read read,
      Window region,
      int bound,
      int budget,
      List<FloodBlock> blocks) {
    for (long from = region.from(); from < region.to(); from += SCAN) {
      Window window = region.within(from - read.length() - bound, from + SCAN);
      Longs ends = scanner.ends(read, window, bound);
      for (int first = 0, next = 0; first < ends.size(); first = next) {
        long before = window.from() + end(ends, first) - 1;
        long start = before - Math.floorMod(before - from, LENGTH);
        int fewest = bound;
        for (; next < ends.size() && window.from() + end(ends, next) <= start + LENGTH; next++) {
          fewest = Math.min(fewest, edits(ends, next));
        }
        if (start >= from) {
          int ties = countLoci(ends, first, next, fewest, budget);
          // One edit more lets the same locus end a letter earlier or later.
          int all = countLoci(ends, first, next, fewest + 1, budget + 2);
          blocks.add(new FloodBlock(region, start, fewest, ties, Math.max(0, all - ties)));
        }
      }
    }
  }

  private static int end(Longs ends, int index) {
    return (int) ends.get(index);
  }

  private static int edits(Longs ends, int index) {
    return (int) (ends.get(index) >>> 32);
  }

  private static int countLoci(Longs ends, int from, int to, int edits, int width) {
    int loci = 0;
    for (int i = from, covered = -1; i < to; i++) {
      if (edits(ends, i) <= edits && end(ends, i) > covered) {
        loci++;
        covered = end(ends, i) + width;
      }
    }
    return loci;
  }

  /** Its loci with so many edits, which may be up to one more than its fewest. */
  int loci(int wanted) {
    return wanted < edits ? 0 : wanted == edits ? ties : nextBest;
  }

  /**
   * Its placements within {@code bound} edits. There may be none with its fewest, since the hit of
   * an alignment that ends at its edge may end just beyond.
   */
  List<Placement> list(WindowScanner scanner, Read read, int bound) {
    List<Placement> placements = new ArrayList<>();
    // A hit's rivals share its start or its end.
    Window window = region.within(from - read.length() - bound, from + LENGTH + 2L * bound);
    scanner.list(read, window, bound, placements::add);
    placements.removeIf(placement -> placement.end <= from || placement.end > from + LENGTH);
    return placements;
  }
}
