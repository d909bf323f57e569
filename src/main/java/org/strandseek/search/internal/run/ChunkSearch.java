package org.strandseek.search.internal.run;

import java.util.List;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;

/**
 * One thread's search of a chunk, slice by slice. Hits come in portions of bounded size, however
 * dense they are: a slice that has too many is searched again in smaller parts.
 */
public final class ChunkSearch<H> {
  /** A slice's planes, 32 KB each, and its letters stay within the level-2 cache. */
  private static final int SLICE = 1 << 18;

  /** About the bytes of hits in a portion, and again in a slice. */
  private static final int PORTION = 1 << 21;

  private final Chunk chunk;
  private final Search.Slicer<H> slicer;
  private final SliceHits<H> hits;
  private final int longestStep;
  private int cursor;
  private int step;
  private long weight;

  public ChunkSearch(Search<H> search, Chunk chunk) {
    this.chunk = chunk;
    this.slicer = search.slicer(chunk);
    this.hits = new SliceHits<>(search.kind(), chunk);
    this.longestStep = Math.max(SLICE, 8 * search.context());
    this.step = longestStep;
  }

  Chunk chunk() {
    return chunk;
  }

  /** Starts on the chunk's present content. */
  public void begin() {
    cursor = 0;
    hits.beginChunk();
  }

  public boolean isDone() {
    return cursor == chunk.letterCount();
  }

  /** How many of the chunk's letters have been searched. */
  public int progress() {
    return cursor;
  }

  /** Passes over the letters up to an index, neither searching nor checking them. */
  public void skipTo(int letter) {
    cursor = letter;
  }

  /** The size of the last portion, as a share of a full one. */
  double share() {
    return (double) weight / PORTION;
  }

  /** The next portion of hits, in row order. The list is reused. */
  public List<H> next() throws InputException {
    hits.kept().clear();
    weight = 0;
    while (!isDone() && weight < PORTION) {
      int left = chunk.letterCount() - cursor;
      int last = cursor + (left < step + step / 8 ? left : step);
      hits.beginSlice(last - cursor > 1 ? PORTION : Long.MAX_VALUE);
      if (slicer.search(cursor, last, hits)) {
        long added = hits.keepSlice();
        weight += added;
        cursor = last;
        step = added < PORTION / 4 ? Math.min(longestStep, step + step / 2 + 1) : step;
      } else {
        hits.dropSlice();
        step = Math.max(1, (last - cursor) / 4);
      }
    }
    return hits.kept();
  }
}
