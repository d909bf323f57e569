package org.strandseek.discover.internal.known;

import org.strandseek.matrix.Matrix;

/**
 * A matrix as its probabilities less a quarter. A position that says nothing is then zero, as are
 * those beyond the ends, so the cosine of two shapes is their correlation over all positions of
 * either: what one has and the other lacks counts against them.
 */
public final class Shape {
  /** Where another shape's first position lies in this one, and how alike they are there. */
  public record Overlay(int offset, double similarity) {}

  /** By {@code 4 position + base}. */
  private final double[] values;

  private Shape(double[] values) {
    this.values = values;
  }

  public static Shape of(Matrix matrix) {
    double[] values = new double[4 * matrix.width()];
    for (int position = 0; position < matrix.width(); position++) {
      double[] chances = probabilities(matrix, position);
      for (int base = 0; base < 4; base++) {
        values[4 * position + base] = chances[base] - 0.25;
      }
    }
    return new Shape(values);
  }

  /** Of A, C, G and T. Log-odds are taken as bits against an even background. */
  public static double[] probabilities(Matrix matrix, int position) {
    double[] chances = new double[4];
    double sum = 0;
    for (int base = 0; base < 4; base++) {
      double value = matrix.value(position, base);
      chances[base] = matrix.kind() == Matrix.Kind.COUNTS ? value : Math.pow(2, value);
      sum += chances[base];
    }
    for (int base = 0; base < 4; base++) {
      chances[base] = sum > 0 ? chances[base] / sum : 0.25;
    }
    return chances;
  }

  /** In the order ACGT, reversing the whole table reverses the positions and complements. */
  public Shape reverseComplement() {
    double[] reversed = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      reversed[i] = values[values.length - 1 - i];
    }
    return new Shape(reversed);
  }

  /** The best way to lay another shape over this one, without gaps. */
  public Overlay overlay(Shape other) {
    double scale = Math.sqrt(product(this, 0) * other.product(other, 0));
    Overlay best = new Overlay(0, 0);
    for (int offset = 1 - other.values.length / 4; offset < values.length / 4; offset++) {
      double product = product(other, offset);
      if (product > best.similarity * scale) {
        best = new Overlay(offset, product / scale);
      }
    }
    return best;
  }

  private double product(Shape other, int offset) {
    int shift = 4 * offset;
    int end = Math.min(values.length, other.values.length + shift);
    double sum = 0;
    for (int i = Math.max(0, shift); i < end; i++) {
      sum += values[i] * other.values[i - shift];
    }
    return sum;
  }
}
