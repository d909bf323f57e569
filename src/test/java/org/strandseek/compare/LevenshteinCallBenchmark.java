package org.strandseek.compare;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.strandseek.testing.Texts;

/** One call on two strings that are a fifth apart, beside Commons Text's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class LevenshteinCallBenchmark {
  @Param({"10", "100", "1000"})
  public int letters;

  private String a = "";
  private String b = "";

  @Setup
  public void makeStrings() {
    Random random = new Random(1);
    a = Texts.dna(random, letters);
    b = Texts.mutate(random, "ACGT", a, letters / 5, true);
  }

  @Benchmark
  public int levenshtein() {
    return EditDistance.levenshtein(a, b);
  }

  @Benchmark
  public int commonsText() {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }
}
