package org.strandseek.discover.internal.search;

import java.util.Optional;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.enrichment.Cutoff;
import org.strandseek.discover.internal.enrichment.Ranking;
import org.strandseek.discover.internal.known.Shape;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.internal.Dna;

/**
 * Improves a matrix in steps: find each sequence's best site, choose the threshold that tells the
 * sequences from the control, and make the next matrix of the sites that reach it.
 */
public record Refiner(Contrast contrast, Widths widths, Background background) {
  /** A seed's letter against each other base. */
  private static final double SEED_ODDS = 10;

  /** A matrix so like its reverse complement is also tried as a palindrome. */
  private static final double NEARLY_SYMMETRIC = 0.6;

  /** A step that leaves a matrix so like the one before is the last. */
  private static final double SETTLED = 0.9995;

  /** The share of sequences that is always taken to lack the motif. */
  private static final double LEAST_LACKING = 0.05;

  /** The first matrix from the sites of a word. */
  Draft start(String word) {
    double[][] counts = new double[word.length()][4];
    for (int i = 0; i < counts.length; i++) {
      int letter = Dna.id((byte) word.charAt(i));
      for (int base = 0; base < 4; base++) {
        counts[i][base] = background.frequency(base) * (base == letter ? SEED_ODDS : 1);
      }
    }
    return afresh(Matrix.ofCounts("", "", counts));
  }

  private Draft afresh(Matrix rough) {
    return assess(pileup(assess(rough)).matrix());
  }

  public Draft assess(Matrix matrix) {
    Ranking ranking = contrast.rank(Weights.of(matrix, background, Weights.USUAL_PSEUDOCOUNT));
    return new Draft(matrix, ranking, ranking.strongest());
  }

  /** Takes at most so many steps. A palindrome stays one. */
  public Draft refine(Draft first, int steps) {
    Draft draft = first;
    for (int step = 0; step < steps; step++) {
      Pileup pileup = pileup(draft);
      Matrix before = draft.matrix();
      Matrix next =
          draft.ranking().weights().isPalindrome()
              ? pileup.palindrome(0).orElse(before)
              : pileup.matrix();
      draft = assess(next);
      if (Shape.of(before).overlay(Shape.of(next)).similarity() > SETTLED) {
        break;
      }
    }
    return Blend.mainPart(draft).map(this::afresh).orElse(draft);
  }

  /** The palindrome that a draft is close to, if any. */
  Optional<Draft> symmetric(Draft draft) {
    Shape shape = Shape.of(draft.matrix());
    Shape.Overlay mirror = shape.overlay(shape.reverseComplement());
    Pileup pileup = pileup(draft);
    return mirror.similarity() >= NEARLY_SYMMETRIC && pileup.mayBeSymmetric(mirror.offset())
        ? pileup.palindrome(mirror.offset()).map(this::assess)
        : Optional.empty();
  }

  private Pileup pileup(Draft draft) {
    return new Pileup(draft.ranking().sequences(), evenOdds(draft), widths, background);
  }

  /**
   * The score at which a sequence's best site is as likely real as not. Where most sequences have
   * the motif, Bayes' rule puts that below the threshold, and the weak sites help the estimate.
   */
  private int evenOdds(Draft draft) {
    Cutoff cutoff = draft.cutoff();
    double without = 1 - (double) cutoff.hits() / contrast.sequences().size();
    double controlWithout = 1 - (double) cutoff.controlHits() / contrast.control().size();
    if (without >= controlWithout) {
      return cutoff.score();
    }
    double lacking = Math.max(LEAST_LACKING, without / controlWithout);
    double windows = 2 * contrast.meanLength();
    double bits = Math.log(windows * lacking / (1 - lacking)) / Math.log(2);
    return (int) Math.min(cutoff.score(), Weights.SCALE * bits);
  }
}
