package org.strandseek.find;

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
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.strandseek.testing.Texts;

/** One call on a short sequence, as people make it in loops. The GC profiler gives its bytes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class FindCallBenchmark {
  private final String text = Texts.dna(new Random(1), 100);
  private final Motif motif = Motif.of(text.substring(40, 60));
  private final Finder exact = Finder.builder(motif).build();
  private final Finder edits = Finder.builder(motif).edits(2).build();

  @Benchmark
  public List<Hit> findExact() {
    return exact.find(text);
  }

  @Benchmark
  public List<Hit> findWithEdits() {
    return edits.find(text);
  }
}
