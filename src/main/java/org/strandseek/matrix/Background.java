package org.strandseek.matrix;

import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.matrix.internal.file.BaseCounts;

/**
 * How often each base occurs by chance. It is the same on both strands, so A is as frequent as T,
 * and C as G.
 *
 * @param gc the share of C and G together
 */
public record Background(double gc) {
  /** Each base a quarter. */
  public static final Background UNIFORM = new Background(0.5);

  private static final double RAREST = 1e-6;

  /** Checks that every base can occur. */
  public Background {
    require(
        gc >= RAREST && gc <= 1 - RAREST,
        "a background needs both A or T and C or G, or a weight would be infinite");
  }

  /** Returns the background for counts or frequencies of the bases, averaged over both strands. */
  public static Background of(double a, double c, double g, double t) {
    require(a >= 0 && c >= 0 && g >= 0 && t >= 0, "a base's frequency must not be negative");
    return new Background((c + g) / ((a + t) + (c + g)));
  }

  /** Reads a background file of the MEME suite, or counts the bases of a sequence file. */
  public static Background read(Source source, Execution execution) throws IOException {
    return of(source.name(), BaseCounts.read(source, execution));
  }

  /** Counts the bases of sequence files, in either case. */
  public static Background count(List<Source> sources, Execution execution) throws IOException {
    String name = sources.size() == 1 ? sources.get(0).name() : "the input";
    return of(name, BaseCounts.count(sources, execution));
  }

  private static Background of(String name, double[] counts) throws InputException {
    try {
      return of(counts[0], counts[1], counts[2], counts[3]);
    } catch (IllegalArgumentException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Returns the frequency of a base: A 0, C 1, G 2, T 3. */
  public double frequency(int base) {
    return (Objects.checkIndex(base, 4) % 3 == 0 ? 1 - gc : gc) / 2;
  }
}
