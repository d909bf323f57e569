package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Finder;
import org.strandseek.find.RecordFilter;
import org.strandseek.find.Totals;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;

/** {@code strandseek filter}. */
public final class FilterCommand implements Command {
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
    Writes the records in which find would report a hit, unchanged and in order. Reads from SAM or
    BAM are written as FASTQ.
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
            Flags.flag("both", "A pair matches only if both mates do."),
            Flags.value(
                "output2", "FILE", "Write second mates here; otherwise each follows its first."),
            Flags.value("unmatched2", "FILE", "The same for --unmatched."),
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
    for (String name : List.of("both", "output2", "unmatched2")) {
      if (arguments.has(name) && !pairs) {
        throw new UsageException("--" + name + " needs --paired or --interleaved");
      }
    }
    for (String option : List.of("output", "output2", "unmatched", "unmatched2")) {
      arguments.impliedFormat(option, List.of("fasta", "fastq"));
    }
    RecordFilter filter =
        filter(
            arguments,
            SearchOptions.build(
                SearchOptions.builder(arguments, SearchOptions.motifs(call, call::source)), call));
    List<Source> sources = call.sources();
    if (pairs && sources.size() != (arguments.has("paired") ? 2 : 1)) {
      throw new UsageException(
          arguments.has("paired") ? "--paired needs two files" : "--interleaved needs one file");
    }
    OutputStream kept = call.output();
    OutputStream rest = output(call, "unmatched", OutputStream.nullOutputStream());
    RecordFilter.Outputs first = outputs(arguments, kept, rest);
    Totals totals;
    if (pairs) {
      Reads reads =
          sources.size() == 2
              ? Reads.paired(sources.get(0), sources.get(1))
              : Reads.interleaved(sources.get(0));
      totals =
          filter.filter(
              reads,
              call.execution(),
              first,
              outputs(arguments, output(call, "output2", kept), output(call, "unmatched2", rest)));
    } else {
      totals = filter.filter(sources, call.execution(), first);
    }
    SearchOptions.count(call, totals, "matched");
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
