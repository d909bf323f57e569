package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.affine.AffineBand;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.affine.Band;
import org.strandseek.align.internal.affine.ReferenceWindow;
import org.strandseek.align.internal.affine.Stretch;
import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Joins blocks that follow each other in read and reference, by full dynamic programming over what
 * lies between them: a long gap, or a stretch too noisy for an extension.
 */
final class Bridger {
  /** The longest gap in one alignment: 10 kb, and the errors of a read within that. */
  static final int LONGEST_GAP = 11_000;

  /** A block's last letters may be chance, so the bridge begins this far inside it. */
  private static final int MARGIN = 24;

  private static final int MOST_CELLS = 1 << 22;
  private static final int MOST_SKIPPED = 4;

  /** How many matches a part from elsewhere must gain over a bridge, to be believed. */
  private static final int SPLIT = 50;

  private final Reference reference;
  private final AffineScores scores;
  private final AffineBand dp;
  private final ReferenceWindow window;
  private final int patience;

  /**
   * A bridge may lose {@code patience} matches, its one gap aside; beyond twice that it is none.
   */
  Bridger(Reference reference, AffineScores scores, int patience) {
    this.window = new ReferenceWindow(reference);
    this.patience = patience * scores.match();
    this.reference = reference;
    this.scores = scores;
    this.dp = new AffineBand(scores);
  }

  /** The blocks that are left when all that can be are joined, in the read's order. */
  List<Block> join(Read read, List<Block> blocks) {
    List<Block> joined = new ArrayList<>(blocks);
    // Twice, since a block may be worth its gap only together with those after it.
    for (int round = 0, before = Integer.MAX_VALUE;
        round < 2 && joined.size() > 1 && joined.size() < before;
        round++) {
      before = joined.size();
      joined = joinStrand(read, joinStrand(read, joined, true), false);
    }
    return joined;
  }

  private List<Block> joinStrand(Read read, List<Block> blocks, boolean reverse) {
    int length = read.length();
    blocks.sort(
        Comparator.comparingLong(
            block ->
                block.reverse == reverse
                    ? (long) block.readFrom + block.readTo
                    : 2L * length - block.readFrom - block.readTo));
    List<Block> joined = new ArrayList<>();
    for (Block block : blocks) {
      int last = joined.size() - 1;
      int earlier = block.reverse == reverse ? last : -1;
      while (earlier >= 0
          && !tryToJoin(read, joined.get(earlier), joined.subList(earlier + 1, last + 1), block)) {
        earlier = last - earlier < MOST_SKIPPED ? earlier - 1 : -1;
      }
      if (earlier < 0) {
        joined.add(block);
      } else {
        joined.subList(earlier + 1, last + 1).clear();
      }
    }
    return joined;
  }

  private boolean tryToJoin(Read read, Block a, List<Block> between, Block b) {
    long shift = (b.start - a.end) - (b.readFrom - a.readTo);
    if (a.reverse != b.reverse
        || a.contig != b.contig
        || Math.abs(shift) > longestGap(a, b)
        || crossesOrigin(a, b)) {
      return false;
    }
    Block.Cut aInner = cutBefore(a, b.readFrom, b.start);
    Block.Cut bInner = cutAfter(b, a.readTo, a.end);
    // Where they overlap too far for the bridge to span that, the gap goes to one end of the
    // overlap.
    Block.Cut from = aInner != null ? aInner : cutBefore(a, a.readTo, a.end);
    Block.Cut to = bInner;
    if (from != null && aInner != null && (to == null || cells(from, to) > MOST_CELLS / 2)) {
      to = cutAfter(b, b.readFrom, b.start);
    }
    if (from == null || to == null || cells(from, to) > MOST_CELLS) {
      return false;
    }
    CigarBuilder bridge = align(read, a.reverse, from, to);
    int gap = (int) Math.abs((to.position() - from.position()) - (to.read() - from.read()));
    int gapCost = gap == 0 ? 0 : scores.gap(gap);
    int apartFromGap = scores.score(bridge) + gapCost;
    int gain = apartFromGap - scores.score(a.after(from)) - scores.score(b.before(to));
    int worth = a.worth + b.worth + gain - gapPenalty(gap);
    // Blocks on nearly one diagonal are hardly there by chance, however poor what lies between.
    int benefit = 4 * gap < to.read() - from.read() ? patience : 0;
    if (apartFromGap < -2 * patience
        || worth + benefit <= Math.max(a.worth, b.worth)
        || !outweighs(gain, a, between, b)) {
      return false;
    }
    a.join(
        from,
        Holes.straighten(
            bridge,
            letters(read, a.reverse, from, to),
            window.letters(from.position(), to.position())),
        b,
        to);

    a.worth = Math.max(worth, Math.max(a.worth, b.worth));
    return true;
  }

