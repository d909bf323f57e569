package org.strandseek.search.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;

/** Passes on the hits that a selection keeps, and the ends of their records. */
final class Selector<H> implements Closeable {
  private final HitKind<H> kind;
  private final HitSink<H> sink;
  private final Tally tally;
  private final @Nullable BestHits<H> best;
  private final long maxHits;

  /** Each motif's hits so far; empty if they have no limit. */
  private final long[] reported;

  private int motifsAtLimit;
  private @Nullable RecordInfo filledBy;

  /** The record of the last hit, until it ends. */
  private @Nullable RecordInfo open;

  private boolean openHasRows;

  Selector(Search<H> search, Selection selection, HitSink<H> sink, Tally tally) {
    this.kind = search.kind();
    this.sink = sink;
    this.tally = tally;
    this.best = selection.best() ? new BestHits<>(kind, search.motifCount()) : null;
    this.maxHits = selection.maxHits();
    this.reported = new long[maxHits == Long.MAX_VALUE ? 0 : search.motifCount()];
  }

  /** The record whose hit gave the last motif all the hits that it may have; null until then. */
  @Nullable RecordInfo filledBy() {
    return filledBy;
  }

  /** Takes a portion of a chunk's hits. */
  void add(List<H> hits, Chunk chunk) throws IOException {
    for (H hit : hits) {
      RecordInfo record = kind.record(hit);
      if (open != null && open.number() != record.number()) {
        endRecord(open, chunk);
      }
      open = record;
      if (best == null) {
        report(hit);
      } else {
        best.add(hit);
      }
    }
  }

  /** To be called after a chunk's last hit. */
  void endChunk(Chunk chunk) throws IOException {
    if (open != null && chunk.segments().lastOf(open.number()).last) {
      endRecord(open, chunk);
    }
  }

  private void endRecord(RecordInfo record, Chunk chunk) throws IOException {
    if (best != null) {
      best.release(record, this::report);
    }
    if (openHasRows) {
      Segment segment = chunk.segments().lastOf(record.number());
      sink.endRecord(record, segment.position(segment.ownTo));
    }
    open = null;
    openHasRows = false;
  }

  private void report(H hit) throws IOException {
    if (reported.length > 0) {
      int motif = kind.motif(hit);
      if (reported[motif] == maxHits) {
        return;
      }
      if (++reported[motif] == maxHits && ++motifsAtLimit == reported.length) {
        filledBy = kind.record(hit);
      }
    }
    tally.addResult();
    openHasRows = true;
    sink.accept(hit);
  }

  @Override
  public void close() throws IOException {
    if (best != null) {
      best.close();
    }
  }
}
