package org.strandseek.search.internal.run;

import java.io.IOException;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkSource;

/** A compiled search for hits of type H, as a run sees it. Immutable, so threads share it. */
public interface Search<H> {
  /** One thread's means of searching its chunk. */
  interface Slicer<H> {
    /**
     * Adds, in any order, the hits that start at {@code [first, last)} of the chunk's letters and
     * in a segment's own range. Returns false if they, or its own candidates, are too many for a
     * slice; it is then asked for less.
     */
    boolean search(int first, int last, SliceHits<H> hits) throws InputException;
  }

  HitKind<H> kind();

  int motifCount();

  /** How many letters on each side of a position decide which hits start there. */
  int context();

  ChunkSource open(Source source, Execution execution) throws IOException;

  Slicer<H> slicer(Chunk chunk);
}
