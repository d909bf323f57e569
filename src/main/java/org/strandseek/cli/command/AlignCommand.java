package org.strandseek.cli.command;

import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.align.AlignTotals;
import org.strandseek.align.Aligner;
import org.strandseek.align.Lane;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.run.LaneLayout;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.Help;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.report.internal.cram.CramFormat;
import org.strandseek.report.internal.sam.AlignmentFiles;
import org.strandseek.report.internal.sam.AlignmentWriter;
import org.strandseek.report.internal.sam.AlignmentWriter.Format;
import org.strandseek.report.internal.sam.BamIndex;

/** {@code strandseek align}. */
public final class AlignCommand implements Command {
  @Override
  public String name() {
    return "align";
  }

  @Override
  public String purpose() {
    return "align reads, missing no placement within a budget of edits";
  }

  @Override
  public String usage() {
    return "REF READS [MATES] [READS MATES]... [options]";
  }

  @Override
  public String description() {
    return """
    Finds every end-to-end placement of each read within the budget, on both strands, and gives
    it its best alignment, clipping ends that do not fit. A read that has none gets a best-effort
    second try, tagged XL:i:1, as does one of over 1,500 bases. REF is a sequence file, which is
    indexed in memory, or a file from 'strandseek index'.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(AlignOptions.all());
    options.addAll(LaneOptions.all());
    options.addAll(
        List.of(
            Flags.flag("sort", "Sort by position; a BAM or CRAM file also gets its index."),
            Flags.value("format", "sam|bam|cram|paf", "The output's format (default: sam)."),
            Flags.value(
                "cram-version",
                "3.0|3.1",
                "3.1 is smaller, but older GATK and Picard cannot read it (default: 3.0).")));
    return options;
  }

  @Override
  public String examples() {
    return """
    # pairs to a sorted and indexed BAM file
    strandseek align data/lambda.fa data/lambda_1.fq data/lambda_2.fq --sort -o lambda.bam
    # every placement within three edits, and nothing else
    strandseek align data/lambda.fa data/lambda_1.fq -k 3 --placements all --end-to-end
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    Aligner.Builder builder = AlignOptions.builder(arguments);
    Format format = format(call);
    int cramVersion = cramMinorVersion(arguments, format);
    List<String> files = new ArrayList<>(arguments.operands());
    if (files.size() == 1) {
      files.add("-");
    }
    LaneLayout layout = LaneOptions.layout(arguments, files.size() - 1);
    Source referenceSource = call.source(files.get(0));
    List<Lane> lanes = lanes(call, layout, files.subList(1, files.size()));
    OutputStream out = call.output();
    boolean sorted = arguments.has("sort");
    OutputStream indexOut =
        sorted && format != Format.SAM && call.outputs().isFile(call.outputName())
            ? call.outputs().plain(call.outputName() + (format == Format.BAM ? ".bai" : ".crai"))
            : null;
    ReferenceIndex index = ReferenceIndex.of(referenceSource, call.execution());
    Reference reference = index.internal().reference();
    if (indexOut != null && format == Format.BAM) {
      checkBaiLimit(referenceSource, reference);
      Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    }
    try (Aligner.Run run = builder.build(index).open(lanes, call.execution())) {
      AlignmentHeader header =
          SamHeader.of(
              reference,
              sorted,
              run.internal().groups(),
              new SamHeader.Program(Help.version(), call.commandLine()));
      int threads = call.execution().threads();
      try (AlignmentWriter writer =
          switch (format) {
            case SAM -> AlignmentFiles.sam(header, sorted, out);
            case PAF -> AlignmentFiles.paf(reference, out);
            case BAM -> AlignmentFiles.bam(header, sorted, out, threads);
            case CRAM ->
                AlignmentFiles.cram(
                    new CramFormat(header, reference, sorted, cramVersion), out, threads);
          }) {
        AlignTotals totals = run.internal().run(writer::newBuffer);
        count(call, totals);
        if (format == Format.PAF && totals.mapped() < totals.reads()) {
          call.warn(
              "PAF has no rows for unmapped reads; there are "
                  + (totals.reads() - totals.mapped()));
        }
        writer.finish();
        if (indexOut != null) {
          writer.writeIndex(call.outputs().written(call.outputName()), indexOut);
        }
      }
    }
  }

  private static Format format(Invocation call) {
    Format format = call.arguments().format(Format.values(), Format.SAM);
    if (format == Format.PAF && call.arguments().has("sort")) {
      throw new UsageException("--sort needs SAM, BAM or CRAM; PAF follows the order of the reads");
    }
    if ((format == Format.BAM || format == Format.CRAM)
        && Codec.ofName(call.outputName()) != Codec.NONE) {
      throw new UsageException(
          Arguments.label(format)
              + " is compressed already; drop the last ending of "
              + call.outputName());
    }
    return format;
  }

  private static int cramMinorVersion(Arguments arguments, Format format) {
    if (arguments.has("cram-version") && format != Format.CRAM) {
      throw new UsageException("--cram-version needs an output named .cram, or --format cram");
    }
    String version = arguments.text("cram-version").orElse("3.0");
    return switch (version) {
      case "3.0" -> 0;
      case "3.1" -> 1;
      default ->
          throw new UsageException("--cram-version must be 3.0 or 3.1, not " + Utf8.quote(version));
    };
  }

  private static List<Lane> lanes(Invocation call, LaneLayout layout, List<String> files)
      throws IOException {
    List<Lane> lanes = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(call.source(file));
      if (sources.size() == layout.files()) {
        lanes.add(LaneOptions.lane(call.arguments(), layout.reads(sources), lanes.size()));
        sources.clear();
      }
    }
    return lanes;
  }

  private static void checkBaiLimit(Source source, Reference reference) throws InputException {
    for (Contig contig : reference.contigs()) {
      if (contig.length() > BamIndex.LONGEST_CONTIG) {
        throw new InputException(
            source.name()
                + ": contig "
                + Utf8.quote(contig.name())
                + " is longer than the "
                + BamIndex.LONGEST_CONTIG
                + " bases that a .bai index allows; write CRAM, or leave out --sort");
      }
    }
  }

  private static void count(Invocation call, AlignTotals totals) {
    call.count("reads", totals.reads());
    call.count("mapped", totals.mapped());
    call.count("endToEnd", totals.mapped() - totals.local());
    call.count("local", totals.local());
    call.count("unmapped", totals.reads() - totals.mapped());
    call.count("properlyPaired", totals.properlyPaired());
    call.count("errorHistogram", totals.editHistogram());
    call.count("insertSizeHistogram", totals.insertSizeHistogram());
    List<AlignTotals.ProperPairs> lanes = totals.properPairs();
    for (int i = 0; i < lanes.size(); i++) {
      AlignTotals.ProperPairs proper = lanes.get(i);
      String orientation = Arguments.label(proper.orientation());
      String lane = i == 0 ? "" : "OfLane" + (i + 1);
      call.count("orientation" + lane, orientation);
      call.count(
          "properInsertSizes" + lane, List.of(proper.leastInsertSize(), proper.mostInsertSize()));
      call.explain(
          (lanes.size() == 1 ? "" : "in lane " + (i + 1) + ", ")
              + "pairs are proper in orientation "
              + orientation
              + " at insert sizes from "
              + proper.leastInsertSize()
              + " to "
              + proper.mostInsertSize());
    }
    call.explain(
        totals.mapped()
            + " of "
            + totals.reads()
            + " reads mapped, "
            + totals.local()
            + " of them locally");
  }
}
