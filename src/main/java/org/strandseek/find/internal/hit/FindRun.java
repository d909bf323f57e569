package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.search.internal.run.Tally;

/** One run of a search: chunks are searched on all threads, and their hits selected in order. */
public final class FindRun {
  private final CompiledSearch compiled;
  private final Query query;
  private final Execution execution;
  private final HitReceiver receiver;
  private final @Nullable BestHits best;
  private final long[] reported;
  private final Tally tally = new Tally();
  private int motifsAtLimit;

  /** The record of the last hit, until it ends. */
  private @Nullable RecordInfo open;

  private boolean openHasRows;

  /** Shrinks where hits are dense, so that a chunk's hits are one portion, found in parallel. */
  private volatile int chunkSize;

  public FindRun(CompiledSearch compiled, Execution execution, HitReceiver receiver) {
    this.compiled = compiled;
    this.query = compiled.query();
    this.execution = execution;
    this.receiver = receiver;
    this.best = query.best() ? new BestHits(query.motifs()) : null;
    this.reported = new long[query.maxHits() == Long.MAX_VALUE ? 0 : query.motifs().size()];
    this.chunkSize = execution.chunkSize();
  }

  public Totals run(List<Source> sources) throws IOException {
    ChunkReader.Needs needs = compiled.needs(false);
    try (best;
        ChunkStream chunks =
            new ChunkStream(
                sources, source -> IndexChunks.open(source, compiled, needs, execution))) {
      Pipeline.run(execution.threads(), () -> new Batch(chunks));
    } catch (UncheckedIOException damagedIndex) {
      throw damagedIndex.getCause();
    }
    return tally.totals();
  }

  private void report(Hit hit) throws IOException {
    if (reported.length > 0) {
      if (reported[hit.motifIndex()] == query.maxHits()) {
        return;
      }
      motifsAtLimit += ++reported[hit.motifIndex()] == query.maxHits() ? 1 : 0;
    }
    tally.addResult();
    openHasRows = true;
    receiver.accept(hit);
  }

  private final class Batch implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final Chunk chunk = new Chunk();
    private final ChunkSearch search =
        new ChunkSearch(
            compiled, chunk, !(receiver instanceof HitCounter counter) || counter.passesHitsOn());
    private List<Hit> hits = List.of();

    Batch(ChunkStream chunks) {
      this.chunks = chunks;
    }

    @Override
    public boolean read() throws IOException {
      return chunks.fill(chunk, chunkSize);
    }

    @Override
    public void work() throws IOException {
      search.begin();
      hits = search.next();
      if (!search.isDone()) {
        chunkSize =
            Math.min(
                execution.chunkSize(), Math.max(4 * compiled.context(), search.progress() / 2));
      } else if (search.weight() < ChunkSearch.PORTION / 4) {
        chunkSize = (int) Math.min(execution.chunkSize(), 2L * chunkSize);
      }
    }

    @Override
    public boolean write() throws IOException {
      select(hits);
      while (!search.isDone() && !hasEnough()) {
        select(search.next());
      }
      if (open != null && (chunk.segments().lastOf(open.number()).last || hasEnough())) {
        endRecord(open);
      }
      tally.addChunk(chunk);
      if (chunk.endsSource() && receiver instanceof HitCounter counter) {
        counter.endSource(chunk.source());
      }
      receiver.flush();
      return !hasEnough();
    }

    /** Whether the rest of the input can change nothing. Counts have a row for every source. */
    private boolean hasEnough() {
      return motifsAtLimit == query.motifs().size() && !(receiver instanceof HitCounter);
    }

    private void select(List<Hit> portion) throws IOException {
      for (Hit hit : portion) {
        if (open != null && open.number() != hit.record().number()) {
          endRecord(open);
        }
        open = hit.record();
        if (best == null) {
          report(hit);
        } else {
          best.add(hit);
        }
      }
    }

    private void endRecord(RecordInfo record) throws IOException {
      if (best != null) {
        best.release(record, FindRun.this::report);
      }
      Segment segment = chunk.segments().lastOf(record.number());
      if (openHasRows && segment.last) {
        receiver.endRecord(record, segment.position(segment.ownTo));
      }
      open = null;
      openHasRows = false;
    }
  }
}
