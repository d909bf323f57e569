package org.strandseek.find;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Pipeline;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/**
 * PCR on the computer. A product is a hit of one primer of a pair and, after it, a hit of the other
 * on the opposite strand; every such combination within the lengths is reported. Immutable.
 */
public final class AmpliconFinder {
  /** The highest limit on a product's length. */
  public static final int MAX_LENGTH = 1_000_000;

  /** A pair's number, and its strand when a given primer is the left one and another the right. */
  private record Use(int pair, Strand strand, int rightPrimer) {}

  private final List<PrimerPair> pairs;
  private final Finder finder;

  /** For each distinct primer, its uses as the left one. */
  private final List<List<Use>> uses = new ArrayList<>();

  private final int minLength;
  private final int maxLength;
  private final boolean trim;

  private AmpliconFinder(Builder builder) {
    pairs = builder.pairs;
    minLength = builder.minLength;
    maxLength = builder.maxLength;
    trim = builder.trim;
    Map<String, Integer> numbers = new HashMap<>();
    List<Motif> primers = new ArrayList<>();
    for (int pair = 0; pair < pairs.size(); pair++) {
      int forward = number(pairs.get(pair).forward(), numbers, primers);
      int reverse = number(pairs.get(pair).reverse(), numbers, primers);
      uses.get(forward).add(new Use(pair, Strand.PLUS, reverse));
      // One primer used on both sides would give each product twice.
      if (forward != reverse) {
        uses.get(reverse).add(new Use(pair, Strand.MINUS, forward));
      }
    }
    Finder.Builder search =
        Finder.builder(primers).topology(builder.topology).asPrimers(builder.exact3);
    finder =
        (builder.indels ? search.edits(builder.errors) : search.mismatches(builder.errors)).build();
  }

  private int number(String primer, Map<String, Integer> numbers, List<Motif> primers) {
    return numbers.computeIfAbsent(
        primer.toUpperCase(Locale.ROOT),
        key -> {
          primers.add(Motif.of(primer));
          uses.add(new ArrayList<>());
          return primers.size() - 1;
        });
  }

  /** Begins a search for exact primers and products of up to 5,000 bases. */
  public static Builder builder(List<PrimerPair> pairs) {
    return new Builder(pairs);
  }

  /** Gives the products by record, then by the start and end of their primers, pair and strand. */
  public Totals search(List<Source> sources, Execution execution, Receiver<Amplicon> receiver)
      throws IOException {
    Tally tally = new Tally();
    ChunkReader.Needs needs = finder.needs(maxLength, false);
    try (ChunkStream chunks =
        new ChunkStream(sources, source -> IndexChunks.openWhole(source, needs, execution))) {
      Pipeline.run(
          execution.threads(), () -> new Batch(chunks, execution.chunkSize(), receiver, tally));
    }
    return tally.totals();
  }

  private record Product(Hit left, Hit right, Use use) {
    static final Comparator<Product> ORDER =
        Comparator.<Product>comparingLong(product -> product.right.end())
            .thenComparingInt(product -> product.use.pair)
            .thenComparing(product -> product.use.strand);
  }

  /** A chunk has a product's length of context, so a product that starts in it also ends in it. */
  private final class Batch implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final int weight;
    private final Receiver<Amplicon> receiver;
    private final Tally tally;
    private final Chunk chunk = new Chunk();
    private final ChunkSearch search = new ChunkSearch(finder, chunk, false);
    private final List<Hit> hits = new ArrayList<>();
    private final List<Product> sameStart = new ArrayList<>();

    Batch(ChunkStream chunks, int weight, Receiver<Amplicon> receiver, Tally tally) {
      this.chunks = chunks;
      this.weight = weight;
      this.receiver = receiver;
      this.tally = tally;
    }

    @Override
    public boolean read() throws IOException {
      return chunks.fill(chunk, weight);
    }

    @Override
    public void work() throws IOException {
      int[] ownEnds = new int[chunk.size()];
      for (int i = 0; i < ownEnds.length; i++) {
        Segment segment = chunk.segment(i);
        ownEnds[i] = segment.ownTo;
        segment.ownTo = Math.min(segment.to, segment.ownTo + maxLength);
      }
      hits.clear();
      for (search.begin(); !search.isDone(); ) {
        hits.addAll(search.next());
      }
      for (int i = 0; i < ownEnds.length; i++) {
        chunk.segment(i).ownTo = ownEnds[i];
      }
    }

    @Override
    public boolean write() throws IOException {
      for (int i = 0; i < hits.size(); i++) {
        Hit left = hits.get(i);
        Segment segment = chunk.segments().lastOf(left.record().number());
        if (left.strand() == Strand.PLUS && left.start() < segment.position(segment.ownTo)) {
          pairUp(i);
        }
        if (i + 1 == hits.size()
            || hits.get(i + 1).start() != left.start()
            || hits.get(i + 1).record().number() != left.record().number()) {
          sameStart.sort(Product.ORDER);
          for (Product product : sameStart) {
            tally.addResult();
            receiver.accept(amplicon(product, segment));
          }
          sameStart.clear();
        }
      }
      tally.addChunk(chunk);
      receiver.flush();
      return true;
    }

    private void pairUp(int index) {
      Hit left = hits.get(index);
      long furthest =
          left.start() + Math.min(maxLength, left.record().circularLength().orElse(maxLength));
      for (int i = index + 1;
          i < hits.size()
              && hits.get(i).record().number() == left.record().number()
              && hits.get(i).start() < furthest;
          i++) {
        Hit right = hits.get(i);
        if (right.strand() == Strand.MINUS
            && right.start() >= left.end()
            && right.end() <= furthest
            && right.end() - left.start() >= minLength) {
          for (Use use : uses.get(left.motifIndex())) {
            if (use.rightPrimer == right.motifIndex()) {
              sameStart.add(new Product(left, right, use));
            }
          }
        }
      }
    }

    private Amplicon amplicon(Product product, Segment segment) {
      long start = trim ? product.left.end() : product.left.start();
      long end = trim ? product.right.start() : product.right.end();
      int from = segment.from + (int) (start - segment.origin);
      int to = from + (int) (end - start);
      boolean plus = product.use.strand == Strand.PLUS;
      String letters =
          plus
              ? Utf8.decode(chunk.letters(), from, to)
              : new String(Dna.reverseComplement(chunk.letters(), from, to), US_ASCII);
      // Trimmed, a product across the origin may lie wholly beyond it.
      long turn =
          segment.circularLength > 0 && start >= segment.circularLength
              ? segment.circularLength
              : 0;
      return new Amplicon(
          product.left.record(),
          pairs.get(product.use.pair),
          product.use.strand,
          start - turn,
          end - turn,
          (plus ? product.left : product.right).errors(),
          (plus ? product.right : product.left).errors(),
          letters);
    }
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
