package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.record.ReadSpan;

/** The alignments of rival chains, each as its blocks: the best, and how sure that is. */
final class Loci {
  /** MAPQ for each letter that tells the best locus from the next. */
  private static final int PER_DIFFERENCE = 8;

  /** Alignments that start or end within so many diagonals are of one locus. */
  private static final int SAME = 20;

  private final AffineScores scores;
  private final int readLength;
  private final List<List<Block>> alignments = new ArrayList<>();

  Loci(AffineScores scores, int readLength) {
    this.readLength = readLength;
    this.scores = scores;
  }

  void add(List<Block> blocks) {
    alignments.add(blocks);
    alignments.sort(Comparator.comparingLong(alignment -> -worth(alignment)));
  }

  List<Block> best() {
    return alignments.get(0);
  }

  int quality() {
    for (List<Block> rival : alignments.subList(1, alignments.size())) {
      if (!rival.isEmpty() && !isSameLocus(largest(best()), largest(rival))) {
        return (int)
            Math.min(
                2 * Contest.HIGHEST_QUALITY,
                PER_DIFFERENCE
                    * (worth(best()) - worth(rival))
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
      ReadSpan span = block.span(readLength);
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
