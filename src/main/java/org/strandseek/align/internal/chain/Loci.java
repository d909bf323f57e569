package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;

/** The alignments of rival chains, each as its blocks: the best, and how sure that is. */
final class Loci {
  /** MAPQ for each letter that tells the best locus from the next. */
  private static final int PER_DIFFERENCE = 8;

  /** Alignments that start or end within so many diagonals are of one locus. */
  private static final int SAME = 20;

  private final Read read;
  private final Bridger bridger;
  private final AffineScores scores;
  private final List<Locus> loci = new ArrayList<>();

  /** {@code worth} is what the blocks would have if they were joined. */
  private record Locus(List<Block> blocks, long worth) {}

  Loci(Read read, Bridger bridger, AffineScores scores) {
    this.read = read;
    this.bridger = bridger;
    this.scores = scores;
  }

  /** The blocks stay apart, since what lies between them may yet prove to be an inversion. */
  void add(List<Block> blocks) {
    loci.add(
        new Locus(blocks, worth(bridger.join(read, blocks.stream().map(Block::new).toList()))));
    loci.sort(Comparator.comparingLong(locus -> -locus.worth));
  }

  List<Block> best() {
    return loci.get(0).blocks;
  }

  int quality() {
    for (Locus rival : loci.subList(1, loci.size())) {
      if (!rival.blocks.isEmpty()
          && !best().isEmpty()
          && !isSameLocus(largest(best()), largest(rival.blocks))) {
        return (int)
            Math.min(
                2 * Contest.HIGHEST_QUALITY,
                PER_DIFFERENCE
                    * (loci.get(0).worth - rival.worth)
                    / (scores.match() + scores.mismatch()));
      }
    }
    return 2 * Contest.HIGHEST_QUALITY;
  }

  /** Letters that two blocks share count once. The blocks come in the read's order. */
  private long worth(List<Block> blocks) {
    long worth = 0;
    int covered = 0;
    for (Block block : blocks) {
      ReadSpan span = block.span(read.length());
      worth +=
          (long) block.worth
              * Math.max(0, span.to() - Math.max(covered, span.from()))
              / span.length();
      covered = Math.max(covered, span.to());
    }
    return worth;
  }

  private static Block largest(List<Block> blocks) {
    return Collections.max(blocks, Comparator.comparingInt(block -> block.worth));
  }

  private static boolean isSameLocus(Block a, Block b) {
    return a.reverse == b.reverse
        && (Math.abs((a.start - a.readFrom) - (b.start - b.readFrom)) <= SAME
            || Math.abs((a.end - a.readTo) - (b.end - b.readTo)) <= SAME);
  }
}
