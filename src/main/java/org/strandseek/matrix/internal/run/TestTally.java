package org.strandseek.matrix.internal.run;

import java.util.List;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.engine.BaseRun;
import org.strandseek.matrix.internal.engine.FoundSites;

/** How many windows a run has tested, and how many sites have each score. Threads share it. */
final class TestTally {
  private final CompiledScan scan;
  private final int[] widths;

  /** By width, on one strand. */
  private final long[] windows;

  /** By matrix and penalty. */
  private final long[][] sites;

  TestTally(CompiledScan scan) {
    this.scan = scan;
    widths = scan.matrices().stream().mapToInt(Matrix::width).distinct().toArray();
    windows = new long[scan.widest() + 1];
    sites = new long[scan.matrices().size()][];
    for (int matrix = 0; matrix < sites.length; matrix++) {
      sites[matrix] = new long[scan.model(matrix).tail().size()];
    }
  }

  synchronized void add(List<BaseRun> stretches, FoundSites found) {
    for (BaseRun stretch : stretches) {
      for (int width : widths) {
        windows[width] += stretch.windows(width);
      }
    }
    for (int i = 0; i < found.size(); i++) {
      sites[scan.engine().profile(found.profile(i)).matrix()][found.penalty(i)]++;
    }
  }

  /**
   * A matrix's q-values by penalty, after Benjamini and Hochberg: the least of p x tests / rank
   * among the sites that score no more. Windows below the threshold count as tests with p = 1.
   */
  synchronized double[] qValues(int matrix) {
    CompiledScan.Model model = scan.model(matrix);
    double tests = (double) windows[model.matrix().width()] * scan.strandCount(matrix);
    long[] counts = sites[matrix];
    long rank = 0;
    for (long count : counts) {
      rank += count;
    }
    double[] qValues = new double[counts.length];
    double least = 1;
    for (int penalty = counts.length - 1; penalty >= 0; penalty--) {
      if (counts[penalty] > 0) {
        double pValue = model.tail().pValue(model.weights().best() - penalty);
        least = Math.min(least, pValue * tests / rank);
      }
      qValues[penalty] = least;
      rank -= counts[penalty];
    }
    return qValues;
  }
}
