package org.strandseek.cli.command;

import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.align.Aligner;
import org.strandseek.align.internal.pair.InsertRange;
import org.strandseek.align.internal.pair.Pairing;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.run.AlignCounts;
import org.strandseek.align.internal.run.AlignRun;
import org.strandseek.align.internal.run.AlignSettings;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.Help;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.report.internal.sam.AlignmentFiles;
import org.strandseek.report.internal.sam.AlignmentIndex;
import org.strandseek.report.internal.sam.AlignmentWriter;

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
    return "REF READS [MATES] [options]";
  }

  @Override
  public String description() {
    return """
    Finds every end-to-end placement of each read within the budget, on both strands, and gives
    it its best alignment, clipping ends that do not fit. A read that has none gets a best-effort
    second try, tagged XL:i:1. REF is a sequence file, which is indexed in memory, or a file from
    'strandseek index'.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(AlignOptions.all());
    options.addAll(
        List.of(
            Flags.flag("interleaved", "READS holds pairs, each second mate after its first."),
            Flags.value(
                "R,read-group",
                "LINE",
                "An @RG line, as '@RG\\tID:run1\\tSM:sample1', or just a sample's name."),
            Flags.flag("sort", "Sort by position; a BAM or CRAM file also gets its index."),
            Flags.value("format", "sam|bam|cram", "The output's format (default: sam).")));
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
    AlignSettings settings = settings(arguments);
    AlignmentWriter.Format format =
        arguments.format(AlignmentWriter.Format.values(), AlignmentWriter.Format.SAM);
    if (format != AlignmentWriter.Format.SAM && Codec.ofName(call.outputName()) != Codec.NONE) {
      throw new UsageException(
          Arguments.label(format)
              + " is compressed already; drop the last ending of "
              + call.outputName());
    }
    List<String> files = files(arguments);
    Source referenceSource = call.source(files.get(0));
    Reads reads = reads(call, files);
    OutputStream out = call.output();
    boolean sorted = arguments.has("sort");
    boolean indexed =
        sorted && format != AlignmentWriter.Format.SAM && call.outputs().isFile(call.outputName());
    OutputStream indexOut =
        indexed
            ? call.outputs()
                .plain(
                    call.outputName() + (format == AlignmentWriter.Format.BAM ? ".bai" : ".crai"))
            : null;

    SeedIndex index = ReferenceIndex.of(referenceSource, call.execution()).internal();
    if (indexed && format == AlignmentWriter.Format.BAM) {
      checkBaiLimit(referenceSource, index.reference());
    }
    if (sorted || format != AlignmentWriter.Format.SAM) {
      Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    }
    String header =
        SamHeader.text(
            index.reference(),
            sorted,
            settings.readGroup(),
            new SamHeader.Program(Help.version(), call.commandLine()));
    AlignRun run = new AlignRun(index, settings, call.execution());
    try (AlignmentWriter writer =
        AlignmentFiles.open(
            format, sorted, header, index.reference(), out, call.execution().threads())) {
      count(call, run.run(reads, writer::newBuffer), run);
      writer.finish();
    }
    if (indexOut != null) {
      AlignmentIndex.write(format, call.outputs().written(call.outputName()), indexOut);
    }
  }

  /** The reference, the reads and any mates. */
  private static List<String> files(Arguments arguments) {
    List<String> files = new ArrayList<>(arguments.operands());
    if (files.isEmpty() || files.size() > (arguments.has("interleaved") ? 2 : 3)) {
      throw new UsageException(
          "align takes a reference and "
              + (arguments.has("interleaved")
                  ? "one file of interleaved pairs"
                  : "a file of reads, or two of mates"));
    }
    if (files.size() == 1) {
      files.add("-");
    }
    return files;
  }

  private static Reads reads(Invocation call, List<String> files) throws IOException {
    Source first = call.source(files.get(1));
    if (files.size() == 3) {
      return Reads.paired(first, call.source(files.get(2)));
    }
    return call.arguments().has("interleaved") ? Reads.interleaved(first) : Reads.single(first);
  }

  static AlignSettings settings(Arguments arguments) {
    Aligner.Builder builder = AlignOptions.builder(arguments);
    return UsageException.checked(
        () -> arguments.text("read-group").map(builder::readGroup).orElse(builder).internal());
  }

  private static void checkBaiLimit(Source source, Reference reference) throws InputException {
    for (Contig contig : reference.contigs()) {
      if (contig.length() > AlignmentIndex.LONGEST_BAI_CONTIG) {
        throw new InputException(
            source.name()
                + ": contig "
                + Utf8.quote(contig.name())
                + " is longer than the "
                + AlignmentIndex.LONGEST_BAI_CONTIG
                + " bases that a .bai index allows; write CRAM, or leave out --sort");
      }
    }
  }

  private static void count(Invocation call, AlignCounts counts, AlignRun run) {
    call.count("reads", counts.reads);
    call.count("mapped", counts.mapped);
    call.count("endToEnd", counts.mapped - counts.local);
    call.count("local", counts.local);
    call.count("unmapped", counts.reads - counts.mapped);
    call.count("properlyPaired", counts.properlyPaired);
    call.count("errorHistogram", counts.editHistogram());
    call.count("insertSizeHistogram", counts.insertSizeHistogram());
    if (run.pairing().isPresent()) {
      Pairing pairing = run.pairing().get();
      InsertRange range = pairing.sizes();
      call.count("orientation", Arguments.label(pairing.orientation()));
      call.count("properInsertSizes", List.of(range.least(), range.most()));
      call.explain(
          "pairs are proper in orientation "
              + Arguments.label(pairing.orientation())
              + " at insert sizes from "
              + range.least()
              + " to "
              + range.most());
    }
    call.explain(
        counts.mapped
            + " of "
            + counts.reads
            + " reads mapped, "
            + counts.local
            + " of them locally");
  }
}
