package org.strandseek.cli.command;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.process.Invocation;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.MatrixCount;
import org.strandseek.matrix.MatrixScanner;
import org.strandseek.matrix.Site;
import org.strandseek.report.internal.table.FimoLayout;
import org.strandseek.report.internal.table.SiteLayout;
import org.strandseek.spark.BaseCensus;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.MatrixSearcher;
import org.strandseek.spark.PerExecutor;
import org.strandseek.spark.SearchJob;
import org.strandseek.spark.SearchSettings;
import org.strandseek.spark.Searcher;
import org.strandseek.spark.Storage;

/** {@code scan} on Spark. */
public final class SparkScan extends SparkSearch {
  /** A matrix on its way to the executors. */
  private static final class Shipped implements Serializable {
    private static final long serialVersionUID = 1;

    private final String id;
    private final String name;
    private final Matrix.Kind kind;
    private final double[][] values;

    Shipped(Matrix matrix) {
      id = matrix.id();
      name = matrix.name();
      kind = matrix.kind();
      values = new double[matrix.width()][4];
      for (int i = 0; i < 4 * matrix.width(); i++) {
        values[i / 4][i % 4] = matrix.value(i / 4, i % 4);
      }
    }

    Matrix matrix() {
      return switch (kind) {
        case COUNTS -> Matrix.ofCounts(id, name, values);
        case LOG_ODDS -> Matrix.ofLogOdds(id, name, values);
      };
    }
  }

  public SparkScan() {
    super(new ScanCommand(), Set.of("format", "report", "q-values"), "tsv|bed|jsonl|fimo|parquet");
  }

  @Override
  public String usage() {
    return "-M MATRICES -o FOLDER [options] FILE...";
  }

  @Override
  public String examples() {
    return """
    # JASPAR's sites in many genomes, as Parquet
    spark-submit strandseek-spark.jar scan -M JASPAR.meme -o sites.parquet 'hdfs:///genomes/*.fa.gz'
    """;
  }

  @Override
  int run(Invocation call, Cluster cluster, long splitSize, String folder) throws IOException {
    Arguments arguments = call.arguments();
    SearchSettings.Format format =
        ScanCommand.writesFimo(arguments) ? SearchSettings.Format.TSV : format(arguments);
    SearchOptions.FileNames named = name -> source(call, cluster, name);
    List<Matrix> matrices = MatrixOptions.matrices(call, named);
    MatrixScanner.Builder builder = ScanCommand.builder(arguments, matrices);
    List<Storage.File> files = files(call, cluster);
    Background background =
        MatrixOptions.background(call, named, () -> BaseCensus.of(cluster, files, splitSize));
    ScanCommand.build(builder.background(background), call);
    return new SearchJob<>(
            cluster,
            searcher(optionWords(call), matrices, background.gc()),
            settings(arguments, format, splitSize),
            files)
        .run(folder);
  }

  private static PerExecutor<Searcher<Site, MatrixCount>> searcher(
      String[] options, List<Matrix> matrices, double gc) {
    Shipped[] shipped = matrices.stream().map(Shipped::new).toArray(Shipped[]::new);
    return new PerExecutor<>(
        () -> {
          Arguments arguments = Arguments.parse(new SparkScan(), List.of(options));
          return new MatrixSearcher(
              ScanCommand.builder(arguments, Arrays.stream(shipped).map(Shipped::matrix).toList())
                  .background(new Background(gc))
                  .maxHits(Long.MAX_VALUE)
                  .build(),
              ScanCommand.writesFimo(arguments) ? new FimoLayout() : new SiteLayout(false));
        });
  }
}
