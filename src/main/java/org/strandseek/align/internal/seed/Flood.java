package org.strandseek.align.internal.seed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.Read;

/**
 * A read's placements in long tandem repeats, where it fits at every turn. Such a region is scanned
 * once and counted in blocks, which take far longer to list. So placements are listed only where
 * they are wanted: as the one to report, or as partners of the mate's.
 */
public final class Flood {
  /** Up to this many loci are not worth leaving unlisted. */
  private static final int FEW = 64;

  /** At so many places two flooded mates look for a proper pair. */
  private static final int MEETINGS = 8;

  private final WindowScanner scanner;
  private final Read read;
  private final List<Placement> placements;

  /** By position. Their placements have from {@link #best} to {@link #bound} edits. */
  private final List<FloodBlock> blocks;

  private final int best;
  private final int bound;

  /** For each block, the fewest edits of a placement that is not listed. */
  private int[] unlistedFrom = {};

  private long unlistedTies;
  private long unlistedNextBest;
  private @Nullable Placement standIn;

  /** Lists what is few, and of many ties one. {@code placements} are and stay by position. */
  Flood(
      WindowScanner scanner,
      Read read,
      List<Placement> placements,
      List<FloodBlock> blocks,
      int best,
      int bound) {
    this.scanner = scanner;
    this.read = read;
    this.placements = placements;
    this.blocks = blocks;
    this.best = best;
    this.bound = bound;
    if (!blocks.isEmpty()) {
      settle();
    }
  }

  private void settle() {
    blocks.removeIf(block -> block.edits() > bound);
    blocks.sort(Comparator.comparingLong(FloodBlock::from));
    unlistedFrom = blocks.stream().mapToInt(FloodBlock::edits).toArray();
    for (FloodBlock block : blocks) {
      unlistedTies += block.loci(best);
      unlistedNextBest += block.loci(best + 1);
    }
    if (unlistedTies + unlistedNextBest <= FEW) {
      listAll();
    } else if (unlistedTies <= FEW) {
      listTies();
    } else {
      standIn = anyTie(blocks, read.hash(), tie -> true).orElseThrow();
      add(standIn);
    }
  }

  /** About how many loci with the read's fewest edits are not among its placements. */
  public long unlistedTies() {
    return unlistedTies;
  }

  /** The same for one edit more. */
  public long unlistedNextBest() {
    return unlistedNextBest;
  }

  /** The tie that was listed for many, if there were many. Each was as likely as any other. */
  public @Nullable Placement standIn() {
    return standIn;
  }

  void listAll() {
    if (!blocks.isEmpty()) {
      list(IntStream.range(0, blocks.size()), bound);
    }
  }

  /** Lists every placement with the fewest edits. */
  public void listTies() {
    if (unlistedTies > 0) {
      list(IntStream.range(0, blocks.size()), best);
    }
  }

  /**
   * Lists enough of two mates' placements to choose a proper pair, whose mates lie within a reach.
   * Returns false if nothing was unlisted, so that nothing has changed.
   */
  public static boolean listPairs(
      Flood first, Flood second, long reach, BiPredicate<Placement, Placement> proper) {
    if (first.isListed() && second.isListed()) {
      return false;
    }
    if (!first.isListed() && !second.isListed()) {
      meet(first, second, reach, proper);
    }
    List<Placement> firsts = List.copyOf(first.placements);
    List<Placement> seconds = List.copyOf(second.placements);
    for (int extra = 0; extra <= 1 && !isSettled(first, second, proper); extra++) {
      first.listNear(seconds, reach, extra);
      second.listNear(firsts, reach, extra);
    }
    return true;
  }

  private boolean isListed() {
    return unlistedTies + unlistedNextBest == 0;
  }

  /** With a flood on both sides the pair is in doubt anyway, so any of the best pairs will do. */
  private static boolean isSettled(
      Flood first, Flood second, BiPredicate<Placement, Placement> proper) {
    if (first.isListed() || second.isListed()) {
      return false;
    }
    List<Placement> seconds = second.ties(second.placements);
    return first.ties(first.placements).stream()
        .anyMatch(a -> seconds.stream().anyMatch(b -> proper.test(a, b)));
  }

