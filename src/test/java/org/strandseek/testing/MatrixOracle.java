package org.strandseek.testing;

import java.util.Random;
import java.util.TreeMap;
import org.strandseek.matrix.Matrix;

/** A matrix's scores and p-values, computed as the manual defines them and no faster. */
public final class MatrixOracle {
  private final int[][] weights;
  private final double[] background;
  private final TreeMap<Integer, Double> tail = new TreeMap<>();

  public MatrixOracle(Matrix matrix, double gc, double pseudocount) {
    background = new double[] {(1 - gc) / 2, gc / 2, gc / 2, (1 - gc) / 2};
    weights = new int[matrix.width()][4];
    for (int position = 0; position < weights.length; position++) {
      double sum = 0;
      for (int base = 0; base < 4; base++) {
        sum += matrix.value(position, base);
      }
      for (int base = 0; base < 4; base++) {
        double value = matrix.value(position, base);
        double p = (value + pseudocount * background[base]) / (sum + pseudocount);
        double weight =
            matrix.kind() == Matrix.Kind.LOG_ODDS
                ? value
                : Math.log(p / background[base]) / Math.log(2);
        weights[position][base] = (int) Math.floor(100 * weight + 0.5);
      }
    }
  }

  /** Sharp, flat and empty positions; now and then a palindrome, or log-odds. */
  public static Matrix random(Random random, String id, int width) {
    double[][] values = new double[width][4];
    boolean logOdds = random.nextInt(6) == 0;
    int sharpness = 1 + random.nextInt(5);
    for (double[] position : values) {
      for (int base = 0; base < 4; base++) {
        position[base] =
            logOdds
                ? random.nextGaussian()
                : Math.floor(40 * Math.pow(random.nextDouble(), sharpness));
      }
    }
    if (random.nextInt(5) == 0) {
      for (int i = 0; i < 2 * width; i++) {
        values[width - 1 - i / 4][3 - i % 4] = values[i / 4][i % 4];
      }
    }
    return logOdds ? Matrix.ofLogOdds(id, id, values) : Matrix.ofCounts(id, id, values);
  }

  /** In hundredths, of a window of bases. */
  public int score(String window) {
    int score = 0;
    for (int position = 0; position < weights.length; position++) {
      int base = "ACGTUacgtu".indexOf(window.charAt(position)) % 5;
      score += weights[position][Math.min(3, base)];
    }
    return score;
  }

  /** A word with the highest score for 1, with the lowest for -1. */
  public String extreme(int sign) {
    StringBuilder word = new StringBuilder();
    for (int[] position : weights) {
      int chosen = 0;
      for (int base = 1; base < 4; base++) {
        chosen = sign * position[base] > sign * position[chosen] ? base : chosen;
      }
      word.append("ACGT".charAt(chosen));
    }
    return word.toString();
  }

  public boolean isPalindrome() {
    for (int i = 0; i < 4 * weights.length; i++) {
      if (weights[i / 4][i % 4] != weights[weights.length - 1 - i / 4][3 - i % 4]) {
        return false;
      }
    }
    return true;
  }

  /** By going through every word, so only for short matrices. */
  public double pValue(int score) {
    if (tail.isEmpty()) {
      enumerate(0, 0, 1);
      double sum = 0;
      for (var entry : tail.descendingMap().entrySet()) {
        sum += entry.getValue();
        entry.setValue(sum);
      }
    }
    return tail.ceilingEntry(score) == null ? 0 : tail.ceilingEntry(score).getValue();
  }

  private void enumerate(int position, int score, double chance) {
    if (position == weights.length) {
      tail.merge(score, chance, Double::sum);
      return;
    }
    for (int base = 0; base < 4; base++) {
      enumerate(position + 1, score + weights[position][base], chance * background[base]);
    }
  }
}
