package org.strandseek.discover.internal.enrichment;

import org.strandseek.discover.Enrichment;
import org.strandseek.discover.Occurrence;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;

/** The sequences of both sets by their best site of one matrix, and where to draw the line. */
public final class Ranking {
  /** Each threshold that a test tries admits this many times the sequences of the one before. */
  private static final double TEST_STEP = 1.25;

  private static final int FEWEST_TESTED = 4;

  /** A search pays nothing for trying thresholds, except time. */
  private static final double SEARCH_STEP = 1.01;

  /** A threshold, and a p-value that allows for its having been chosen. */
  public record Verdict(Cutoff cutoff, double log10PValue) {}

  private record Choice(Cutoff best, int tried) {}

  private final Weights weights;
  private final SetSites sequences;
  private final SetSites control;
  private final Trials trials;

  Ranking(Weights weights, SetSites sequences, SetSites control, Trials trials) {
    this.weights = weights;
    this.sequences = sequences;
    this.control = control;
    this.trials = trials;
  }

  public Weights weights() {
    return weights;
  }

  public SetSites sequences() {
    return sequences;
  }

  public SetSites control() {
    return control;
  }

  /** The threshold that tells the sets apart best. Its evidence is flattered by the choice. */
  public Cutoff strongest() {
    return choose(1, SEARCH_STEP).best;
  }

  /**
   * Tests the best of a few thresholds. They follow from the scores of both sets together, blind to
   * which set has which, so Bonferroni's factor for their number keeps the p-value valid.
   */
  public Verdict test() {
    Choice choice = choose(FEWEST_TESTED, TEST_STEP);
    double alone = trials.log10PValue(choice.best.hits(), choice.best.controlHits());
    return new Verdict(choice.best, Math.min(0, alone + Math.log10(Math.max(1, choice.tried))));
  }

  private Choice choose(int fewest, double step) {
    int[] ours = sequences.byPenalty(weights.best());
    int[] theirs = control.byPenalty(weights.best());
    Cutoff best = new Cutoff(weights.best(), ours[0], theirs[0], 0);
    int tried = 0;
    int hits = 0;
    int controlHits = 0;
    double due = fewest;
    for (int penalty = 0; penalty < Math.max(ours.length, theirs.length); penalty++) {
      hits += penalty < ours.length ? ours[penalty] : 0;
      controlHits += penalty < theirs.length ? theirs[penalty] : 0;
      if (hits + controlHits >= due) {
        due = (hits + controlHits) * step;
        tried++;
        double evidence = trials.evidence(hits, controlHits);
        if (evidence > best.evidence()) {
          best = new Cutoff(weights.best() - penalty, hits, controlHits, evidence);
        }
      }
    }
    return new Choice(best, tried);
  }

  /** What a caller is told of the matrix at a threshold. The penalty makes p an E-value. */
  public Enrichment describe(Matrix matrix, int score, double log10PValue, int penalty) {
    Occurrence ours = sequences.occurrence(score);
    Occurrence theirs = control.occurrence(score);
    // One hit more in each set keeps the ratio finite.
    double share = (ours.hits() + 1.0) / (ours.sequences() + 1);
    double controlShare = (theirs.hits() + 1.0) / (theirs.sequences() + 1);
    double atSameLength = 1 - Math.pow(1 - controlShare, trials.lengthRatio());
    return new Enrichment(
        matrix,
        log10PValue,
        log10PValue + Math.log10(penalty),
        atSameLength > 0 ? share / atSameLength : 1,
        (double) score / Weights.SCALE,
        ours,
        theirs);
  }
}
