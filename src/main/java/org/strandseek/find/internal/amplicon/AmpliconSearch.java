package org.strandseek.find.internal.amplicon;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strandseek.find.Amplicon;
import org.strandseek.find.Hit;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.hit.IndexChunks;
import org.strandseek.find.internal.hit.MotifSearch;
import org.strandseek.internal.Pipeline;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.search.internal.run.ChunkSearch;
import org.strandseek.search.internal.run.Tally;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/** Joins the hits of primers into products. Immutable. */
public final class AmpliconSearch {
  private final Primers primers;
  private final CompiledSearch compiled;
  private final int minLength;
  private final int maxLength;
  private final boolean trim;

  /** Takes the search for the distinct primers. */
  public AmpliconSearch(
      Primers primers, CompiledSearch compiled, int minLength, int maxLength, boolean trim) {
    this.primers = primers;
    this.compiled = compiled.withReach(maxLength);
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.trim = trim;
  }

  public Totals run(List<Source> sources, Execution execution, Receiver<Amplicon> receiver)
      throws IOException {
    Tally tally = new Tally();
    ChunkReader.Needs needs = compiled.needs(false);
    try (ChunkStream chunks =
        new ChunkStream(sources, source -> IndexChunks.openWhole(source, needs, execution))) {
      Pipeline.run(
          execution.threads(), () -> new Batch(chunks, execution.chunkSize(), receiver, tally));
    }
    return tally.totals();
  }

  private record Product(Hit left, Hit right, Primers.Use use) {
    static final Comparator<Product> ORDER =
        Comparator.<Product>comparingLong(product -> product.right.end())
            .thenComparingInt(product -> product.use.pair())
            .thenComparing(product -> product.use.strand());
  }

  /** A chunk has a product's length of context, so a product that starts in it also ends in it. */
  private final class Batch implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final int weight;
    private final Receiver<Amplicon> receiver;
    private final Tally tally;
    private final Chunk chunk = new Chunk();
    private final ChunkSearch<Hit> search =
        new ChunkSearch<>(MotifSearch.unspelled(compiled), chunk);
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
      hits.clear();
      for (search.begin(); !search.isDone(); ) {
        hits.addAll(search.next());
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
          for (Primers.Use use : primers.uses(left.motifIndex())) {
            if (use.rightPrimer() == right.motifIndex()) {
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
      boolean plus = product.use.strand() == Strand.PLUS;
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
          primers.pair(product.use.pair()),
          product.use.strand(),
          start - turn,
          end - turn,
          (plus ? product.left : product.right).errors(),
          (plus ? product.right : product.left).errors(),
          letters);
    }
  }
}
