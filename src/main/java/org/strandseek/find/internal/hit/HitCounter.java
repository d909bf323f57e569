package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.MotifCount;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;

/** Counts each motif's hits and records, and reports them as each source ends. */
public final class HitCounter implements HitReceiver {
  private final Query query;
  private final Receiver<MotifCount> receiver;
  private final @Nullable HitReceiver next;
  private final long[] records;
  private final long[] lastRecord;
  private final long[] @Nullable [] byErrors;

  public HitCounter(Query query, Receiver<MotifCount> receiver, @Nullable HitReceiver next) {
    this.next = next;
    this.query = query;
    this.receiver = receiver;
    records = new long[query.motifs().size()];
    lastRecord = new long[records.length];
    byErrors = new long[records.length][];
  }

  /** Whether anything reads the hits' letters and CIGARs. */
  boolean passesHitsOn() {
    return next != null;
  }

  @Override
  public void endRecord(RecordInfo record, long length) throws IOException {
    if (next != null) {
      next.endRecord(record, length);
    }
  }

  @Override
  public void accept(Hit hit) throws IOException {
    if (next != null) {
      next.accept(hit);
    }
    int motif = hit.motifIndex();
    if (lastRecord[motif] != hit.record().number()) {
      lastRecord[motif] = hit.record().number();
      records[motif]++;
    }
    if (byErrors[motif] == null) {
      byErrors[motif] = new long[query.k() + 1];
    }
    byErrors[motif][hit.errors()]++;
  }

  void endSource(Source source) throws IOException {
    long[] none = new long[query.k() + 1];
    for (int motif = 0; motif < records.length; motif++) {
      long hits = 0;
      List<Long> counts = new ArrayList<>(none.length);
      for (long count : byErrors[motif] == null ? none : byErrors[motif]) {
        hits += count;
        counts.add(count);
      }
      receiver.accept(
          new MotifCount(
              query.motifs().get(motif),
              source,
              hits,
              records[motif],
              Collections.unmodifiableList(counts)));
    }
    Arrays.fill(records, 0);
    Arrays.fill(lastRecord, 0);
    Arrays.fill(byErrors, null);
    receiver.flush();
  }
}
