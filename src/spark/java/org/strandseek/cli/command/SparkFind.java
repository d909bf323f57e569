package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.seq.Alphabet;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.FindJob;
import org.strandseek.spark.PerExecutor;

/** {@code find} on Spark. */
public final class SparkFind extends SparkCommand {
  public SparkFind() {
    super(
        new FindCommand(),
        Set.of("format", "report"),
        List.of(
            Flags.value("format", "tsv|bed|jsonl|parquet", "The parts' format (default: tsv).")));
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
    FindJob.Format format = arguments.format(FindJob.Format.values(), FindJob.Format.TSV);
    if (arguments.has("count") && format == FindJob.Format.BED) {
      throw new UsageException("--count writes tsv, jsonl or parquet, not bed");
    }
    List<Motif> motifs = SearchOptions.motifs(call, name -> source(call, cluster, name));
    SearchOptions.build(FindCommand.builder(arguments, motifs), call);
    List<String> names = new ArrayList<>(arguments.operands());
    if (arguments.has("files-from")) {
      names.addAll(
          call.readNames(source(call, cluster, arguments.text("files-from").orElseThrow())));
    }
    Alphabet alphabet = SearchOptions.alphabet(arguments);
    FindJob.Settings settings =
        new FindJob.Settings(
            alphabet,
            arguments.has("best"),
            FindCommand.maxHits(arguments),
            arguments.has("count"),
            FindCommand.errorColumns(arguments),
            format,
            arguments.tableStyle(format == FindJob.Format.JSONL),
            splitSize,
            alphabet != Alphabet.TEXT && !arguments.has("circular"));
    return new FindJob(cluster, finder(call.words(), motifs), settings, list(call, cluster, names))
        .run(folder);
  }

  private static PerExecutor<Finder> finder(List<String> words, List<Motif> motifs) {
    String[] options = words.subList(1, words.size()).toArray(new String[0]);
    String[] names = motifs.stream().map(Motif::name).toArray(String[]::new);
    String[] sequences = motifs.stream().map(Motif::sequence).toArray(String[]::new);
    return new PerExecutor<>(
        () -> {
          List<Motif> shipped =
              IntStream.range(0, names.length)
                  .mapToObj(i -> new Motif(names[i], sequences[i]))
                  .toList();
          return FindCommand.builder(Arguments.parse(new SparkFind(), List.of(options)), shipped)
              .maxHits(Long.MAX_VALUE)
              .build();
        });
  }
}
