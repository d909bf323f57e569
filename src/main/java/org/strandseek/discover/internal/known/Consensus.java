package org.strandseek.discover.internal.known;

import java.util.Arrays;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;

/** A matrix in IUPAC codes, much as Cavener's rules give them. */
public final class Consensus {
  private Consensus() {}

  public static String of(Matrix matrix) {
    StringBuilder codes = new StringBuilder();
    for (int position = 0; position < matrix.width(); position++) {
      double[] chances = Shape.probabilities(matrix, position);
      double least = leastIncluded(chances);
      int bases = 0;
      for (int base = 0; base < 4; base++) {
        bases |= chances[base] >= least ? 1 << base : 0;
      }
      codes.append((char) Dna.code(bases));
    }
    return codes.toString();
  }

  /** One base if it dominates, else two if they do, else three if the fourth is absent. */
  private static double leastIncluded(double[] chances) {
    double[] rising = chances.clone();
    Arrays.sort(rising);
    if (rising[3] > 0.5 && rising[3] > 2 * rising[2]) {
      return rising[3];
    }
    if (rising[3] + rising[2] > 0.75) {
      return rising[2];
    }
    return rising[0] < 0.05 ? rising[1] : rising[0];
  }
}
