package org.strandseek.align.internal.affine;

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

/** One row of a wide band, in nanoseconds for 1,024 cells. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class AffineKernelBenchmark {
  private static final int CELLS = 1024;

  private final int[] text = new Random(1).ints(CELLS, 0, 4).toArray();
  private final int[] best = new int[CELLS];
  private final int[] diagonal = new int[CELLS];
  private final int[] inserting = new int[CELLS];
  private final int[] longInserting = new int[CELLS];
  private int first = 1;

  @Benchmark
  public void affineInsert() {
    AffineKernels.insert(inserting, best, 24, 4, first, CELLS);
  }

  @Benchmark
  public void affinePair() {
    AffineKernels.pair(best, diagonal, inserting, longInserting, text, first, 4, 16, first, CELLS);
  }
}
