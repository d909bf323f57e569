package org.strandseek.matrix.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;

/**
 * Sequences in memory, at a byte a letter, prepared so that any number of matrices can each find
 * their best site in every one. Immutable, so threads can share it.
 */
public final class ShortSequences {
  private static final int BLOCK = 1 << 10;

  private final byte[] codes;

  /** Where each sequence begins in the codes, and at last their end. */
  private final int[] starts;

  /** The runs of bases, each as {@code from << 32 | to}, and each sequence's first. */
  private final Longs runs = new Longs();

  private final int[] firstRuns;

  /** A window with a letter other than a base is skipped; if asked, one with lower case too. */
  public ShortSequences(List<byte[]> sequences, boolean skipsMasked) {
    starts = new int[sequences.size() + 1];
    Bytes letters = new Bytes();
    for (int i = 0; i < sequences.size(); i++) {
      starts[i + 1] = letters.add(sequences.get(i), 0, sequences.get(i).length).size();
    }
    PackedBases bases = new PackedBases(skipsMasked);
    bases.pack(letters.array(), 0, letters.size());
    codes = new byte[letters.size() + WindowScorer.OVERHANG];
    bases.tetramers(0, letters.size(), codes);
    firstRuns = new int[starts.length];
    for (int i = 0; i < sequences.size(); i++) {
      int end = starts[i + 1];
      for (int from = bases.nextBase(starts[i], end); from < end; ) {
        int to = bases.nextSkipped(from, end);
        runs.add((long) from << 32 | to);
        from = bases.nextBase(to, end);
      }
      firstRuns[i + 1] = runs.size();
    }
  }

  public int size() {
    return starts.length - 1;
  }

  /** How many windows of a width in one sequence are not skipped, on one strand. */
  public int windows(int sequence, int width) {
    int count = 0;
    for (int run = firstRuns[sequence]; run < firstRuns[sequence + 1]; run++) {
      count += Math.max(0, (int) runs.get(run) - (int) (runs.get(run) >>> 32) - width + 1);
    }
    return count;
  }

  /** The best site of a matrix in each sequence: of equals the leftmost, and plus before minus. */
  public BestSites bestSites(Weights weights, Strands strands) {
    WindowScorer scorer = new WindowScorer(weights);
    // A strand that is not searched gets a penalty that any on the other beats.
    long barred =
        (strands.includes(Strand.PLUS) ? 0 : 1L << 30)
            | (strands.includes(Strand.MINUS) ? 0 : 1L << 62);
    long[] sums = new long[BLOCK];
    long[] best = new long[size()];
    Arrays.fill(best, BestSites.NONE);
    for (int sequence = 0; sequence < size(); sequence++) {
      for (int run = firstRuns[sequence]; run < firstRuns[sequence + 1]; run++) {
        int end = (int) runs.get(run) - weights.width() + 1;
        for (int from = (int) (runs.get(run) >>> 32); from < end; from += BLOCK) {
          int count = Math.min(BLOCK, end - from);
          scorer.score(codes, from, count, sums);
          best[sequence] = improve(best[sequence], sums, count, barred, from - starts[sequence]);
        }
      }
    }
    return new BestSites(weights.best(), best);
  }

  private static long improve(long site, long[] sums, int count, long barred, int start) {
    long best = site;
    int least = BestSites.penalty(site);
    for (int i = 0; i < count; i++) {
      int plus = WindowScorer.penalty(sums[i] | barred, Strand.PLUS);
      int minus = WindowScorer.penalty(sums[i] | barred, Strand.MINUS);
      if (plus < least || minus < least) {
        least = Math.min(plus, minus);
        best = BestSites.site(least, start + i, plus <= minus ? Strand.PLUS : Strand.MINUS);
      }
    }
    return best;
  }
}
