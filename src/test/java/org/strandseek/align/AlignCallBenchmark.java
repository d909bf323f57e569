package org.strandseek.align;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.testing.Texts;

/** One call on one read, as people make it in loops. The GC profiler gives its bytes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class AlignCallBenchmark {
  private final String genome = Texts.dna(new Random(1), 50_000);
  private final String exact = genome.substring(1000, 1150);
  private final String clipped = genome.substring(1000, 1120) + Texts.dna(new Random(2), 30);
  private Aligner aligner;

  @Setup
  public void build() throws IOException {
    aligner =
        Aligner.builder()
            .build(ReferenceIndex.of(Source.literal("genome", genome), Execution.defaults()));
  }

  @Benchmark
  public List<SAMRecord> alignExact() {
    return aligner.align("read", exact);
  }

  @Benchmark
  public List<SAMRecord> alignClipped() {
    return aligner.align("read", clipped);
  }
}
