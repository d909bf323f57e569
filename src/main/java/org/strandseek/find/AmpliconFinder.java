package org.strandseek.find;

import java.io.IOException;
import java.util.List;
import org.strandseek.find.internal.amplicon.AmpliconSearch;
import org.strandseek.find.internal.amplicon.Primers;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;

/**
 * PCR on the computer. A product is a hit of one primer of a pair and, after it, a hit of the other
 * on the opposite strand; every such combination within the lengths is reported. Immutable.
 */
public final class AmpliconFinder {
  /** The highest limit on a product's length. */
  public static final int MAX_LENGTH = 1_000_000;

  private final AmpliconSearch search;

  private AmpliconFinder(Builder builder) {
    Primers primers = new Primers(builder.pairs);
    Finder.Builder hits =
        Finder.builder(primers.distinct()).topology(builder.topology).asPrimers(builder.exact3);
    Finder finder =
        (builder.indels ? hits.edits(builder.errors) : hits.mismatches(builder.errors)).build();
    search =
        new AmpliconSearch(
            primers, finder.compiled(), builder.minLength, builder.maxLength, builder.trim);
  }

  /** Begins a search for exact primers and products of up to 5,000 bases. */
  public static Builder builder(List<PrimerPair> pairs) {
    return new Builder(pairs);
  }

  /** Gives the products by record, then by the start and end of their primers, pair and strand. */
  public Totals search(List<Source> sources, Execution execution, Receiver<Amplicon> receiver)
      throws IOException {
    return search.run(sources, execution, receiver);
  }

  /** The settings of a search for products. They are checked by {@link #build}. */
  public static final class Builder {
    private final List<PrimerPair> pairs;
    private int errors;
    private boolean indels;
    private int exact3;
    private int minLength;
    private int maxLength = 5000;
    private boolean trim;
    private Topology topology = Topology.AS_DECLARED;

    private Builder(List<PrimerPair> pairs) {
      this.pairs = List.copyOf(pairs);
    }

    /** Allows substitutions in each primer. */
    public Builder mismatches(int most) {
      errors = most;
      indels = false;
      return this;
    }

    /** Allows substitutions, insertions and deletions in each primer instead. */
    public Builder edits(int most) {
      errors = most;
      indels = true;
      return this;
    }

    /** Allows no error in this many last bases of each primer. */
    public Builder exact3Prime(int bases) {
      exact3 = bases;
      return this;
    }

    /** Sets the least and the greatest length of a product, with its primers. */
    public Builder lengths(int least, int most) {
      minLength = least;
      maxLength = most;
      return this;
    }

    /** Sets which records are circular, so that a product may span their origin. */
    public Builder topology(Topology topology) {
      this.topology = topology;
      return this;
    }

    /** Reports only what lies between the primers. */
    public Builder trimPrimers() {
      trim = true;
      return this;
    }

    /**
     * Compiles the search.
     *
     * @throws IllegalArgumentException if a primer or the settings are not valid
     */
    public AmpliconFinder build() {
      Failures.require(exact3 >= 0, "the exact 3' end must not be negative");
      Failures.require(
          maxLength >= 1 && maxLength <= MAX_LENGTH,
          "the greatest length of a product must be from 1 to " + MAX_LENGTH);
      Failures.require(
          minLength <= maxLength,
          "the least length of a product, " + minLength + ", is above the greatest, " + maxLength);
      return new AmpliconFinder(this);
    }
  }
}
