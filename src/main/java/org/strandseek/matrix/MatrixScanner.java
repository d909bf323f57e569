package org.strandseek.matrix;

import static java.util.Objects.requireNonNull;
import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.strandseek.find.Totals;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.matrix.internal.engine.SiteEngine;
import org.strandseek.matrix.internal.run.CompiledScan;
import org.strandseek.matrix.internal.run.QValues;
import org.strandseek.matrix.internal.run.SiteCounter;
import org.strandseek.matrix.internal.run.SiteSearch;
import org.strandseek.matrix.internal.score.ScoreTail;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.search.RecordReceiver;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.search.internal.run.Relay;
import org.strandseek.search.internal.run.SearchRun;
import org.strandseek.search.internal.run.Selection;
import org.strandseek.search.internal.run.SequenceSearch;
import org.strandseek.seq.Strands;

/**
 * A compiled scan for the sites of one or many matrices. Immutable, so one serves any number of
 * texts and threads.
 *
 * <pre>{@code
 * List<Matrix> matrices = Matrices.read(Source.of(Path.of("JASPAR.meme")), System.err::println);
 * MatrixScanner scanner = MatrixScanner.builder(matrices).pValue(1e-5).build();
 * scanner.search(Source.of(Path.of("genome.fa.gz")), site -> System.out.println(site.start()));
 * }</pre>
 */
public final class MatrixScanner {
  private final CompiledScan scan;
  private final Selection selection;
  private final boolean qValues;
  private final SequenceSearch<Site> oneByOne;

  private MatrixScanner(CompiledScan scan, Selection selection, boolean qValues) {
    this.scan = scan;
    this.selection = selection;
    this.qValues = qValues;
    this.oneByOne = new SequenceSearch<>(SiteSearch.spelled(scan), selection);
  }

  /** Begins a scan: on both strands, against a uniform background, for p-values up to 1e-4. */
  public static Builder builder(Matrix... matrices) {
    return builder(List.of(matrices));
  }

  /** As {@link #builder(Matrix...)}. All matrices are searched in one pass. */
  public static Builder builder(List<Matrix> matrices) {
    return new Builder(matrices);
  }

  /** Returns the matrices, in the order that {@link Site#matrixIndex} counts. */
  public List<Matrix> matrices() {
    return scan.matrices();
  }

  /** Returns the matrices whose best window falls short of the threshold. They have no sites. */
  public List<Matrix> unreachable() {
    return scan.unreachable();
  }

  /** Returns, for people to read, the engines that were chosen. */
  public List<String> plan() {
    return List.of(scan.engine().plan());
  }

  /**
   * Returns the sites in one sequence, searched on the calling thread.
   *
   * @throws IllegalArgumentException if it has a letter that DNA lacks
   */
  public List<Site> find(CharSequence sequence) {
    if (!qValues) {
      return oneByOne.hits(sequence);
    }
    List<Site> sites = new ArrayList<>();
    List<Source> sources = List.of(Source.literal("sequence", sequence));
    Failures.inMemory(() -> search(sources, Execution.defaults().withThreads(1), sites::add));
    return sites;
  }

  /** Searches one source on all cores. */
  public Totals search(Source source, RecordReceiver<Site> receiver) throws IOException {
    return search(List.of(source), Execution.defaults(), receiver);
  }

  /** Searches sources in turn. Memory does not grow with their size or with the number of sites. */
  public Totals search(List<Source> sources, Execution execution, RecordReceiver<Site> receiver)
      throws IOException {
    return runSpelled(sources, execution, Relay.sinkOf(receiver));
  }

  /** Counts the sites: one result for each source and, within it, for each matrix. */
  public Totals count(List<Source> sources, Execution execution, Receiver<MatrixCount> receiver)
      throws IOException {
    SiteCounter counter = new SiteCounter(matrices(), receiver, site -> {});
    return run(SiteSearch.unspelled(scan), sources, execution, counter);
  }

  /** As {@link #count(List, Execution, Receiver)}, passing on the sites too. */
  public Totals count(
      List<Source> sources,
      Execution execution,
      Receiver<MatrixCount> receiver,
      RecordReceiver<Site> sites)
      throws IOException {
    return runSpelled(sources, execution, new SiteCounter(matrices(), receiver, sites));
  }

