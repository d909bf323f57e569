package org.strandseek.find;

import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.hit.ExplainedRun;
import org.strandseek.find.internal.hit.HitCounter;
import org.strandseek.find.internal.hit.MotifSearch;
import org.strandseek.find.internal.pattern.CheckedMotifs;
import org.strandseek.find.internal.pattern.Notation;
import org.strandseek.find.internal.query.GeneticCode;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.search.internal.run.Relay;
import org.strandseek.search.internal.run.SearchRun;
import org.strandseek.search.internal.run.Selection;
import org.strandseek.search.internal.run.SequenceSearch;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Symbols;

/**
 * A compiled search for one or many motifs. Immutable, so one serves any number of texts and
 * threads.
 *
 * <pre>{@code
 * Finder finder = Finder.builder(Motif.of("GTGYCAGCMGCCGCGGTAA")).edits(2).build();
 * finder.search(Source.of(Path.of("genome.fa.gz")), hit -> System.out.println(hit.start()));
 * }</pre>
 */
public final class Finder {
  /** The most motifs in one search. */
  public static final int MAX_MOTIFS = Notation.MOST_MOTIFS;

  private final CompiledSearch search;
  private final SequenceSearch<Hit> oneByOne;

  private final boolean explains;

  private Finder(Query query, boolean explains) {
    this.explains = explains;
    search = CompiledSearch.of(query);
    oneByOne = new SequenceSearch<>(MotifSearch.spelled(search), query.selection());
  }

  /** Begins a search for some motifs: exact, in DNA and on both strands until told otherwise. */
  public static Builder builder(Motif... motifs) {
    return builder(List.of(motifs));
  }

  /** As {@link #builder(Motif...)}. All motifs are searched in one pass. */
  public static Builder builder(List<Motif> motifs) {
    return new Builder(motifs);
  }

  /** Returns the motifs as hits name them, with the PAM if there is one. */
  public List<Motif> motifs() {
    return search.query().motifs();
  }

  /** Returns, for people to read, the engines that were chosen and why. */
  public List<String> plan() {
    Set<String> reasons = new LinkedHashSet<>();
    for (Plan plan : search.plans()) {
      reasons.addAll(plan.reasons());
    }
    return List.copyOf(reasons);
  }

  /**
   * Returns how many letters of text on each side of a position decide which hits start there. A
   * text can be searched in parts that overlap by twice as many, not counting ignored gaps.
   */
  public int context() {
    return search.context();
  }

  /**
   * Returns the hits in one sequence, searched on the calling thread.
   *
   * @throws IllegalArgumentException if it has a letter that the alphabet lacks
   */
  public List<Hit> find(CharSequence sequence) {
    return oneByOne.hits(sequence);
  }

  /** Searches one source on all cores. */
  public Totals search(Source source, HitReceiver receiver) throws IOException {
    return search(List.of(source), Execution.defaults(), receiver);
  }

  /** Searches sources in turn. Memory does not grow with their size or with the number of hits. */
  public Totals search(List<Source> sources, Execution execution, HitReceiver receiver)
      throws IOException {
    return run(MotifSearch.spelled(search), sources, execution, Relay.sinkOf(receiver));
  }

  /** Counts the hits: one result for each source and, within it, for each motif. */
  public Totals count(List<Source> sources, Execution execution, Receiver<MotifCount> receiver)
      throws IOException {
    return run(
        MotifSearch.unspelled(search),
        sources,
        execution,
        new HitCounter(search.query(), receiver, hit -> {}));
  }

  /** As {@link #count(List, Execution, Receiver)}, passing on the hits too. */
  public Totals count(
      List<Source> sources, Execution execution, Receiver<MotifCount> receiver, HitReceiver hits)
      throws IOException {
    return run(
        MotifSearch.spelled(search),
        sources,
        execution,
        new HitCounter(search.query(), receiver, hits));
  }

  private Totals run(MotifSearch hits, List<Source> sources, Execution execution, HitSink<Hit> sink)
      throws IOException {
    return explains
        ? ExplainedRun.run(hits, search.query(), sources, execution, sink)
        : SearchRun.run(hits, search.query().selection(), sources, execution, sink);
  }

  CompiledSearch compiled() {
    return search;
  }

  /** The settings of a search. They are checked together, by {@link #build}. */
  public static final class Builder {
    private static final int MAX_FLANK = 10_000;

    private final List<Motif> motifs;
    private Alphabet alphabet = Alphabet.DNA;
    private boolean ignoreCase;
    private OptionalInt mismatches = OptionalInt.empty();
    private OptionalInt edits = OptionalInt.empty();
    private boolean allEnds;
    private Strands strands = Strands.BOTH;
    private Topology topology = Topology.AS_DECLARED;
    private boolean best;
    private long maxHits = Long.MAX_VALUE;
    private Algorithm algorithm = Algorithm.AUTO;
    private OptionalInt geneticCode = OptionalInt.empty();
    private String pam5 = "";
    private String pam3 = "";
    private boolean primers;
    private int exact3;
    private int flank;
    private boolean ignoreGaps;
    private boolean explain;

    private Builder(List<Motif> motifs) {
      this.motifs = List.copyOf(motifs);
    }

    /** Sets the alphabet of motifs and text. */
    public Builder alphabet(Alphabet alphabet) {
      this.alphabet = Objects.requireNonNull(alphabet);
      return this;
    }

    /**
     * Makes a search in text ignore the case of ASCII letters, as the other alphabets always do.
     */
    public Builder ignoreCase() {
      ignoreCase = true;
      return this;
    }

