package org.strandseek.find.internal.amplicon;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Amplicon;
import org.strandseek.find.AmpliconCount;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.hit.GapWatch;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.search.internal.run.Tally;
import org.strandseek.seq.Alphabet;

/** One run of PCR: sites are found on all threads, and joined into products in order. */
public final class AmpliconRun {
  private final Pcr pcr;
  private final Execution execution;
  private final Tally tally = new Tally();
  private final NearMisses misses;
  private final GapWatch gaps;
  private long products;
  private Optional<String> tailAdvice = Optional.empty();

  /** Whether there is a product, or advice about a tail, so that no tail need be looked for. */
  private volatile boolean tailsSettled;

  public AmpliconRun(Pcr pcr, Execution execution) {
    this.pcr = pcr;
    this.execution = execution;
    this.misses = new NearMisses(pcr);
    this.gaps = new GapWatch(pcr.panel().search().query());
  }

  public Totals search(List<Source> sources, Receiver<Amplicon> receiver) throws IOException {
    return run(sources, substrate -> new Lister(new AmpliconSpeller(pcr, substrate), receiver));
  }

  public Totals count(List<Source> sources, Receiver<AmpliconCount> receiver) throws IOException {
    AmpliconCounter counter = new AmpliconCounter(pcr.panel().primers(), receiver);
    return run(sources, counter::reporter);
  }

  private Totals run(List<Source> sources, Function<Substrate, ProductReporter> reporters)
      throws IOException {
    try (ChunkStream chunks = new ChunkStream(sources, this::open)) {
      Pipeline.run(execution.threads(), () -> new Batch(chunks, reporters));
    }
    if (pcr.explains()) {
      misses.explain(execution.warnings());
      if (products == 0) {
        tailAdvice.ifPresent(execution.warnings());
        gaps.explain(execution.warnings());
      }
    }
    Totals read = tally.totals();
    return new Totals(read.records(), read.letters(), products);
  }

  private ChunkSource open(Source source) throws IOException {
    CompiledSearch search = pcr.panel().search();
    int context = Math.max(search.context(), pcr.probes().map(CompiledSearch::context).orElse(0));
    ChunkReader reader =
        ContigReader.open(
            source,
            new ChunkReader.Needs(
                Alphabet.DNA,
                search.query().topology(),
                context + pcr.maxLength(),
                false,
                pcr.ignoresGaps()),
            execution);
    ChunkSource chunks = pcr.keepsQualities() ? new WholeReads(reader) : reader;
    return pcr.explains() && !pcr.ignoresGaps() ? gaps.watch(chunks) : chunks;
  }

  /** Qualities come after a read's last letter, so it is never cut. */
  private record WholeReads(ChunkReader reader) implements ChunkSource {
    @Override
    public void fill(Chunk chunk, int weight) throws IOException {
      chunk.clear(reader.source());
      do {
        if (!reader.addRead(chunk)) {
          chunk.endSource();
        }
      } while (!chunk.endsSource() && chunk.weight() < weight);
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  private record Lister(AmpliconSpeller speller, Receiver<Amplicon> receiver)
      implements ProductReporter {
    @Override
    public void prepare() throws IOException {
      speller.load();
    }

    @Override
    public void report(List<Joiner.Fan> sameStart) throws IOException {
      for (Joiner.Join join : Joiner.joins(sameStart)) {
        receiver.accept(speller.spell(join));
      }
    }

    @Override
    public void endChunk(SiteTable sites) throws IOException {
      receiver.flush();
    }
  }

  private final class Batch implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final Substrate substrate = new Substrate(pcr);
    private final Joiner joiner = new Joiner(pcr, pcr.panel(), substrate);
    private final @Nullable TailFinder tails =
        pcr.ends().isPresent() ? new TailFinder(pcr, pcr.ends().get(), substrate) : null;
    private final ProductReporter reporter;
    private Optional<String> advice = Optional.empty();

    Batch(ChunkStream chunks, Function<Substrate, ProductReporter> reporters) {
      this.chunks = chunks;
      this.reporter = reporters.apply(substrate);
    }

    @Override
    public boolean read() throws IOException {
      return chunks.fill(substrate.read(), execution.chunkSize());
    }

    @Override
    public void work() throws IOException {
      substrate.prepare();
      joiner.load();
      reporter.prepare();
      advice = tails == null || tailsSettled ? Optional.empty() : tails.search();
    }

    @Override
    public boolean write() throws IOException {
      joiner.forEach(
          fans -> {
            for (Joiner.Fan fan : fans) {
              products += fan.count();
              misses.addProduct(fan.use().pair());
            }
            reporter.report(fans);
            return true;
          });
      if (pcr.explains()) {
        misses.add(joiner.sites(), substrate);
      }
      tailAdvice = tailAdvice.isPresent() ? tailAdvice : advice;
      tailsSettled = products > 0 || tailAdvice.isPresent();
      tally.addChunk(substrate.read());
      reporter.endChunk(joiner.sites());
      return true;
    }
  }
}
