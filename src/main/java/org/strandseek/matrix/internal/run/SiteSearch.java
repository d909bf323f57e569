package org.strandseek.matrix.internal.run;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.BlockReader;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.matrix.Site;
import org.strandseek.search.internal.run.HitKind;
import org.strandseek.search.internal.run.Search;
import org.strandseek.seq.Alphabet;

/** A compiled scan, as a run takes it. */
public final class SiteSearch implements Search<Site> {
  private final CompiledScan scan;
  private final boolean spelled;
  private final @Nullable TestTally tests;

  private SiteSearch(CompiledScan scan, boolean spelled, @Nullable TestTally tests) {
    this.scan = scan;
    this.spelled = spelled;
    this.tests = tests;
  }

  public static SiteSearch spelled(CompiledScan scan) {
    return new SiteSearch(scan, true, null);
  }

  /** Its sites have no letters, which counting has no use for. */
  public static SiteSearch unspelled(CompiledScan scan) {
    return new SiteSearch(scan, false, null);
  }

  /** For one run, whose windows and sites it enters in a tally before any are selected. */
  static SiteSearch tallied(CompiledScan scan, TestTally tests) {
    return new SiteSearch(scan, true, tests);
  }

  @Override
  public HitKind<Site> kind() {
    return new SiteKind(scan);
  }

  @Override
  public int motifCount() {
    return scan.matrices().size();
  }

  @Override
  public int context() {
    return scan.widest();
  }

  @Override
  public ChunkSource open(Source source, Execution execution) throws IOException {
    ChunkReader.Needs needs =
        new ChunkReader.Needs(Alphabet.DNA, scan.topology(), context(), false);
    return BlockReader.over(ContigReader.open(source, needs, execution), execution);
  }

  @Override
  public Slicer<Site> slicer(Chunk chunk) {
    return new SiteSlicer(scan, chunk, spelled, tests);
  }
}
