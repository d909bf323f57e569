package org.strandseek.search.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;

/** Takes the hits of a chunk's slices, up to a weight for each slice. */
public final class SliceHits<H> {
  private final HitKind<H> kind;
  private final Chunk chunk;
  private final List<H> hits = new ArrayList<>();
  private @Nullable RecordInfo[] records = new RecordInfo[0];
  private int sliceStart;
  private long weight;
  private long capacity;

  SliceHits(HitKind<H> kind, Chunk chunk) {
    this.kind = kind;
    this.chunk = chunk;
  }

  /** Returns false if the slice now has too many. */
  public boolean add(H hit) {
    hits.add(hit);
    weight += kind.weight(hit);
    return weight <= capacity;
  }

  /**
   * Whether the slice may be refused. One position cannot be divided, so it takes what it needs.
   */
  public boolean isDivisible() {
    return capacity != Long.MAX_VALUE;
  }

  /** The record of one of the chunk's segments, made once for all its hits. */
  public RecordInfo record(int index) {
    RecordInfo record = records[index];
    if (record == null) {
      Segment segment = chunk.segment(index);
      OptionalLong circle =
          segment.circularLength < 0
              ? OptionalLong.empty()
              : OptionalLong.of(segment.circularLength);
      record = new RecordInfo(chunk.source(), segment.number, chunk.id(segment), circle);
      records[index] = record;
    }
    return record;
  }

  void beginChunk() {
    if (records.length < chunk.size()) {
      records = new RecordInfo[2 * chunk.size()];
    }
    Arrays.fill(records, 0, chunk.size(), null);
  }

  void beginSlice(long capacity) {
    this.capacity = capacity;
    sliceStart = hits.size();
    weight = 0;
  }

  /** Puts the slice's hits in row order, and returns their weight. */
  long keepSlice() {
    // A whole list is sorted in place, and a part of one only by way of a copy.
    (sliceStart == 0 ? hits : hits.subList(sliceStart, hits.size())).sort(kind);
    return weight;
  }

  void dropSlice() {
    hits.subList(sliceStart, hits.size()).clear();
  }

  /** The hits of all slices that were kept. */
  List<H> kept() {
    return hits;
  }
}
