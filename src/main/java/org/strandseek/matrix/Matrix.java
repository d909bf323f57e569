package org.strandseek.matrix;

import static org.strandseek.internal.Failures.require;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A motif as a table of numbers: for each position one for each of A, C, G and T, in that order.
 * Immutable.
 */
public final class Matrix {
  /** The most positions in a matrix. */
  public static final int MAX_WIDTH = 300;

  // With these limits a weight lies within 100 bits of zero, so scores fit small tables.
  private static final double MAX_COUNT = 1e15;
  private static final double MAX_LOG_ODDS = 100;

  /** What a matrix's numbers are. */
  public enum Kind {
    /** How often each base was seen. A background and a pseudocount make weights of them. */
    COUNTS,
    /** Weights, which are used as they are. */
    LOG_ODDS
  }

  private final String id;
  private final String name;
  private final Kind kind;
  private final double[] values;

  private Matrix(String id, String name, Kind kind, double[][] positions, double factor) {
    require(
        positions.length >= 1 && positions.length <= MAX_WIDTH,
        "a matrix has from 1 to " + MAX_WIDTH + " positions, not " + positions.length);
    this.id = Objects.requireNonNull(id);
    this.name = Objects.requireNonNull(name);
    this.kind = kind;
    this.values = new double[4 * positions.length];
    for (int position = 0; position < positions.length; position++) {
      require(positions[position].length == 4, "a position has four numbers: A, C, G and T");
      for (int base = 0; base < 4; base++) {
        values[4 * position + base] = checked(kind, positions[position][base] * factor);
      }
    }
  }

  private static double checked(Kind kind, double value) {
    if (kind == Kind.COUNTS && !(value >= 0 && value <= MAX_COUNT)) {
      throw new IllegalArgumentException("a count must be from 0 to 1e15, not " + value);
    }
    if (kind == Kind.LOG_ODDS && !(Math.abs(value) <= MAX_LOG_ODDS)) {
      throw new IllegalArgumentException("log-odds must be from -100 to 100, not " + value);
    }
    return value;
  }

  /** Returns a matrix of counts, given as {@code counts[position][base]}. */
  public static Matrix ofCounts(String id, String name, double[][] counts) {
    return new Matrix(id, name, Kind.COUNTS, counts, 1);
  }

  /** Returns the counts that probabilities stand for if they come from so many sites. */
  public static Matrix ofProbabilities(
      String id, String name, double[][] probabilities, double sites) {
    require(sites > 0, "the number of sites must be above 0");
    return new Matrix(id, name, Kind.COUNTS, probabilities, sites);
  }

  /** Returns a matrix of ready weights. Its scores are logarithms to the same base. */
  public static Matrix ofLogOdds(String id, String name, double[][] weights) {
    return new Matrix(id, name, Kind.LOG_ODDS, weights, 1);
  }

  /** Returns the identifier, as MA0139.2. It need not be unique. */
  public String id() {
    return id;
  }

  /** Returns the name, as CTCF. A matrix whose file gives none is named by its ID. */
  public String name() {
    return name;
  }

  /** Returns what the numbers are. */
  public Kind kind() {
    return kind;
  }

  /** Returns the number of positions. */
  public int width() {
    return values.length / 4;
  }

  /** Returns the number at a position, from 0, for a base: A 0, C 1, G 2, T 3. */
  public double value(int position, int base) {
    return values[4 * position + Objects.checkIndex(base, 4)];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && id.equals(that.id)
        && name.equals(that.name)
        && kind == that.kind
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return id.equals(name) ? id : id + " " + name;
  }
}
