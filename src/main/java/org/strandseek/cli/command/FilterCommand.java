package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Finder;
import org.strandseek.find.RecordFilter;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.filter.UnwritableFormat;
import org.strandseek.internal.Failures;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;

/** {@code strandseek filter}. */
public final class FilterCommand implements Command {
  private static final List<String> OUTPUTS =
      List.of("output", "output2", "unmatched", "unmatched2");

  @Override
  public String name() {
    return "filter";
  }

  @Override
  public String purpose() {
    return "keep or drop the records that contain a pattern";
  }

  @Override
  public String usage() {
    return "(-p SEQ | -f FILE)... [options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    Writes the records in which find would report a hit, unchanged and in order. Reads from SAM,
    BAM or CRAM keep their header and tags if the output is SAM or BAM, and otherwise become FASTQ.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = SearchOptions.all();
    options.addAll(
        List.of(
            Flags.flag("invert", "Write the records without a hit instead."),
            Flags.value("unmatched", "FILE", "Write the other records here, in the same pass."),
            Flags.value("within-first", "N", "Count only hits wholly within the first N letters."),
            Flags.value(
                "within-last",
                "N",
                "Count only hits wholly within the last N; with --within-first, either place."),
            Flags.flag("paired", "The two files hold mates. A pair matches if either mate does."),
            Flags.flag(
                "interleaved", "The one file holds pairs, each second mate after its first."),
            LaneOptions.noNameCheck(),
            Flags.flag("both", "A pair matches only if both mates do."),
            Flags.value(
                "output2", "FILE", "Write second mates here; otherwise each follows its first."),
            Flags.value("unmatched2", "FILE", "The same for --unmatched."),
            Flags.value(
                "format",
                "fastq|sam|bam",
                "How to write reads from SAM, BAM or CRAM (default: fastq)."),
            Flags.filesFrom()));
    return options;
  }

  @Override
  public String examples() {
    return """
    # reads with a motif, allowing one edit
    strandseek filter -p GCTGGCTGAC -k 1 data/lambda_1.fq
    # pairs without it in two files, the others in two more
    strandseek filter -p GCTGGCTGAC -k 1 --invert --paired data/lambda_1.fq data/lambda_2.fq -o clean_1.fq.gz --output2 clean_2.fq.gz --unmatched hit_1.fq --unmatched2 hit_2.fq
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.exclude("paired", "interleaved");
    arguments.require("unmatched2", "unmatched");
    boolean pairs = arguments.has("paired") || arguments.has("interleaved");
    for (String name : List.of("both", "no-name-check", "output2", "unmatched2")) {
      if (arguments.has(name) && !pairs) {
        throw new UsageException("--" + name + " needs --paired or --interleaved");
      }
    }
    RecordFilter.Format format = format(arguments);
    RecordFilter filter =
        filter(
                arguments,
                SearchOptions.build(
                    SearchOptions.builder(arguments, SearchOptions.motifs(call, call::source)),
                    call))
            .writing(format);
    List<Source> sources = call.sources();
    if (pairs && sources.size() != (arguments.has("paired") ? 2 : 1)) {
      throw new UsageException(
          arguments.has("paired") ? "--paired needs two files" : "--interleaved needs one file");
    }
    try {
      SearchOptions.count(call, write(call, filter, sources, pairs), "matched");
    } catch (UnwritableFormat e) {
      throw new UsageException(Failures.reason(e));
    }
  }

  private static Totals write(
      Invocation call, RecordFilter filter, List<Source> sources, boolean pairs)
      throws IOException {
    Arguments arguments = call.arguments();
    OutputStream kept = call.output();
    OutputStream rest = output(call, "unmatched", OutputStream.nullOutputStream());
    RecordFilter.Outputs first = outputs(arguments, kept, rest);

    if (pairs) {
      Reads reads =
          sources.size() == 2
              ? Reads.paired(sources.get(0), sources.get(1))
              : Reads.interleaved(sources.get(0));
      return filter.filter(
          LaneOptions.named(reads, arguments),
          call.execution(),
          first,
          outputs(arguments, output(call, "output2", kept), output(call, "unmatched2", rest)));
    }
    return filter.filter(sources, call.execution(), first);
  }

  /** What --format says, else what the outputs' endings agree on. */
  private static RecordFilter.Format format(Arguments arguments) {
    Set<RecordFilter.Format> named = EnumSet.noneOf(RecordFilter.Format.class);
    for (String option : OUTPUTS) {
      switch (arguments.impliedFormat(option, List.of("fasta", "fastq", "sam", "bam"))) {
        case "fasta", "fastq" -> named.add(RecordFilter.Format.FASTQ);
        case "sam" -> named.add(RecordFilter.Format.SAM);
        case "bam" -> named.add(RecordFilter.Format.BAM);
        default -> {}
      }
    }
    if (named.size() > 1 && !arguments.has("format")) {
      throw new UsageException("the outputs are named for different formats, but must share one");
    }
    RecordFilter.Format format =
        arguments.choice(
            "format",
            RecordFilter.Format.values(),
            named.stream().findAny().orElse(RecordFilter.Format.FASTQ));
    for (String option : OUTPUTS) {
      String name = arguments.text(option).orElse("");
      if (format == RecordFilter.Format.BAM && Codec.ofName(name) != Codec.NONE) {
        throw new UsageException("bam is compressed already; drop the last ending of " + name);
      }
    }
    return format;
  }

  private static RecordFilter filter(Arguments arguments, Finder finder) {
    RecordFilter filter = RecordFilter.of(finder);
    if (arguments.has("within-first")) {
      filter = filter.withinFirst(arguments.number("within-first", 1, Long.MAX_VALUE, 0));
    }
    if (arguments.has("within-last")) {
      filter = filter.withinLast(arguments.number("within-last", 1, Long.MAX_VALUE, 0));
    }
    return arguments.has("both") ? filter.requiringBoth() : filter;
  }

  private static OutputStream output(Invocation call, String option, OutputStream otherwise)
      throws IOException {
    Optional<String> name = call.arguments().text(option);
    return name.isPresent() ? call.outputs().compressed(name.get()) : otherwise;
  }

  private static RecordFilter.Outputs outputs(
      Arguments arguments, OutputStream kept, OutputStream rest) {
    return arguments.has("invert")
        ? new RecordFilter.Outputs(rest, kept)
        : new RecordFilter.Outputs(kept, rest);
  }
}
