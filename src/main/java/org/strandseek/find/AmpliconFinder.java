package org.strandseek.find;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.strandseek.find.internal.amplicon.AmpliconRun;
import org.strandseek.find.internal.amplicon.Pcr;
import org.strandseek.find.internal.amplicon.Primers;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.pattern.Notation;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * PCR on the computer. A product is a hit of one primer of a pair and, after it, a hit of the other
 * on the opposite strand; every such combination within the lengths is reported. Immutable.
 */
public final class AmpliconFinder {
  /** The highest limit on a product's length. */
  public static final int MAX_LENGTH = 1_000_000;

  private final Pcr pcr;

  private AmpliconFinder(Pcr pcr) {
    this.pcr = pcr;
  }

  /** Begins a search for exact primers and products of up to 5,000 bases. */
  public static Builder builder(List<PrimerPair> pairs) {
    return new Builder(pairs);
  }

  /** Gives the products by record, then by the start and end of their primers, pair and strand. */
  public Totals search(List<Source> sources, Execution execution, Receiver<Amplicon> receiver)
      throws IOException {
    return new AmpliconRun(pcr, execution).search(sources, receiver);
  }

  /** Counts the products: one result for each source and, within it, for each pair. */
  public Totals count(List<Source> sources, Execution execution, Receiver<AmpliconCount> receiver)
      throws IOException {
    return new AmpliconRun(pcr, execution).count(sources, receiver);
  }

  /** The settings of a search for products. They are checked by {@link #build}. */
  public static final class Builder {
    private final List<PrimerPair> pairs;
    private int errors;
    private boolean indels;
    private int exact3;
    private int minLength;
    private int maxLength = 5000;
    private int anneal = Motif.MAX_LENGTH;
    private boolean trim;
    private boolean ignoreGaps;
    private boolean qualities;
    private boolean explain;
    private Topology topology = Topology.AS_DECLARED;

    private Builder(List<PrimerPair> pairs) {
      this.pairs = List.copyOf(pairs);
    }

    /** Allows substitutions in each primer and probe. */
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
      this.topology = Objects.requireNonNull(topology);
      return this;
    }

    /**
     * Matches only this many last bases of each primer, so that a 5' tail does no harm. A product
     * then runs from the first of those bases.
     */
    public Builder anneal(int bases) {
      anneal = bases;
      return this;
    }

    /**
     * Reads the text across the gaps of an alignment. Positions still count them; a product's
     * letters and the limits on its length do not.
     */
    public Builder ignoreGaps() {
      ignoreGaps = true;
      return this;
    }

    /** Gives each product its qualities, where the record has them. Records are then held whole. */
    public Builder qualities() {
      qualities = true;
      return this;
    }

    /**
     * Ends a run with a warning if it is plain why a pair gave nothing: its product is too long or
     * too short, a primer is turned round or has a tail, or the text has alignment gaps.
     */
    public Builder explainMisses() {
      explain = true;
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
      Failures.require(anneal >= 1, "at least one base must anneal");
      Failures.require(
          !qualities || topology != Topology.CIRCULAR,
          "qualities cannot be kept for circular records");
      Symbols dna = Symbols.of(Alphabet.DNA, true);
      Primers primers = new Primers(pairs, primer -> Notation.lastLetters(primer, anneal, dna));
      List<Motif> probes = primers.distinctProbes();
      return new AmpliconFinder(
          new Pcr(
              new Pcr.Panel(primers, compile(withErrors(primers.distinct()).asPrimers(exact3))),
              probes.isEmpty() ? Optional.empty() : Optional.of(compile(withErrors(probes))),
              explain ? ends(primers, dna) : Optional.empty(),
              Math.max(0, minLength),
              maxLength,
              trim,
              ignoreGaps,
              qualities,
              explain));
    }

    private Finder.Builder withErrors(List<Motif> oligos) {
      return indels
          ? Finder.builder(oligos).edits(errors)
          : Finder.builder(oligos).mismatches(errors);
    }

    private CompiledSearch compile(Finder.Builder search) {
      return search.topology(topology).build().compiled().withReach(maxLength);
    }

    private Optional<Pcr.Panel> ends(Primers primers, Symbols dna) {
      int longest = 0;
      for (Motif primer : primers.distinct()) {
        if (!Notation.isLetters(primer.sequence(), dna)) {
          return Optional.empty();
        }
        longest = Math.max(longest, primer.sequence().length());
      }
      if (longest <= Pcr.END) {
        return Optional.empty();
      }
      Primers ends = new Primers(pairs, primer -> Notation.lastLetters(primer, Pcr.END, dna));
      return Optional.of(
          new Pcr.Panel(ends, compile(Finder.builder(ends.distinct()).asPrimers(0))));
    }
  }
}
