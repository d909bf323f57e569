package org.strandseek.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.find.MotifCount;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.PatternSearcher;
import org.strandseek.spark.PerExecutor;
import org.strandseek.spark.SearchJob;
import org.strandseek.spark.SearchSettings;
import org.strandseek.spark.Searcher;

/** {@code find} on Spark. */
public final class SparkFind extends SparkSearch {
  public SparkFind() {
    super(new FindCommand(), Set.of("format", "report"), "tsv|bed|jsonl|parquet");
  }

  @Override
  public String usage() {
    return "(-p SEQ | -f FILE)... -o FOLDER [options] FILE...";
  }

  @Override
  public String examples() {
    return """
    # primers in many genomes, as Parquet
    spark-submit strandseek-spark.jar find -f primers.tsv -k 2 -o hits.parquet 'hdfs:///genomes/*.fa.gz'
    """;
  }

  @Override
  int run(Invocation call, Cluster cluster, long splitSize, String folder) throws IOException {
    Arguments arguments = call.arguments();
    SearchSettings.Format format = format(arguments);
    List<Motif> motifs = SearchOptions.motifs(call, name -> source(call, cluster, name));
    SearchOptions.build(FindCommand.builder(arguments, motifs), call);
    return new SearchJob<>(
            cluster,
            searcher(optionWords(call), motifs),
            settings(arguments, format, splitSize),
            files(call, cluster))
        .run(folder);
  }

  private static PerExecutor<Searcher<Hit, MotifCount>> searcher(
      String[] options, List<Motif> motifs) {
    String[] names = motifs.stream().map(Motif::name).toArray(String[]::new);
    String[] sequences = motifs.stream().map(Motif::sequence).toArray(String[]::new);
    return new PerExecutor<>(
        () -> {
          List<Motif> shipped =
              IntStream.range(0, names.length)
                  .mapToObj(i -> new Motif(names[i], sequences[i]))
                  .toList();
          Arguments arguments = Arguments.parse(new SparkFind(), List.of(options));
          return new PatternSearcher(
              FindCommand.builder(arguments, shipped).maxHits(Long.MAX_VALUE).build(),
              FindCommand.errorColumns(arguments));
        });
  }
}
