package org.strandseek.discover;

import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strandseek.discover.internal.run.EnrichmentRun;
import org.strandseek.discover.internal.run.Sample;
import org.strandseek.discover.internal.sample.Workers;
import org.strandseek.io.Execution;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;

/**
 * Ranks known matrices by their enrichment in a set of sequences. Immutable; the results depend on
 * the seed and never on the threads.
 */
public final class MotifEnrichment {
  private final EnrichmentRun run;

  private MotifEnrichment(EnrichmentRun run) {
    this.run = run;
  }

  /** Starts with the weights of a scan, and keeps the matrices with an E-value of at most 0.05. */
  public static Builder builder(List<Matrix> matrices) {
    return new Builder(matrices);
  }

  /**
   * Returns the enriched matrices, the most significant first, against a shuffle of each sequence
   * that keeps its 3-mers and Ns.
   */
  public List<Enrichment> rank(SequenceSet sequences, Execution execution) throws IOException {
    return rank(Sample.of(sequences.members()), execution);
  }

  /** The same against a control. One of longer sequences is cut to the lengths of the others. */
  public List<Enrichment> rank(SequenceSet sequences, SequenceSet control, Execution execution)
      throws IOException {
    return rank(Sample.of(sequences.members(), control.members()), execution);
  }

  private List<Enrichment> rank(Sample sample, Execution execution) throws IOException {
    return List.copyOf(run.run(sample, new Workers(execution.threads())));
  }

  /** The settings of a ranking. */
  public static final class Builder {
    private final List<Matrix> matrices;
    private Background background = Background.UNIFORM;
    private double pseudocount = Weights.USUAL_PSEUDOCOUNT;
    private double eValue = 0.05;
    private long seed;

    private Builder(List<Matrix> matrices) {
      require(!matrices.isEmpty(), "there are no matrices to test");
      this.matrices = List.copyOf(matrices);
    }

    /** Sets the background of the weights; uniform by default. */
    public Builder background(Background background) {
      this.background = Objects.requireNonNull(background);
      return this;
    }

    /** Sets what is added to each position's counts; 0.1 by default. */
    public Builder pseudocount(double pseudocount) {
      this.pseudocount = pseudocount;
      return this;
    }

    /** Keeps only the matrices with at most this E-value. Their number or more keeps all. */
    public Builder eValue(double most) {
      require(most > 0, "the E-value must be above 0");
      this.eValue = most;
      return this;
    }

    /** Sets the seed of the shuffles; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Returns the ranking's settings, with the weights made. */
    public MotifEnrichment build() {
      List<Weights> weights = new ArrayList<>();
      for (Matrix matrix : matrices) {
        weights.add(Weights.of(matrix, background, pseudocount));
      }
      return new MotifEnrichment(new EnrichmentRun(matrices, weights, eValue, seed));
    }
  }
}
