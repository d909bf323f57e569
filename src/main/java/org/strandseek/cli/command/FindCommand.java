package org.strandseek.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Algorithm;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.Motif;
import org.strandseek.find.MotifCount;
import org.strandseek.find.internal.pattern.AlignedForms;
import org.strandseek.io.Source;
import org.strandseek.report.internal.page.PatternFindings;
import org.strandseek.report.internal.table.CountLayout;
import org.strandseek.report.internal.table.HitPicture;
import org.strandseek.report.internal.table.PrettyHits;
import org.strandseek.report.internal.table.RowTable;
import org.strandseek.search.RecordReceiver;
import org.strandseek.search.internal.run.Draft;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.search.internal.run.Relay;

/** {@code strandseek find}. */
public final class FindCommand implements Command {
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
            Flags.value(
                "pam",
                "SEQ",
                "The patterns are CRISPR guides, and this PAM must lie directly beside them without"
                    + " error."),
            Flags.value(
                "pam-side",
                "3|5",
                "The PAM follows the guide (3, the default, as NGG) or precedes it (5, as TTTV)."),
            Flags.flag(
                "best", "For each pattern and record, only the hits with the fewest errors."),
            Flags.value(
                "max-hits",
                "N",
                "Only the first N rows of each pattern in the whole run, after --best."),
            Flags.flag("c,count", "Count hits and records for each pattern and file."),
            Flags.value(
                "format",
                "tsv|bed|gff3|jsonl|pretty",
                "The output's format (default: tsv). pretty shows each hit aligned."),
            SearchOutput.reportOption(),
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
    SearchOutput.Format format = SearchOutput.format(arguments);
    Finder finder =
        SearchOptions.build(
            builder(arguments, SearchOptions.motifs(call, call::source))
                .explainMisses()
                .flanks(format == SearchOutput.Format.PRETTY ? PrettyHits.FLANK : 0),
            call);
    List<Source> sources = call.sources();
    SearchOutput<Hit> output =
        new SearchOutput<>(
            call,
            format,
            new PatternFindings(
                finder.motifs(),
                SearchOptions.errors(arguments),
                SearchOptions.patternAlphabet(arguments),
                SearchOptions.unit(arguments)),
            new AlignedForms(SearchOptions.patternAlphabet(arguments)));
    if (arguments.has("count")) {
      RowTable<MotifCount> table = output.table(new CountLayout(errorColumns(arguments)));
      output.finish(
          output.hasPage()
              ? finder.count(sources, call.execution(), table, new Hits(output.withPage(hit -> {})))
              : finder.count(sources, call.execution(), table));
    } else {
      RecordReceiver<Hit> writer = output.writer(SearchOptions.alphabet(arguments), HitPicture::of);
      output.finish(finder.search(sources, call.execution(), new Hits(output.withPage(writer))));
    }
  }

  static long maxHits(Arguments arguments) {
    return arguments.number("max-hits", 1, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** Guides are counted by their errors too. */
  static int errorColumns(Arguments arguments) {
    return arguments.has("pam") ? SearchOptions.errors(arguments) + 1 : 0;
  }

  static Finder.Builder builder(Arguments arguments, List<Motif> motifs) {
    arguments.require("all-ends", "edits");
    Finder.Builder builder =
        SearchOptions.builder(arguments, motifs)
            .maxHits(maxHits(arguments))
            .algorithm(arguments.choice("algorithm", Algorithm.values(), Algorithm.AUTO));
    if (arguments.has("all-ends")) {
      builder.allEnds();
    }
    if (arguments.has("best")) {
      builder.best();
    }
    arguments.require("pam-side", "pam");
    String pam = arguments.text("pam").orElse("").strip();
    if (arguments.has("pam") && pam.isEmpty()) {
      throw new UsageException("--pam needs letters, as NGG");
    }
    return switch (arguments.text("pam-side").orElse("3")) {
      case "3" -> builder.pam3(pam);
      case "5" -> builder.pam5(pam);
      default -> throw new UsageException("--pam-side must be 3 or 5");
    };
  }

  /** A receiver under the name that a finder knows. */
  private static final class Hits extends Relay<Hit> implements HitReceiver {
    private final HitSink<Hit> sink;

    Hits(HitSink<Hit> sink) {
      super(sink);
      this.sink = sink;
    }

    @Override
    public Optional<Draft<Hit>> draft() {
      return sink.draft();
    }
  }
}