    /** Allows substitutions: every window with at most this many is a hit. */
    public Builder mismatches(int most) {
      mismatches = OptionalInt.of(most);
      return this;
    }

    /**
     * Allows substitutions, insertions and deletions. An interval within this many is a hit unless
     * one with the same start or end is better: fewer edits, then a length closer to the motif's,
     * then shorter.
     */
    public Builder edits(int most) {
      edits = OptionalInt.of(most);
      return this;
    }

    /** With {@link #edits}, reports the best interval for every end, in the motif's direction. */
    public Builder allEnds() {
      allEnds = true;
      return this;
    }

    /** Sets the strands of DNA to search. */
    public Builder strands(Strands strands) {
      this.strands = Objects.requireNonNull(strands);
      return this;
    }

    /** Sets which records are circular, so that a hit may span their origin. */
    public Builder topology(Topology topology) {
      this.topology = Objects.requireNonNull(topology);
      return this;
    }

    /** Keeps, for each motif and record, only the hits with the fewest errors. */
    public Builder best() {
      best = true;
      return this;
    }

    /**
     * Keeps the first hits of each motif in a run, after {@link #best}. Reading ends with the
     * record in which the last motif gets its last.
     */
    public Builder maxHits(long most) {
      maxHits = most;
      return this;
    }

    /** Forces an engine. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm);
      return this;
    }

    /**
     * Takes the motifs as peptides and finds them in the six frames of DNA, by NCBI's genetic code
     * of this number (1 is the standard one). Positions are in bases, all else in amino acids.
     */
    public Builder translate(int geneticCode) {
      this.geneticCode = OptionalInt.of(geneticCode);
      return this;
    }

    /** Requires a PAM, as NGG for Cas9, without error directly after each motif. Hits cover it. */
    public Builder pam3(String pam) {
      pam3 = Objects.requireNonNull(pam);
      return this;
    }

    /** Requires a PAM, as TTTV for Cas12a, without error directly before each motif. */
    public Builder pam5(String pam) {
      pam5 = Objects.requireNonNull(pam);
      return this;
    }

    /** Gives each hit up to this many letters of the text on each side. */
    public Builder flanks(int letters) {
      flank = letters;
      return this;
    }

    /**
     * Reads the text across the gaps of an alignment, {@code -} and {@code .}. Positions still
     * count them; a hit's letters and CIGAR leave them out.
     */
    public Builder ignoreGaps() {
      ignoreGaps = true;
      return this;
    }

    /**
     * Ends a run with a warning if it is plain why nothing was found: the text has alignment gaps,
     * or a guide already holds its PAM.
     */
    public Builder explainMisses() {
      explain = true;
      return this;
    }

    /** Allows no error in some last bases, and gives a palindrome its hit on each strand. */
    Builder asPrimers(int exactBases) {
      primers = true;
      exact3 = exactBases;
      return this;
    }

    /**
     * Compiles the search.
     *
     * @throws IllegalArgumentException if a motif or the settings are not valid; the message is
     *     meant for the user
     */
    public Finder build() {
      checkSettings();
      boolean translating = geneticCode.isPresent();
      Symbols symbols = Symbols.of(translating ? Alphabet.PROTEIN : alphabet, ignoreCase);
      int k = edits.orElse(mismatches.orElse(0));
      CheckedMotifs checked = CheckedMotifs.of(motifs, symbols, k, exact3);
      String before = pamLetters(pam5, symbols);
      String after = pamLetters(pam3, symbols);
      require(before.length() + after.length() <= 100, "a PAM has at most 100 letters");
      if (!(before + after).isEmpty()) {
        checked = checked.between(before, after);
      }
      return new Finder(
          new Query(
              checked.motifs(),
              checked.templates(),
              symbols,
              k,
              edits.orElse(0) > 0,
              allEnds,
              alphabet == Alphabet.DNA ? strands : Strands.PLUS,
              topology,
              new Selection(best, maxHits),
              algorithm,
              before.length(),
              after.length() + exact3,
              primers,
              flank,
              ignoreGaps,
              translating ? new GeneticCode(geneticCode.getAsInt()) : null),
          explain);
    }

    private static String pamLetters(String pam, Symbols symbols) {
      String letters = pam.isEmpty() ? pam : Notation.read("PAM", pam, symbols);
      require(Notation.isLetters(letters, symbols), "a PAM must have one length, and no < or >");

      return letters;
    }

    private void checkSettings() {
      require(!motifs.isEmpty(), "there is no pattern to search for");
      require(
          motifs.size() <= MAX_MOTIFS, "there are more patterns than the limit of " + MAX_MOTIFS);
      require(
          mismatches.isEmpty() || edits.isEmpty(),
          "allow mismatches or edits, not both; edits include mismatches");
      require(edits.orElse(mismatches.orElse(0)) >= 0, "the errors allowed must not be negative");
      require(
          !allEnds || edits.isPresent(), "all ends can be reported only when edits are allowed");
      require(maxHits > 0, "the most hits must be at least 1");
      require(
          flank >= 0 && flank <= MAX_FLANK, "flanks must be from 0 to " + MAX_FLANK + " letters");
      require(
          (pam5 + pam3).isEmpty() || (alphabet == Alphabet.DNA && geneticCode.isEmpty()),
          "a PAM needs DNA patterns");
      require(!ignoreGaps || alphabet != Alphabet.TEXT, "only DNA and protein have gaps to ignore");
      require(alphabet == Alphabet.DNA || strands != Strands.MINUS, "only DNA has a minus strand");
      require(alphabet == Alphabet.DNA || geneticCode.isEmpty(), "only DNA can be translated");
    }
  }
}
