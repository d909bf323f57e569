package org.strandseek.discover;

import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.List;
import org.strandseek.discover.internal.run.DiscoveryRun;
import org.strandseek.discover.internal.run.DiscoverySettings;
import org.strandseek.discover.internal.run.Sample;
import org.strandseek.discover.internal.sample.Workers;
import org.strandseek.discover.internal.search.Widths;
import org.strandseek.io.Execution;
import org.strandseek.matrix.Matrix;

/**
 * Finds motifs that are enriched in a set of sequences, without knowing them. Immutable; the
 * results depend on the seed and never on the threads.
 */
public final class MotifDiscovery {
  private final DiscoverySettings settings;

  private MotifDiscovery(DiscoverySettings settings) {
    this.settings = settings;
  }

  /** Starts with at most 10 motifs of 6 to 30 positions, each with an E-value of at most 0.05. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the motifs, the most significant first, against shuffles that keep each sequence's
   * 3-mers and Ns. The list is empty if none is significant.
   */
  public List<DiscoveredMotif> discover(SequenceSet sequences, Execution execution)
      throws IOException {
    return run(sequences, Sample.of(sequences.members()), execution);
  }

  /** The same against a control. One of longer sequences is cut to the lengths of the others. */
  public List<DiscoveredMotif> discover(
      SequenceSet sequences, SequenceSet control, Execution execution) throws IOException {
    return run(sequences, Sample.of(sequences.members(), control.members()), execution);
  }

  private List<DiscoveredMotif> run(SequenceSet sequences, Sample sample, Execution execution)
      throws IOException {
    Workers workers = new Workers(execution.threads());
    return List.copyOf(DiscoveryRun.run(sample, sequences.background(), settings, workers));
  }

  /** The settings of a discovery. */
  public static final class Builder {
    private static final int NARROWEST = 4;
    private static final int WIDEST = 100;

    private Widths widths = new Widths(6, 30);
    private int motifs = 10;
    private double eValue = 0.05;
    private long seed;
    private List<Matrix> known = List.of();

    private Builder() {}

    /** Sets the fewest and the most positions of a motif, from 4 to 100. */
    public Builder widths(int least, int most) {
      require(
          least >= NARROWEST && most <= WIDEST,
          "a motif has from " + NARROWEST + " to " + WIDEST + " positions");
      require(least <= most, "the least width, " + least + ", is above the most, " + most);
      this.widths = new Widths(least, most);
      return this;
    }

    /** Stops after so many motifs. */
    public Builder motifs(int most) {
      require(most >= 1, "the number of motifs must be at least 1, not " + most);
      this.motifs = most;
      return this;
    }

    /** Keeps only the motifs with at most this E-value. */
    public Builder eValue(double most) {
      require(most > 0, "the E-value must be above 0");
      this.eValue = most;
      return this;
    }

    /** Sets the seed of the shuffles, and of the choice of sequences to hold out; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Looks each motif up among these matrices. They do not steer the search. */
    public Builder known(List<Matrix> matrices) {
      this.known = List.copyOf(matrices);
      return this;
    }

    /** Returns the discovery. */
    public MotifDiscovery build() {
      return new MotifDiscovery(new DiscoverySettings(widths, motifs, eValue, seed, known));
    }
  }
}
