package org.strandseek.search.internal.run;

import org.strandseek.find.Totals;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;

/** Adds up what a run reads and reports. For the writing stage, which one thread runs at a time. */
public final class Tally {
  private long records;
  private long letters;
  private long results;

  public void addChunk(Chunk chunk) {
    addChunk(chunk, Long.MAX_VALUE);
  }

  /** Adds the records that end in a chunk, up to the one of a number. */
  void addChunk(Chunk chunk, long lastRecord) {
    for (int i = 0; i < chunk.size() && chunk.segment(i).number <= lastRecord; i++) {
      Segment segment = chunk.segment(i);
      records += segment.last ? 1 : 0;
      letters += segment.last ? segment.position(segment.ownTo) : 0;
    }
  }

  public void addResult() {
    results++;
  }

  public void addResults(int count) {
    results += count;
  }

  public Totals totals() {
    return new Totals(records, letters, results);
  }
}
