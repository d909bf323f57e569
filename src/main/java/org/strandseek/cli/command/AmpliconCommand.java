package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Amplicon;
import org.strandseek.find.AmpliconFinder;
import org.strandseek.find.Motif;
import org.strandseek.find.Motifs;
import org.strandseek.find.PrimerPair;
import org.strandseek.find.TableColumns;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.AmpliconWriters;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.Table;
import org.strandseek.seq.Alphabet;

/** {@code strandseek amplicon}. */
public final class AmpliconCommand implements Command {
  private enum Format {
    TSV,
    BED,
    FASTA,
    FASTQ,
    JSONL
  }

  @Override
  public String name() {
    return "amplicon";
  }

  @Override
  public String purpose() {
    return "find the products of primer pairs";
  }

  @Override
  public String usage() {
    return "(-F SEQ -R SEQ | --primers FILE) [options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    PCR on the computer. Reports every product on both strands, not only the longest; its strand
    is the forward primer's. Primers are written 5' to 3' and may hold IUPAC codes.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(
            List.of(
                Flags.value("F,forward", "SEQ", "The forward primer."),
                Flags.value("R,reverse", "SEQ", "The reverse primer."),
                Flags.value(
                    "probe",
                    "SEQ",
                    "A probe. A last column gives its fewest errors inside the product, or *."),
                Flags.value(
                    "primers",
                    "FILE",
                    "A name, two primers and perhaps a probe a row; or an oligo a row, with names"
                        + " that tell its side, as _F, _R and _P do.")));
    options.addAll(SearchOptions.columns());
    options.addAll(SearchOptions.errors());
    options.add(
        Flags.value("exact-3prime", "N", "Allow no error in the last N bases of a primer."));
    options.add(
        Flags.value(
            "anneal", "N", "Match only the last N bases of each primer, and not its 5' tail."));
    options.add(Flags.value("min-length", "N", "The shortest product, primers included."));
    options.add(Flags.value("max-length", "N", "The longest (default: 5000)."));
    options.addAll(SearchOptions.topology());
    options.add(SearchOptions.ignoreGaps());
    options.add(Flags.flag("trim-primers", "Report only what lies between the primers."));
    options.add(
        Flags.flag("c,count", "Count products and each primer's sites, for each pair and file."));
    options.add(
        Flags.value(
            "format",
            "tsv|bed|fasta|fastq|jsonl",
            "The output's format (default: tsv). fastq cuts the products out of reads."));
    options.add(Flags.noHeader());
    options.add(Flags.filesFrom());
    return options;
  }

  @Override
  public String examples() {
    return """
    # a 500-base product of lambda, with up to two mismatches outside each primer's last three bases
    strandseek amplicon -F GATGAGTTCGTGTCCGTACAACTGG -R GGTTATCGAAATCAGCCACAGCGCC -m 2 --exact-3prime 3 data/lambda.fa
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    Format format = arguments.format(Format.values(), Format.TSV);
    if (arguments.has("count") && format != Format.TSV && format != Format.JSONL) {
      throw new UsageException("--count writes tsv or jsonl, not " + Arguments.label(format));
    }
    List<PrimerPair> pairs = pairs(call);
    AmpliconFinder finder = UsageException.checked(builder(arguments, pairs, format)::build);
    List<Source> sources = call.sources();
    OutputStream out = call.output();
    Table.Style style = arguments.tableStyle(format == Format.JSONL);
    if (arguments.has("count")) {
      SearchOptions.count(
          call,
          finder.count(sources, call.execution(), AmpliconWriters.counts(out, style)),
          "products");
      return;
    }
    Receiver<Amplicon> writer =
        switch (format) {
          case TSV, JSONL -> AmpliconWriters.table(out, style, pairs);
          case BED -> AmpliconWriters.bed(out, call::warn);
          case FASTA -> AmpliconWriters.fasta(out);
          case FASTQ -> AmpliconWriters.fastq(out);
        };
    SearchOptions.count(call, finder.search(sources, call.execution(), writer), "products");
    if (writer instanceof Bed<Amplicon> bed) {
      bed.close();
    }
  }

  private static AmpliconFinder.Builder builder(
      Arguments arguments, List<PrimerPair> pairs, Format format) {
    int errors = SearchOptions.errors(arguments);
    AmpliconFinder.Builder builder =
        AmpliconFinder.builder(pairs)
            .exact3Prime(arguments.integer("exact-3prime", 0, 0))
            .anneal(arguments.integer("anneal", 1, Motif.MAX_LENGTH))
            .lengths(
                arguments.integer("min-length", 0, 0), arguments.integer("max-length", 1, 5000))
            .topology(SearchOptions.topology(arguments));
    if (arguments.has("trim-primers")) {
      builder.trimPrimers();
    }
    if (arguments.has("ignore-gaps")) {
      builder.ignoreGaps();
    }
    if (format == Format.FASTQ) {
      builder.qualities();
    }
    if (!arguments.has("quiet")) {
      builder.explainMisses();
    }
    return arguments.has("edits") ? builder.edits(errors) : builder.mismatches(errors);
  }

  private static List<PrimerPair> pairs(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.exclude("primers", "forward", "reverse", "probe");
    TableColumns columns = SearchOptions.columns(arguments, "primers");
    if (arguments.has("primers")) {
      Source table = call.source(arguments.text("primers").orElseThrow());
      return PrimerPair.read(table, columns, call::warn, call::explain);
    }
    if (!arguments.has("forward") || !arguments.has("reverse")) {
      throw new UsageException(
          "give both primers with -F SEQ and -R SEQ, or a file of them with --primers FILE");
    }
    String forward = oligo(arguments.text("forward").orElseThrow());
    String reverse = oligo(arguments.text("reverse").orElseThrow());
    return List.of(
        new PrimerPair(
            forward + "+" + reverse,
            forward,
            reverse,
            arguments.text("probe").map(AmpliconCommand::oligo)));
  }

  private static String oligo(String written) {
    return UsageException.checked(() -> Motifs.parse(written, Alphabet.DNA)).sequence();
  }
}