  /**
   * Whether two blocks of one chain have only an insertion between them, and are sure to be joined.
   */
  boolean flanksInsertion(Block a, Block b) {
    long inserted = (b.readFrom - a.readTo) - (b.start - a.end);
    return b.start - a.end < MARGIN
        && inserted <= LONGEST_GAP
        && Math.min(a.worth, b.worth) > 2 * gapPenalty((int) Math.max(1, inserted))
        && !crossesOrigin(a, b);
  }

  /** What a gap takes from a block's worth. Beyond some length it is one event, however long. */
  private int gapPenalty(int gap) {
    return gap == 0
        ? 0
        : Math.min(scores.gap(gap), 2 * scores.longOpen() + gap * scores.match() / 128);
  }

  /** Between the long blocks of a contig, a gap may be as long as they are. */
  private static int longestGap(Block a, Block b) {
    return Math.max(LONGEST_GAP, Math.min(a.readTo - a.readFrom, b.readTo - b.readFrom));
  }

  /** A read that goes round a small circle would otherwise have its second turn as an insertion. */
  private boolean crossesOrigin(Block a, Block b) {
    Contig contig = reference.contigs().get(a.contig);
    return a.end > contig.end() - 2 * MARGIN && b.start < contig.start() + 2 * MARGIN;
  }

  /**
   * Whether a bridge is better than the blocks that it would replace. Those that make up an
   * insertion only tell where it came from. An inversion in its own place needs no further proof.
   */
  private boolean outweighs(int gain, Block a, List<Block> between, Block b) {
    long inserted = (b.readFrom - a.readTo) - (b.start - a.end);
    long letters = 0;
    long worth = 0;
    for (Block block : between) {
      boolean inverted =
          block.reverse != a.reverse
              && block.contig == a.contig
              && block.start < b.start
              && block.end > a.end;
      letters += block.readTo - block.readFrom;
      worth += block.worth - (inverted ? 0 : SPLIT * scores.match());
    }
    return between.isEmpty() || 5 * inserted >= 4 * letters || gain >= worth;
  }

  private static Block.@Nullable Cut cutBefore(Block block, int read, long position) {
    Block.Cut inside =
        block.lastCut(
            Math.min(read, block.readTo) - MARGIN, Math.min(position, block.end) - MARGIN);
    return inside != null ? inside : block.lastCut(read, position);
  }

  private static Block.@Nullable Cut cutAfter(Block block, int read, long position) {
    Block.Cut inside =
        block.firstCut(
            Math.max(read, block.readFrom) + MARGIN, Math.max(position, block.start) + MARGIN);
    return inside != null ? inside : block.firstCut(read, position);
  }

  private static long cells(Block.Cut from, Block.Cut to) {
    long n = (long) to.read() - from.read();
    long m = to.position() - from.position();
    return n < 0 || m < 0
        ? Long.MAX_VALUE
        : (Math.min(n, m) + 1) * (Math.abs(n - m) + 2 * slack(Math.min(n, m)) + 1);
  }

  /** The diagonals on each side beyond those that the gap crosses. */
  private static long slack(long shorter) {
    return Math.min(shorter, 32 + shorter / 16);
  }

  /** The shorter of the two gives the rows, since each row is as wide as the gap. */
  private CigarBuilder align(Read read, boolean reverse, Block.Cut from, Block.Cut to) {
    int n = to.read() - from.read();
    int m = (int) (to.position() - from.position());

    Stretch own = letters(read, reverse, from, to);
    Stretch other = window.letters(from.position(), to.position());
    int slack = (int) slack(Math.min(n, m));
    Band band = new Band(-slack, Math.abs(n - m) + slack);
    if (n <= m) {
      return dp.global(own, other, band);
    }
    CigarBuilder mirrored = dp.global(other, own, band);
    CigarBuilder columns = new CigarBuilder();
    for (int run = 0; run < mirrored.size(); run++) {
      char operation = mirrored.operation(run);
      columns.add(
          operation == 'I' ? 'D' : operation == 'D' ? 'I' : operation, mirrored.length(run));
    }
    return columns;
  }

  private static Stretch letters(Read read, boolean reverse, Block.Cut from, Block.Cut to) {
    return Stretch.forward(read.letters(reverse), from.read(), to.read());
  }
}
