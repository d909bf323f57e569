package org.strandseek.find.internal.hit;

import java.io.IOException;
import org.strandseek.find.Hit;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.search.internal.run.HitKind;
import org.strandseek.search.internal.run.Search;

/** A compiled search, as a run takes it. */
public final class MotifSearch implements Search<Hit> {
  private final CompiledSearch compiled;
  private final boolean spelled;

  private MotifSearch(CompiledSearch compiled, boolean spelled) {
    this.compiled = compiled;
    this.spelled = spelled;
  }

  public static MotifSearch spelled(CompiledSearch compiled) {
    return new MotifSearch(compiled, true);
  }

  /** Its hits have empty letters and CIGAR, which saves most of their cost. */
  public static MotifSearch unspelled(CompiledSearch compiled) {
    return new MotifSearch(compiled, false);
  }

  @Override
  public HitKind<Hit> kind() {
    return new MotifHits(compiled.query().motifs());
  }

  @Override
  public int motifCount() {
    return compiled.query().motifs().size();
  }

  @Override
  public int context() {
    return compiled.context();
  }

  @Override
  public ChunkSource open(Source source, Execution execution) throws IOException {
    return IndexChunks.open(source, compiled, compiled.needs(false), execution);
  }

  @Override
  public Slicer<Hit> slicer(Chunk chunk) {
    return new MotifSlicer(compiled, chunk, spelled);
  }
}