  private Totals runSpelled(List<Source> sources, Execution execution, HitSink<Site> sink)
      throws IOException {
    if (!qValues) {
      return run(SiteSearch.spelled(scan), sources, execution, sink);
    }
    return QValues.run(scan, (search, held) -> run(search, sources, execution, held), sink);
  }

  private Totals run(
      SiteSearch search, List<Source> sources, Execution execution, HitSink<Site> sink)
      throws IOException {
    int chunkSize = Math.min(execution.chunkSize(), scan.lettersPerPortion());
    return SearchRun.run(search, selection, sources, execution.withChunkSize(chunkSize), sink);
  }

  /** The settings of a scan. Of the three kinds of threshold, the last one set counts. */
  public static final class Builder {
    private final List<Matrix> matrices;
    private BiFunction<Weights, Background, ScoreTail> threshold =
        (weights, chance) -> ScoreTail.toPValue(weights, chance, 1e-4);
    private Background background = Background.UNIFORM;
    private double pseudocount = Weights.USUAL_PSEUDOCOUNT;
    private Strands strands = Strands.BOTH;
    private Topology topology = Topology.AS_DECLARED;
    private boolean skipMasked;
    private boolean best;
    private long maxHits = Long.MAX_VALUE;
    private boolean qValues;

    private Builder(List<Matrix> matrices) {
      this.matrices = List.copyOf(matrices);
    }

    /** Takes as a site each window whose p-value is at most this, which is above 0 and up to 1. */
    public Builder pValue(double most) {
      require(most > 0 && most <= 1, "the p-value must be above 0 and at most 1");
      threshold = (weights, chance) -> ScoreTail.toPValue(weights, chance, most);
      return this;
    }

    /** Takes as a site each window that scores at least this. */
    public Builder minScore(double least) {
      require(!Double.isNaN(least), "the least score must be a number");
      threshold = (weights, chance) -> ScoreTail.fromScore(weights, chance, Weights.atLeast(least));
      return this;
    }

    /** The same on a scale from 0, for a matrix's worst window, to 1 for its best. */
    public Builder minRelativeScore(double least) {
      require(least >= 0 && least <= 1, "a relative score is from 0 to 1, as 0.8 for 80%");
      threshold =
          (weights, chance) -> ScoreTail.fromScore(weights, chance, weights.atLeastRelative(least));
      return this;
    }

    /** Sets the background, for the weights of counts and for all p-values. */
    public Builder background(Background background) {
      this.background = requireNonNull(background);
      return this;
    }

    /** Sets what is added to each position's counts, shared as the background is: 0.1 if unset. */
    public Builder pseudocount(double pseudocount) {
      this.pseudocount = pseudocount;
      return this;
    }

    /** Sets the strands to search. */
    public Builder strands(Strands strands) {
      this.strands = requireNonNull(strands);
      return this;
    }

    /** Sets which records are circular, so that a site may span their origin. */
    public Builder topology(Topology topology) {
      this.topology = requireNonNull(topology);
      return this;
    }

    /** Skips a window with a lower-case letter, as one with a letter that is no base always is. */
    public Builder skipMasked() {
      skipMasked = true;
      return this;
    }

    /** Keeps, for each matrix and record, only the sites with the highest score. */
    public Builder best() {
      best = true;
      return this;
    }

    /** Keeps the first sites of each matrix in a run, after {@link #best}. */
    public Builder maxHits(long most) {
      maxHits = most;
      return this;
    }

    /**
     * Gives each site a q-value, over all the windows that a run tests for its matrix. The sites
     * then wait in a temporary file until all input is read.
     */
    public Builder qValues() {
      qValues = true;
      return this;
    }

    /**
     * Compiles the scan.
     *
     * @throws IllegalArgumentException if the settings are not valid; the message is for the user
     */
    public MatrixScanner build() {
      require(!matrices.isEmpty(), "there is no matrix to scan for");
      require(
          matrices.size() <= SiteEngine.MAX_MATRICES,
          "there are more matrices than the limit of " + SiteEngine.MAX_MATRICES);
      require(maxHits > 0, "the most hits must be at least 1");
      List<CompiledScan.Model> models = new ArrayList<>();
      for (Matrix matrix : matrices) {
        Weights weights = Weights.of(matrix, background, pseudocount);
        models.add(new CompiledScan.Model(matrix, weights, threshold.apply(weights, background)));
      }
      return new MatrixScanner(
          new CompiledScan(models, strands, topology, skipMasked),
          new Selection(best, maxHits),
          qValues);
    }
  }
}
