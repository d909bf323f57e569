package org.strandseek.matrix.internal.file;

import java.util.Arrays;
import java.util.function.Supplier;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrix;

/**
 * What a file says of a matrix before its numbers.
 *
 * @param line where the matrix begins
 * @param name the empty string stands for the ID
 */
record Heading(Line line, String id, String name) {
  /** The number of sites behind probabilities, where a file gives none. */
  static final double USUAL_SITES = 20;

  /** Rounded probabilities can miss a sum of 1 by this much. */
  private static final double ROUNDING = 0.05;

  Heading {
    name = name.isEmpty() ? id : name;
  }

  /** Takes numbers as log-odds if any is negative, as probabilities if they sum to 1, or counts. */
  Matrix infer(double[][] positions, double sites) throws InputException {
    if (Arrays.stream(positions).anyMatch(values -> least(values) < 0)) {
      return inferredLogOdds(positions);
    }
    int withSumOne = 0;
    int other = 0;
    for (int position = 0; position < positions.length; position++) {
      if (sumsToOne(positions[position])) {
        withSumOne++;
      } else {
        other = position;
      }
    }
    if (withSumOne == positions.length) {
      return probabilities(positions, sites);
    }
    if (2 * withSumOne > positions.length) {
      throw error(
          "has probabilities, but those of position "
              + (other + 1)
              + " sum to "
              + (float) sum(positions[other]));
    }
    return counts(positions);
  }

  /** A stray minus sign must not turn counts into weights. */
  private Matrix inferredLogOdds(double[][] positions) throws InputException {
    int withoutNegative = 0;
    for (double[] values : positions) {
      withoutNegative += least(values) >= 0 && sum(values) > 0.5 ? 1 : 0;
    }
    if (2 * withoutNegative >= positions.length) {
      throw error(
          "has a negative number, which counts cannot have, but not one at each position as"
              + " log-odds have");
    }
    return logOdds(positions);
  }

  Matrix counts(double[][] positions) throws InputException {
    double total = 0;
    for (double[] values : positions) {
      total += sum(values);
    }
    if (total == 0) {
      throw error(positions.length == 0 ? "has no numbers" : "has only zeros");
    }
    return checked(() -> Matrix.ofCounts(id, name, positions));
  }

  Matrix probabilities(double[][] positions, double sites) throws InputException {
    if (positions.length == 0) {
      throw error("has no numbers");
    }
    return checked(() -> Matrix.ofProbabilities(id, name, positions, sites));
  }

  Matrix logOdds(double[][] positions) throws InputException {
    return checked(() -> Matrix.ofLogOdds(id, name, positions));
  }

  private Matrix checked(Supplier<Matrix> matrix) throws InputException {
    try {
      return matrix.get();
    } catch (IllegalArgumentException e) {
      throw error("is not valid: " + e.getMessage());
    }
  }

  InputException error(String predicate) {
    return line.error("matrix " + Utf8.quote(id) + " " + predicate);
  }

  static boolean sumsToOne(double[] values) {
    return Math.abs(sum(values) - 1) <= ROUNDING;
  }

  private static double least(double[] values) {
    return Math.min(Math.min(values[0], values[1]), Math.min(values[2], values[3]));
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
