package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;

/** The chunks of several sources in turn. A source is opened only when its turn comes. */
public final class ChunkStream implements Closeable {
  /** Opens a source when its turn has come. */
  public interface Opener {
    ChunkSource open(Source source) throws IOException;
  }

  private final Iterator<Source> sources;
  private final Opener opener;
  private volatile @Nullable ChunkSource reader;
  private volatile boolean closed;

  public ChunkStream(List<Source> sources, ChunkReader.Needs needs, Execution execution) {
    this(sources, source -> new ChunkReader(source, needs, execution));
  }

  public ChunkStream(List<Source> sources, Opener opener) {
    this.sources = List.copyOf(sources).iterator();
    this.opener = opener;
  }

  /** Fills a chunk to about {@code weight}; false when all sources are read. */
  public boolean fill(Chunk chunk, int weight) throws IOException {
    ChunkSource current = reader;
    if (current == null) {
      if (!sources.hasNext()) {
        return false;
      }
      current = opener.open(sources.next());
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
    ChunkSource current = reader;
    if (current != null) {
      current.close();
    }
  }
}
