package org.strandseek.align.internal.run;

import java.io.IOException;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;

/** Aligns reads that come one at a time, as strings, with buffers that last between the calls. */
public final class OneRead {
  private static final Execution ALONE = Execution.defaults().withThreads(1);

  private final Chunk chunk = new Chunk();
  private final ReadAligner aligner;

  public OneRead(SeedIndex index, AlignSettings settings) {
    aligner = new ReadAligner(index, settings);
  }

  public void align(Source literal, SamLine.Buffer out) throws IOException {
    chunk.clear(literal);
    try (ChunkReader reader = new ChunkReader(literal, LaneReader.NEEDS, ALONE)) {
      reader.addRead(chunk);
    }
    aligner.alignSingle(chunk, 0, out);
    while (aligner.hasPending()) {
      aligner.reportNext(out);
    }
    out.drain();
  }
}