  /** Adds a proper pair of ties, from where both mates have some. */
  private static void meet(
      Flood first, Flood second, long reach, BiPredicate<Placement, Placement> proper) {
    List<FloodBlock> shared = new ArrayList<>(first.blocks);
    shared.removeIf(
        block ->
            block.edits() != first.best
                || second.near(block.from(), reach).stream()
                    .noneMatch(other -> other.edits() == second.best));
    long hash = first.read.hash() + 31 * second.read.hash();
    Collections.rotate(shared, (int) hash);
    for (int i = 0; i < shared.size(); i += 1 + (shared.size() - 1) / MEETINGS) {
      List<Placement> own = first.ties(shared.get(i).list(first.scanner, first.read, first.best));
      Collections.rotate(own, (int) (hash >>> 32));
      Optional<Placement> mate =
          second.anyTie(
              second.near(shared.get(i).from(), reach),
              hash,
              b -> own.stream().anyMatch(a -> proper.test(a, b)));
      if (mate.isPresent()) {
        first.add(own.stream().filter(a -> proper.test(a, mate.get())).findFirst().orElseThrow());
        second.add(mate.get());
        return;
      }
    }
  }

  private List<Placement> ties(List<Placement> among) {
    List<Placement> ties = new ArrayList<>(among);
    ties.removeIf(placement -> placement.edits() != best);
    return ties;
  }

  /** One of the wanted ties in some blocks, as a hash picks it. Few blocks are searched for it. */
  private Optional<Placement> anyTie(
      List<FloodBlock> among, long hash, Predicate<Placement> wanted) {
    List<FloodBlock> tied = among.stream().filter(block -> block.edits() == best).toList();
    if (tied.isEmpty()) {
      return Optional.empty();
    }
    int picked = 0;
    long rest = (hash >>> 24) % tied.stream().mapToLong(FloodBlock::ties).sum();
    while (rest >= tied.get(picked).ties()) {
      rest -= tied.get(picked++).ties();
    }
    for (int i = 0; i < tied.size(); i++) {
      List<Placement> ties = tied.get((picked + i) % tied.size()).list(scanner, read, best);
      Collections.rotate(ties, (int) hash);
      Optional<Placement> tie = ties.stream().filter(wanted).findFirst();
      if (tie.isPresent()) {
        return tie;
      }
    }
    return Optional.empty();
  }

  private List<FloodBlock> near(long position, long reach) {
    return blocks.subList(
        firstFrom(position - reach - FloodBlock.LENGTH),
        firstFrom(position + reach + FloodBlock.LENGTH));
  }

  private void listNear(List<Placement> mates, long reach, int extra) {
    BitSet near = new BitSet();
    for (Placement mate : mates) {
      near.set(firstFrom(mate.end - reach - FloodBlock.LENGTH), firstFrom(mate.end + reach));
    }
    list(near.stream(), Math.min(bound, best + extra));
  }

  /** The first block that begins at or after a position. */
  private int firstFrom(long position) {
    int low = 0;
    for (int high = blocks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).from() < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void list(IntStream wanted, int edits) {
    List<Placement> found = new ArrayList<>();
    for (int index : wanted.filter(i -> unlistedFrom[i] <= edits).toArray()) {
      FloodBlock block = blocks.get(index);
      unlistedTies -= unlistedFrom[index] == best ? block.loci(best) : 0;
      unlistedNextBest -= edits > best ? block.loci(best + 1) : 0;
      unlistedFrom[index] = edits + 1;
      found.addAll(block.list(scanner, read, edits));
    }
    // Ties that were listed before are found again.
    found.removeIf(placement -> indexOf(placement) >= 0);
    placements.addAll(found);
    placements.sort(Placement.BY_POSITION);
  }

  private void add(Placement placement) {
    int at = indexOf(placement);
    if (at < 0) {
      placements.add(-at - 1, placement);
    }
  }

  private int indexOf(Placement placement) {
    return Collections.binarySearch(placements, placement, Placement.BY_POSITION);
  }
}
