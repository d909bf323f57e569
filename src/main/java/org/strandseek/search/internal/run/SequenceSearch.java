package org.strandseek.search.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Spare;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;

/** Searches one sequence at a time, on the calling thread. Threads may share it. */
public final class SequenceSearch<H> {
  private final Search<H> search;
  private final Selection selection;
  private final Execution execution = Execution.defaults().withThreads(1);
  private final Spare<ChunkSearch<H>> spare = new Spare<>();

  public SequenceSearch(Search<H> search, Selection selection) {
    this.search = search;
    this.selection = selection;
  }

  /** Throws IllegalArgumentException if the sequence has a letter that the alphabet lacks. */
  public List<H> hits(CharSequence sequence) {
    List<H> hits = new ArrayList<>();
    List<Source> sources = List.of(Source.literal("sequence", sequence));
    ChunkSearch<H> buffers = spare.take(() -> new ChunkSearch<>(search, new Chunk()));
    Failures.inMemory(
        () ->
            new SearchRun<H>(search, selection, hits::add).run(sources, execution, () -> buffers));
    spare.giveBack(buffers);
    return hits;
  }
}
