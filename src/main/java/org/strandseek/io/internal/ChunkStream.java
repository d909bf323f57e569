package org.strandseek.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;

/** The chunks of several sources in turn. A source is opened only when its turn comes. */
public final class ChunkStream implements Closeable {
  private final Iterator<Source> sources;
  private final ChunkReader.Needs needs;
  private final Execution execution;
  private volatile @Nullable ChunkReader reader;
  private volatile boolean closed;

  public ChunkStream(List<Source> sources, ChunkReader.Needs needs, Execution execution) {
    this.sources = List.copyOf(sources).iterator();
    this.needs = needs;
    this.execution = execution;
  }

  /** Fills a chunk to about {@code weight}; false when all sources are read. */
  public boolean fill(Chunk chunk, int weight) throws IOException {
    ChunkReader current = reader;
    if (current == null) {
      if (!sources.hasNext()) {
        return false;
      }
      current = new ChunkReader(sources.next(), needs, execution);
      reader = current;
    }
    // A run that ended early may have closed this stream while the source was being opened.
    if (closed) {
      current.close();
      return false;
    }
    current.fill(chunk, weight);
    if (chunk.endsSource()) {
      reader = null;
      current.close();
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    ChunkReader current = reader;
    if (current != null) {
      current.close();
    }
  }
}
