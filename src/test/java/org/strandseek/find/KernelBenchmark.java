package org.strandseek.find;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.engine.Verifier;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.search.internal.plane.PlaneKernels;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Texts;

/** Each inner loop on one slice of random DNA, in nanoseconds for 1,024 letters. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.LETTERS / 1024)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  static final int LETTERS = 1 << 18;
  private static final int WORDS = LETTERS / 64;

  private final Random random = new Random(1);
  private final byte[] text = Texts.dna(random, LETTERS + 64).getBytes(US_ASCII);
  private final long[] a = random.longs(WORDS).toArray();
  private final long[] b = random.longs(WORDS).toArray();
  private final long[] c = random.longs(WORDS).toArray();
  private final BitPlanes planes = new BitPlanes();
  private final Map<String, Runnable> engines = new HashMap<>();
  private int offset = 5;

  @Setup
  public void compile() {
    Motif motif = Motif.of(Texts.dna(random, 23));
    prepare("kmp", Finder.builder(motif));
    prepare("split", Finder.builder(motif).edits(2).algorithm(Algorithm.SPLIT));
    prepare("pairs", Finder.builder(motif).edits(3).algorithm(Algorithm.SPLIT));
    prepare("counters", Finder.builder(motif).mismatches(6));
    prepare("myers", Finder.builder(motif).edits(3).algorithm(Algorithm.MYERS));
    prepare(
        "table",
        Finder.builder(
            Stream.generate(() -> Motif.of(Texts.dna(random, 25))).limit(10_000).toList()));
  }

  private void prepare(String name, Finder.Builder builder) {
    Finder finder = builder.strands(Strands.PLUS).build();
    Plan plan = finder.compiled().plans().get(0);
    Slice slice = new Slice(finder.compiled().query().symbols());
    slice.set(text, 0, LETTERS);
    Verifier verifier = new Verifier(finder.compiled().query(), plan.probes(), slice);
    engines.put(
        name,
        () -> {
          verifier.clear(Integer.MAX_VALUE);
          plan.engines().get(0).search(slice, verifier);
        });
  }

  @Benchmark
  public void pack() {
    planes.pack(text, 0, LETTERS);
  }

  @Benchmark
  public void selectPlane() {
    PlaneKernels.select(a, b, c, offset, WORDS);
  }

  @Benchmark
  public void andShifted() {
    PlaneKernels.andShifted(a, b, c, offset, c, b, offset + 1, WORDS);
  }

  @Benchmark
  public void pairPieces() {
    PlaneKernels.pair(a, b, c, offset, WORDS);
  }

  @Benchmark
  public void fullAdder() {
    PlaneKernels.add(a, b, c, WORDS);
  }

  @Benchmark
  public void engineKmp() {
    engines.get("kmp").run();
  }

  @Benchmark
  public void engineSplit() {
    engines.get("split").run();
  }

  @Benchmark
  public void enginePairedSplit() {
    engines.get("pairs").run();
  }

  @Benchmark
  public void engineCounters() {
    engines.get("counters").run();
  }

  @Benchmark
  public void engineMyers() {
    engines.get("myers").run();
  }

  @Benchmark
  public void engineTable() {
    engines.get("table").run();
  }
}
