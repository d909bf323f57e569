package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;

/** The chunks of one source. */
public interface ChunkSource extends Closeable {
  /** Fills a chunk to about {@code weight}. Not called again after one that ends the source. */
  void fill(Chunk chunk, int weight) throws IOException;
}
