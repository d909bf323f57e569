package org.strandseek.search.internal.run;

import java.util.Arrays;
import org.strandseek.find.RecordInfo;

/** Each motif's hits, and the records that have any, within one source. */
public final class MotifTally {
  private final long[] hits;
  private final long[] records;
  private final long[] lastRecord;

  public MotifTally(int motifCount) {
    hits = new long[motifCount];
    records = new long[motifCount];
    lastRecord = new long[motifCount];
  }

  /** Takes hits in the order of their records. */
  public void add(int motif, RecordInfo record) {
    hits[motif]++;
    if (lastRecord[motif] != record.number()) {
      lastRecord[motif] = record.number();
      records[motif]++;
    }
  }

  public long hits(int motif) {
    return hits[motif];
  }

  public long records(int motif) {
    return records[motif];
  }

  public void clear() {
    Arrays.fill(hits, 0);
    Arrays.fill(records, 0);
    Arrays.fill(lastRecord, 0);
  }
}
