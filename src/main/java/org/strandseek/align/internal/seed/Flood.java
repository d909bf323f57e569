package org.strandseek.align.internal.seed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.strandseek.align.internal.record.Read;
import org.strandseek.internal.Longs;

/**
 * A read's placements in long tandem repeats, where it fits at every turn. Such a region is scanned
 * once, and its loci are counted in blocks. A block's placements are listed only if they are
 * wanted: as the one to report, or as the partner of the mate's.
 */
public final class Flood {
  /** A block takes about as long to list as 50 times as much to scan. */
  static final int BLOCK = 256;

  private static final int BLOCKS_PER_SCAN = 64;

  /** Up to this many loci are not worth leaving unlisted. */
  private static final int FEW = 256;

  /** The placements that end after {@code from} and up to a block's length later. */
  private static final class Block {
    final Window region;
    final long from;

    /** The fewest edits of an alignment that ends here. */
    final int edits;

    /** The loci with those edits, and the others with one more. */
    final int ties;

    final int nextBest;
    boolean listed;

    Block(Window region, long from, int edits, int ties, int nextBest) {
      this.region = region;
      this.from = from;
      this.edits = edits;
      this.ties = ties;
      this.nextBest = nextBest;
    }
  }

  private final WindowScanner scanner;
  private final Read read;
  private final int budget;
  private final List<Placement> placements;
  private final List<Block> blocks = new ArrayList<>();
  private int best;
  private int bound;

  /** What is listed is added to {@code placements}, which stay sorted by position. */
  Flood(WindowScanner scanner, Read read, int budget, List<Placement> placements) {
    this.budget = budget;
    this.scanner = scanner;
    this.read = read;
    this.placements = placements;
  }

  /**
   * Counts a region's loci within {@code edits}. Ends that are at most the budget apart are one
   * locus.
   */
  void scan(Window region, int edits) {
    for (long from = region.from(); from < region.to(); from += BLOCKS_PER_SCAN * BLOCK) {
      Window window = region.within(from - read.length() - edits, from + BLOCKS_PER_SCAN * BLOCK);
      Longs ends = scanner.ends(read, window, edits);
      for (int first = 0, next = 0; first < ends.size(); first = next) {
        long end = window.from() + (int) ends.get(first);
        long blockFrom = end - 1 - Math.floorMod(end - 1 - from, BLOCK);
        int least = edits;
        for (;
            next < ends.size() && window.from() + (int) ends.get(next) <= blockFrom + BLOCK;
            next++) {
          least = Math.min(least, (int) (ends.get(next) >>> 32));
        }
        if (blockFrom >= from) {
          int ties = loci(ends, first, next, least, budget);
          int nextBest = loci(ends, first, next, least + 1, budget + 2) - ties;
          blocks.add(new Block(region, blockFrom, least, ties, Math.max(0, nextBest)));
        }
      }
    }
  }

  private static int loci(Longs ends, int from, int to, int edits, int width) {
    int loci = 0;
    for (int i = from, covered = -1; i < to; i++) {
      if ((int) (ends.get(i) >>> 32) <= edits && (int) ends.get(i) > covered) {
        loci++;
        covered = (int) ends.get(i) + width;
      }
    }
    return loci;
  }

  /** The fewest edits in the regions scanned, or {@code otherwise} if that is less. */
  int fewestEdits(int otherwise) {
    int fewest = otherwise;
    for (int i = 0; i < blocks.size(); i++) {
      fewest = Math.min(fewest, blocks.get(i).edits);
    }
    return fewest;
  }

  /**
   * Ends the scanning, for a read whose placements have from {@code best} to {@code bound} edits.
   * Lists what is few, and of many ties those in one block, chosen by the read's hash.
   */
  void settle(int best, int bound) {
    if (blocks.isEmpty()) {
      return;
    }
    this.best = best;
    this.bound = bound;
    blocks.removeIf(block -> block.edits > bound);
    blocks.sort(Comparator.comparingLong(block -> block.from));
    if (unlistedTies() + unlistedNextBest() <= FEW) {
      listAll();
    } else if (unlistedTies() <= FEW) {
      listTies();
    } else {
      listOneTie(read.hash(), block -> true);
    }
  }

  /** About how many loci with the read's fewest edits are not among its placements. */
  public long unlistedTies() {
    long ties = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      ties += !block.listed && block.edits == best ? block.ties : 0;
    }
    return ties;
  }

  /** The same for one edit more. */
  public long unlistedNextBest() {
    long loci = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      loci += block.listed ? 0 : block.edits == best ? block.nextBest : block.ties;
    }
    return loci;
  }

  void listAll() {
    if (!blocks.isEmpty()) {
      list(blocks);
    }
  }

  /** Lists every placement with the fewest edits. */
  public void listTies() {
    if (!blocks.isEmpty()) {
      list(tieBlocks(block -> true));
    }
  }

  /** Lists enough of two mates' placements to choose a pair, whose ends lie within a reach. */
  public static void listPairs(Flood first, Flood second, long reach) {
    if (first.blocks.isEmpty() && second.blocks.isEmpty()) {
      return;
    }
    first.listOneTie(
        first.read.hash() + second.read.hash(),
        block -> second.near(block.from, reach).stream().anyMatch(b -> b.edits == second.best));
    List<Block> forFirst = first.near(second.placements, reach);
    List<Block> forSecond = second.near(first.placements, reach);
    first.list(forFirst);
    second.list(forSecond);
  }

  private List<Block> tieBlocks(Predicate<Block> wanted) {
    return blocks.stream().filter(block -> block.edits == best && wanted.test(block)).toList();
  }

  /** Each tie is as likely to be in the block listed as any other. */
  private void listOneTie(long hash, Predicate<Block> wanted) {
    List<Block> tied = tieBlocks(wanted);
    if (tied.isEmpty()) {
      return;
    }
    long rest = Math.floorMod(hash >>> 16, tied.stream().mapToLong(block -> block.ties).sum());
    int at = 0;
    while (rest >= tied.get(at).ties) {
      rest -= tied.get(at++).ties;
    }
    // The hit of an alignment that ends at a block's edge may end just beyond it.
    list(near(tied.get(at).from, 0));
    if (placements.stream().noneMatch(placement -> placement.edits() == best)) {
      list(tied);
    }
  }

  private List<Block> near(List<Placement> mates, long reach) {
    List<Block> near = new ArrayList<>();
    long covered = Long.MIN_VALUE;
    for (Placement mate : mates) {
      if (mate.start > covered) {
        near.addAll(near(mate.start, reach + BLOCK));
        covered = mate.start + BLOCK;
      }
    }
    return near;
  }

  /** The blocks that begin within a reach and a block's length of a position. */
  private List<Block> near(long position, long reach) {
    return blocks.subList(
        firstFrom(position - reach - BLOCK), firstFrom(position + reach + BLOCK + 1));
  }

  private int firstFrom(long position) {
    int low = 0;
    for (int high = blocks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).from < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void list(List<Block> wanted) {
    for (Block block : wanted) {
      if (!block.listed) {
        block.listed = true;
        long to = block.from + BLOCK;
        // A hit's rivals share its start or its end.
        scanner.list(
            read,
            block.region.within(block.from - read.length() - bound, to + 2L * bound),
            bound,
            placement -> {
              if (placement.end > block.from && placement.end <= to) {
                placements.add(placement);
              }
            });
      }
    }
    placements.sort(Placement.BY_POSITION);
  }
}
