package org.strandseek.edit.internal;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One column of a wide band, in nanoseconds for 1,024 rows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BandKernelBenchmark.BLOCKS / 16)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class BandKernelBenchmark {
  static final int BLOCKS = 2048;

  private final long[] equal = new Random(1).longs(BLOCKS).toArray();
  private final long[] plus = new long[BLOCKS];
  private final long[] minus = new long[BLOCKS];
  private final long[] carries = new long[BLOCKS];
  private int first = 1;

  @Benchmark
  public void bandCarries() {
    BandKernels.carries(carries, equal, plus, minus, first, BLOCKS);
  }

  @Benchmark
  public void bandAdvance() {
    BandKernels.advance(carries, equal, plus, minus, first, BLOCKS);
  }
}
