package org.strandseek.spark;

import java.io.IOException;
import java.util.List;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.internal.file.BaseCounts;

/** The background of a job's input, counted split by split. */
public final class BaseCensus {
  private BaseCensus() {}

  public static Background of(Cluster cluster, List<Storage.File> files, long splitSize)
      throws IOException {
    List<Split> splits = SearchJob.splits(cluster, files, splitSize);
    Cluster.Tasks tasks = cluster.tasks;
    // The counts are whole numbers, so their sum does not depend on its order.
    double[] counts =
        cluster
            .context
            .parallelize(splits, Math.min(splits.size(), Parts.MOST))
            .map(
                split ->
                    BaseCounts.count(
                        List.of(split.source(tasks.storage(), "continued", 0)), tasks.execution()))
            .reduce((a, b) -> new double[] {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]});
    try {
      return Background.of(counts[0], counts[1], counts[2], counts[3]);
    } catch (IllegalArgumentException e) {
      throw new InputException("the input: " + e.getMessage(), e);
    }
  }
}
