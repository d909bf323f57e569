package org.strandseek.discover.internal.search;

import java.util.Optional;
import org.strandseek.discover.internal.enrichment.SetSites;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/** The bases at and around a matrix's sites, from which the next matrix is cut. */
final class Pileup {
  /** A site's odds of being real double with each bit. */
  private static final double PER_SCORE = Math.log(2) / Weights.SCALE;

  /** Sites that lie further below even odds are left out. */
  private static final int REACH = 4 * Weights.SCALE;

  /** What a position must tell of each site, in nats, however many sites there are. */
  private static final double LEAST_INFORMATION = 0.025;

  private static final double PSEUDOCOUNT = 1;

  /** In nats: the mean divergence of a position's three free numbers from the truth. */
  private static final double NOISE_OF_A_POSITION = 1.5;

  /** In nats: one bit, and a margin. */
  private static final double GAIN_FROM_STRAND = 0.9;

  /** The flanks reach so far beyond the widest matrix, to show the bases around it. */
  private static final int MARGIN = 5;

  private final Widths widths;
  private final Background background;
  private final int flank;

  /** By position, from the left flank's first, and base. */
  private final double[][] counts;

  private double sites;

  /** Piles up each sequence's best site, weighted by its chance of being real. */
  Pileup(SetSites found, int evenOdds, Widths widths, Background background) {
    this.widths = widths;
    this.background = background;
    this.flank = Math.max(0, widths.most() - found.width()) + MARGIN;
    this.counts = new double[found.width() + 2 * flank][4];
    for (int i = 0; i < found.members().size(); i++) {
      if (found.reaches(i, evenOdds - REACH)) {
        double weight = 1 / (1 + StrictMath.exp(PER_SCORE * (evenOdds - found.best().score(i))));
        byte[] letters = found.members().get(i).letters();
        add(letters, found.best().start(i) - flank, found.best().strand(i), weight);
      }
    }
  }

  private void add(byte[] letters, int first, Strand strand, double weight) {
    sites += weight;
    int last = counts.length - 1;
    for (int i = Math.max(0, -first); i <= last && first + i < letters.length; i++) {
      int base = Dna.id(letters[first + i]);
      if (base != Dna.OTHER) {
        counts[strand == Strand.PLUS ? i : last - i][strand == Strand.PLUS ? base : 3 - base] +=
            weight;
      }
    }
  }

  /** The stretch whose positions, gaps between two parts included, tell most beyond their cost. */
  Matrix matrix() {
    double[] gains = gains(counts, 1);
    int bestFrom = flank;
    int bestTo = flank + widths.least();
    double best = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < gains.length; from++) {
      double sum = 0;
      for (int to = from + 1; to <= Math.min(gains.length, from + widths.most()); to++) {
        sum += gains[to - 1];
        if (to - from >= widths.least() && sum > best) {
          best = sum;
          bestFrom = from;
          bestTo = to;
        }
      }
    }
    return cut(counts, bestFrom, bestTo);
  }

  /**
   * The same for a matrix that is its own reverse complement, if the widths allow one.
   *
   * @param offset where the reverse complement of the sites' matrix begins in that matrix
   */
  Optional<Matrix> palindrome(int offset) {
    double[][] folded = folded(offset);
    int length = folded.length;
    double[] gains = gains(folded, 0.5);
    Optional<Matrix> palindrome = Optional.empty();
    double best = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int from = (length - 1) / 2; from >= 0 && length - 2 * from <= widths.most(); from--) {
      sum += gains[from];
      if (length - 2 * from >= widths.least() && sum > best) {
        best = sum;
        palindrome = Optional.of(cut(folded, from, length - from));
      }
    }
    return palindrome;
  }

  /**
   * Whether the two halves differ by no more than a palindrome's would. Its sites are piled up on
   * the strand that scores better, and that choice alone can tell up to a bit of each.
   */
  boolean mayBeSymmetric(int offset) {
    double[][] folded = folded(offset);
    double difference = 0;
    int first = Math.max(0, offset);
    int end = Math.min(counts.length - flank, first + folded.length);
    for (int i = Math.max(flank, first); i < end; i++) {
      difference += divergence(counts[i], folded[i - first]) - NOISE_OF_A_POSITION / 2;
    }
    return difference < GAIN_FROM_STRAND * sites;
  }

  /** The mean of the pile and its reverse complement, where they overlap. */
  private double[][] folded(int offset) {
    int length = counts.length - Math.abs(offset);
    int first = Math.max(0, offset);
    double[][] folded = new double[length][4];
    for (int i = 0; i < length; i++) {
      for (int base = 0; base < 4; base++) {
        folded[i][base] = (counts[first + i][base] + counts[first + length - 1 - i][3 - base]) / 2;
      }
    }
    return folded;
  }

  /** The log-likelihood ratio of some counts under their own shares against those of others. */
  private static double divergence(double[] column, double[] others) {
    double scale = total(others) / total(column);
    double sum = 0;
    for (int base = 0; base < 4; base++) {
      sum += column[base] > 0 ? column[base] * Math.log(scale * column[base] / others[base]) : 0;
    }
    return sum;
  }

  /**
   * Each position's log-likelihood ratio against the bases around the sites, less the price of its
   * free numbers as in Schwarz's criterion.
   */
  private double[] gains(double[][] columns, double freedom) {
    double[] around = surroundings();
    double cost = freedom * (2 + Math.log(sites + 1)) + LEAST_INFORMATION * sites;
    double[] gains = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      gains[i] = divergence(columns[i], around) - cost;
    }
    return gains;
  }

  /** Sites of a GC-rich motif lie in GC-rich sequences, which is no reason to widen it. */
  private double[] surroundings() {
    double strong = background.gc();
    double all = 1;
    for (int i = 0; i < counts.length; i++) {
      if (i < flank || i >= counts.length - flank) {
        strong += counts[i][1] + counts[i][2];
        all += total(counts[i]);
      }
    }
    double gc = strong / all;
    return new double[] {(1 - gc) / 2, gc / 2, gc / 2, (1 - gc) / 2};
  }

  /** A position that some sites lack, at a sequence's end or an N, is filled up with background. */
  private Matrix cut(double[][] columns, int from, int to) {
    double[][] probabilities = new double[to - from][4];
    double total = sites + PSEUDOCOUNT;
    for (int i = from; i < to; i++) {
      double missing = total - total(columns[i]);
      for (int base = 0; base < 4; base++) {
        probabilities[i - from][base] =
            (columns[i][base] + missing * background.frequency(base)) / total;
      }
    }
    return Matrix.ofProbabilities("", "", probabilities, (double) Math.max(1, Math.round(sites)));
  }

  /** Summed in this order, a position and its complement have the same total to the last bit. */
  private static double total(double[] column) {
    return (column[0] + column[3]) + (column[1] + column[2]);
  }
}
