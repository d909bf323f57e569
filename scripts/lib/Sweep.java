import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.strandseek.find.Algorithm;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;

/**
 * Times the planner's choice against every engine that can be forced, on one warm thread, with
 * patterns drawn from the text. Usage: Sweep FASTA. Prints for each query the nanoseconds a letter
 * of both, and the best engine.
 */
public final class Sweep {
  private static final Execution ONE_THREAD = Execution.defaults().withThreads(1);

  /** Each query gets as much of the text as the planner's choice searches in about this time. */
  private static final double SECONDS = 0.03;

  private record Timing(double seconds, long hits) {}

  private final String letters;
  private final Random random = new Random(1);
  private boolean printing;

  private Sweep(Path fasta) throws IOException {
    letters =
        Files.readAllLines(fasta).stream()
            .filter(line -> !line.startsWith(">"))
            .collect(Collectors.joining())
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^ACGT]", "");
  }

  public static void main(String[] args) throws IOException {
    Sweep sweep = new Sweep(Path.of(args[0]));
    // The first round only warms the JIT up.
    sweep.round(3);
    sweep.printing = true;
    for (int count : new int[] {1, 20, 400}) {
      sweep.round(count);
    }
  }

  private void round(int count) throws IOException {
    for (int m : new int[] {8, 16, 24, 40, 100, 1000}) {
      race(count, m, 0, false);
      for (int k : new int[] {m / 20, m / 8, m / 4}) {
        if (k > 0 && (m > 8 || count == 1)) {
          race(count, m, k, false);
          race(count, m, k, true);
        }
      }
    }
  }

  private void race(int count, int m, int k, boolean edits) throws IOException {
    List<Motif> motifs = new ArrayList<>();
    while (motifs.size() < count) {
      int at = random.nextInt(letters.length() - m);
      motifs.add(Motif.of(letters.substring(at, at + m)));
    }
    Map<Algorithm, Finder> finders = new EnumMap<>(Algorithm.class);
    for (Algorithm algorithm : Algorithm.values()) {
      Finder.Builder builder = Finder.builder(motifs).algorithm(algorithm);
      try {
        finders.put(algorithm, (edits ? builder.edits(k) : builder.mismatches(k)).build());
      } catch (IllegalArgumentException cannotServe) {
        finders.remove(algorithm);
      }
    }
    Finder auto = finders.remove(Algorithm.AUTO);
    int length = 1 << 13;
    while (length < letters.length() && best(auto, sample(length), 2).seconds < SECONDS / 2) {
      length = Math.min(letters.length(), 2 * length);
    }
    byte[] text = sample(length);
    Timing planned = best(auto, text, 5);
    Map<Algorithm, Double> forced = new EnumMap<>(Algorithm.class);
    for (Map.Entry<Algorithm, Finder> engine : finders.entrySet()) {
      // One that needs as long for a sixteenth of the text cannot win.
      if (best(engine.getValue(), sample(length / 16), 1).seconds < planned.seconds / 2) {
        Timing timing = best(engine.getValue(), text, 1);
        if (timing.hits != planned.hits) {
          throw new AssertionError(engine.getKey() + " finds other hits than the planner's choice");
        }
        boolean close = timing.seconds < 3 * planned.seconds;
        forced.put(engine.getKey(), (close ? best(engine.getValue(), text, 4) : timing).seconds);
      }
    }
    double own = Math.min(planned.seconds, best(auto, text, 3).seconds);
    Map.Entry<Algorithm, Double> winner =
        forced.entrySet().stream()
            .min(Map.Entry.comparingByValue())
            .orElse(Map.entry(Algorithm.AUTO, own));
    if (!printing) {
      return;
    }
    System.out.printf(
        Locale.ROOT,
        "%d x %d, -%s %d\t%.2f\t%.2f\t%s%n",
        count,
        m,
        edits ? "k" : "m",
        k,
        1e9 * own / length,
        1e9 * winner.getValue() / length,
        winner.getKey());
  }

  /** Sixteen records, evenly spread over the text. */
  private byte[] sample(int length) {
    StringBuilder fasta = new StringBuilder();
    for (int part = 0; part < 16; part++) {
      int at = part * (letters.length() / 16);
      fasta.append(">part\n").append(letters, at, at + length / 16).append('\n');
    }
    return fasta.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static Timing best(Finder finder, byte[] text, int runs) throws IOException {
    double least = Double.MAX_VALUE;
    long hits = 0;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      Source source = Source.of("text", new ByteArrayInputStream(text));
      hits = finder.count(List.of(source), ONE_THREAD, count -> {}).results();
      least = Math.min(least, (System.nanoTime() - start) / 1e9);
    }
    return new Timing(least, hits);
  }
}
