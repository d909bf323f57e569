package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.strandseek.find.Hit;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.search.internal.run.HitKind;
import org.strandseek.search.internal.run.Search;

/** A compiled search, as a run takes it. */
public final class MotifSearch implements Search<Hit> {
  private final CompiledSearch compiled;
  private final boolean spelled;
  private final UnaryOperator<ChunkSource> watch;

  private MotifSearch(CompiledSearch compiled, boolean spelled, UnaryOperator<ChunkSource> watch) {
    this.compiled = compiled;
    this.spelled = spelled;
    this.watch = watch;
  }

  public static MotifSearch spelled(CompiledSearch compiled) {
    return new MotifSearch(compiled, true, UnaryOperator.identity());
  }

  /** Its hits have empty letters and CIGAR, which saves most of their cost. */
  public static MotifSearch unspelled(CompiledSearch compiled) {
    return new MotifSearch(compiled, false, UnaryOperator.identity());
  }

  MotifSearch watchedBy(GapWatch gaps) {
    return new MotifSearch(compiled, spelled, gaps::watch);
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
    ChunkReader.Needs needs = compiled.needs(false);
    // A look-up knows nothing of gaps.
    return watch.apply(
        compiled.query().ignoresGaps()
            ? ContigReader.open(source, needs, execution)
            : IndexChunks.open(source, compiled, needs, execution));
  }

  @Override
  public Slicer<Hit> slicer(Chunk chunk) {
    return new MotifSlicer(compiled, chunk, spelled);
  }
}
