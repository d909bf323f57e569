package org.strandseek.search.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.strandseek.find.Totals;
import org.strandseek.internal.Portions;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkStream;

/** One run of a search: chunks are searched on all threads, and their hits selected in order. */
public final class SearchRun<H> {
  private final Search<H> search;
  private final HitSink<H> sink;
  private final Tally tally = new Tally();
  private final Selector<H> selector;

  private SearchRun(Search<H> search, Selection selection, HitSink<H> sink) {
    this.search = search;
    this.sink = sink;
    this.selector = new Selector<>(search, selection, sink, tally);
  }

  public static <H> Totals run(
      Search<H> search,
      Selection selection,
      List<Source> sources,
      Execution execution,
      HitSink<H> sink)
      throws IOException {
    return new SearchRun<>(search, selection, sink).run(sources, execution);
  }

  private Totals run(List<Source> sources, Execution execution) throws IOException {
    try (selector;
        ChunkStream chunks = new ChunkStream(sources, source -> search.open(source, execution))) {
      Portions.run(
          execution.threads(),
          4 * search.context(),
          execution.chunkSize(),
          () -> new Batch(chunks));
    } catch (UncheckedIOException damagedIndex) {
      throw damagedIndex.getCause();
    }
    return tally.totals();
  }

  private final class Batch implements Portions.Batch {
    private final ChunkStream chunks;
    private final Chunk chunk = new Chunk();
    private final ChunkSearch<H> chunkSearch = new ChunkSearch<>(search, chunk);
    private List<H> hits = List.of();

    Batch(ChunkStream chunks) {
      this.chunks = chunks;
    }

    @Override
    public boolean read(int weight) throws IOException {
      boolean filled = chunks.fill(chunk, weight);
      chunkSearch.begin();
      return filled;
    }

    @Override
    public double work() throws IOException {
      hits = chunkSearch.next();
      return chunkSearch.share();
    }

    @Override
    public boolean isDone() {
      return chunkSearch.isDone();
    }

    @Override
    public long progress() {
      return chunkSearch.progress();
    }

    @Override
    public boolean write() throws IOException {
      selector.add(hits, chunk);
      if (isDone() || hasEnough()) {
        selector.endChunk(chunk);
        tally.addChunk(chunk);
        if (chunk.endsSource()) {
          sink.endSource(chunk.source());
        }
        sink.flush();
      }
      return !hasEnough();
    }

    private boolean hasEnough() {
      return selector.isFull() && !sink.needsEverySource();
    }
  }
}
