package org.strandseek.search.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.Totals;
import org.strandseek.internal.Portions;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkStream;

/** One run of a search: chunks are searched on all threads, and their hits selected in order. */
public final class SearchRun<H> {
  private final Search<H> search;
  private final HitSink<H> sink;
  private final boolean keepsAll;
  private final Tally tally = new Tally();
  private final Selector<H> selector;

  /** The record with the run's last hit, once that is known. The rest of it is only measured. */
  private volatile @Nullable RecordInfo lastRecord;

  SearchRun(Search<H> search, Selection selection, HitSink<H> sink) {
    this.search = search;
    this.sink = sink;
    this.keepsAll = selection.keepsAll();
    this.selector = new Selector<>(search, selection, sink, tally);
  }

  public static <H> Totals run(
      Search<H> search,
      Selection selection,
      List<Source> sources,
      Execution execution,
      HitSink<H> sink)
      throws IOException {
    return new SearchRun<>(search, selection, sink)
        .run(sources, execution, () -> new ChunkSearch<>(search, new Chunk()));
  }

  Totals run(List<Source> sources, Execution execution, Supplier<ChunkSearch<H>> searches)
      throws IOException {
    try (selector;
        ChunkStream chunks = new ChunkStream(sources, source -> search.open(source, execution))) {
      Portions.run(
          execution.threads(),
          4 * search.context(),
          execution.chunkSize(),
          () -> new Batch(chunks, searches.get()));
    }
    return tally.totals();
  }

  private final class Batch implements Portions.Batch {
    private final ChunkStream chunks;
    private final Chunk chunk;
    private final ChunkSearch<H> chunkSearch;
    private final @Nullable Draft<H> draft = keepsAll ? sink.draft().orElse(null) : null;
    private boolean begun;
    private List<H> hits = List.of();

    /** Held back, since it counts only if the run still needs this chunk's hits when it is due. */
    private @Nullable InputException failure;

    Batch(ChunkStream chunks, ChunkSearch<H> chunkSearch) {
      this.chunkSearch = chunkSearch;
      this.chunk = chunkSearch.chunk();
      this.chunks = chunks;
    }

    @Override
    public boolean read(int weight) throws IOException {
      begun = false;
      return chunks.fill(chunk, weight);
    }

    @Override
    public double work() throws IOException {
      if (!begun) {
        chunk.complete();
        chunkSearch.begin();
        begun = true;
      }
      try {
        hits = lastRecord == null ? chunkSearch.next() : List.of();
      } catch (InputException e) {
        failure = e;
      }
      if (draft != null && failure == null) {
        draft.spell(hits);
      }
      return chunkSearch.share();
    }

    @Override
    public boolean isDone() {
      return chunkSearch.isDone() || lastRecord != null;
    }

    @Override
    public long progress() {
      return chunkSearch.progress();
    }

    @Override
    public boolean write() throws IOException {
      if (chunk.size() == 0 && !chunk.endsSource()) {
        return true;
      }
      if (lastRecord == null) {
        if (failure != null) {
          throw failure;
        }
        if (draft == null) {
          selector.add(hits, chunk);
        } else {
          draft.write();
          tally.addResults(hits.size());
        }
        if (chunkSearch.isDone()) {
          selector.endChunk(chunk);
        }
        lastRecord = sink.needsEverySource() ? null : selector.filledBy();
      }
      RecordInfo last = lastRecord;
      if (last != null) {
        return finish(last);
      }
      if (chunkSearch.isDone()) {
        tally.addChunk(chunk);
        if (chunk.endsSource()) {
          sink.endSource(chunk.source());
        }
        sink.flush();
      }
      return true;
    }

    /** Returns whether the last record must be read further. A circular one is read already. */
    private boolean finish(RecordInfo last) throws IOException {
      selector.endChunk(chunk);
      tally.addChunk(chunk, last.number());
      sink.flush();
      return !chunk.segments().lastOf(last.number()).last
          && (sink.needsWholeRecords() || last.circularLength().isPresent());
    }
  }
}
