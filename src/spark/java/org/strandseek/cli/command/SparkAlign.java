package org.strandseek.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.run.AlignSettings;
import org.strandseek.align.internal.run.LaneLayout;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.Help;
import org.strandseek.cli.process.Invocation;
import org.strandseek.spark.AlignJob;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.PerExecutor;
import org.strandseek.spark.Storage;

/** {@code align} on Spark. */
public final class SparkAlign extends SparkCommand {
  private enum PartFormat {
    BAM,
    PAF
  }

  public SparkAlign() {
    super(
        new AlignCommand(),
        Set.of("format", "sort", "cram-version"),
        List.of(Flags.value("format", "bam|paf", "The parts' format (default: bam).")));
  }

  @Override
  public String usage() {
    return "REF READS... -o FOLDER [options]";
  }

  @Override
  public String examples() {
    return """
    # two lanes of pairs; 'cat aligned/part-*' is then one BAM file
    spark-submit strandseek-spark.jar align ref.ssi L1_1.fq.gz L1_2.fq.gz L2_1.fq.gz L2_2.fq.gz -o aligned
    """;
  }

  @Override
  int run(Invocation call, Cluster cluster, long splitSize, String folder) throws IOException {
    Arguments arguments = call.arguments();
    AlignOptions.builder(arguments);
    List<Storage.File> files = list(call, cluster, arguments.operands());
    List<Storage.File> reads = files.subList(1, files.size());
    LaneLayout layout = LaneOptions.layout(arguments, reads.size());
    String[] options = call.words().subList(1, call.words().size()).toArray(new String[0]);
    PerExecutor<AlignSettings> settings =
        new PerExecutor<>(() -> AlignOptions.builder(parse(options)).internal());
    return new AlignJob(cluster, files.get(0), settings, call.execution())
        .run(
            reads,
            layout,
            (lane, number) -> LaneOptions.lane(parse(options), lane, number),
            splitSize,
            new SamHeader.Program(Help.version(), call.commandLine()),
            arguments.choice("format", PartFormat.values(), PartFormat.BAM) == PartFormat.PAF,
            folder);
  }

  private static Arguments parse(String[] options) {
    return Arguments.parse(new SparkAlign(), List.of(options));
  }
}
