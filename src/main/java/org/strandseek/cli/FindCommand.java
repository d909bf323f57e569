package org.strandseek.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.find.Algorithm;
import org.strandseek.find.Finder;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.Totals;
import org.strandseek.io.Source;
import org.strandseek.report.internal.Bed;
import org.strandseek.report.internal.CountTable;
import org.strandseek.report.internal.Gff3;
import org.strandseek.report.internal.HitTable;
import org.strandseek.report.internal.Table;

/** {@code strandseek find}. */
final class FindCommand implements Command {
  private enum Format {
    TSV,
    BED,
    GFF3,
    JSONL
  }

  @Override
  public String name() {
    return "find";
  }

  @Override
  public String purpose() {
    return "find motifs, exactly or with mismatches or edits";
  }

  @Override
  public String usage() {
    return "(-p SEQ | -f FILE)... [options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    Reports every occurrence of the patterns, on both strands. With -k a site gets one row: an
    interval is a hit unless one with the same start or end is better. Files may be FASTA, FASTQ,
    GenBank, .2bit, SAM or BAM, compressed or not; '-' or no file is standard input.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = SearchOptions.all();
    options.addAll(
        List.of(
            Flags.flag("all-ends", "With -k, report the best interval for every end position."),
            Flags.flag(
                "best", "For each pattern and record, only the hits with the fewest errors."),
            Flags.value(
                "max-hits",
                "N",
                "Only the first N rows of each pattern in the whole run, after --best."),
            Flags.flag("c,count", "Count hits and records for each pattern and file."),
            Flags.value("format", "tsv|bed|gff3|jsonl", "The output's format (default: tsv)."),
            Flags.noHeader(),
            Flags.value(
                "algorithm",
                "auto|naive|dfa|kmp|boyer-moore|rabin-karp|split|myers",
                "Force an engine. The output stays the same."),
            Flags.filesFrom()));
    return options;
  }

  @Override
  public String examples() {
    return """
    # EcoRI sites
    strandseek find -p GAATTC data/lambda.fa
    # a degenerate primer with up to two edits, as BED
    strandseek find -p GGCGTTTCCRTTCTTCTTCG -k 2 --format bed data/lambda.fa
    # how often each pattern of a table occurs in a circular genome
    strandseek find -f data/enzymes.tsv --circular --count data/lambda.fa
    # a peptide in any of the six frames
    strandseek find --translate -p MEVNKKQLADIF data/lambda.fa
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    Format format = arguments.format(Format.values(), Format.TSV);
    if (arguments.has("count") && format != Format.TSV && format != Format.JSONL) {
      throw new UsageException("--count writes tsv or jsonl, not " + Arguments.label(format));
    }
    Finder finder = SearchOptions.build(builder(call), call);
    List<Source> sources = call.sources();
    OutputStream out = call.output();
    Table.Style style = arguments.tableStyle(format == Format.JSONL);
    Totals totals;
    if (arguments.has("count")) {
      totals = finder.count(sources, call.execution(), new CountTable(out, style, 0));
    } else {
      HitReceiver writer =
          switch (format) {
            case TSV, JSONL -> new HitTable(out, style);
            case BED -> new Bed(out);
            case GFF3 -> new Gff3(out, SearchOptions.alphabet(arguments));
          };
      totals = finder.search(sources, call.execution(), writer);
    }
    call.count("patterns", finder.motifs().size());
    SearchOptions.count(call, totals, "hits");
  }

  private static Finder.Builder builder(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.require("all-ends", "edits");
    Finder.Builder builder =
        SearchOptions.builder(call)
            .maxHits(arguments.number("max-hits", 1, Long.MAX_VALUE, Long.MAX_VALUE))
            .algorithm(arguments.choice("algorithm", Algorithm.values(), Algorithm.AUTO));
    if (arguments.has("all-ends")) {
      builder.allEnds();
    }
    if (arguments.has("best")) {
      builder.best();
    }
    return builder;
  }
}
