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
import org.strandseek.find.Motifs;
import org.strandseek.find.PrimerPair;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.AmpliconWriters;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.seq.Alphabet;

/** {@code strandseek amplicon}. */
public final class AmpliconCommand implements Command {
  private enum Format {
    TSV,
    BED,
    FASTA,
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
                    "primers",
                    "FILE",
                    "A name and two primers a row, or a primer a row with names that end in _LEFT"
                        + " and _RIGHT or _F and _R.")));
    options.addAll(SearchOptions.errors());
    options.add(
        Flags.value("exact-3prime", "N", "Allow no error in the last N bases of a primer."));
    options.add(Flags.value("min-length", "N", "The shortest product, primers included."));
    options.add(Flags.value("max-length", "N", "The longest (default: 5000)."));
    options.addAll(SearchOptions.topology());
    options.add(Flags.flag("trim-primers", "Report only what lies between the primers."));
    options.add(
        Flags.value("format", "tsv|bed|fasta|jsonl", "The output's format (default: tsv)."));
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
    int errors = SearchOptions.errors(arguments);
    AmpliconFinder.Builder builder =
        AmpliconFinder.builder(pairs(call))
            .exact3Prime(arguments.integer("exact-3prime", 0, 0))
            .lengths(
                arguments.integer("min-length", 0, 0), arguments.integer("max-length", 1, 5000))
            .topology(SearchOptions.topology(arguments));
    if (arguments.has("trim-primers")) {
      builder.trimPrimers();
    }
    AmpliconFinder finder =
        UsageException.checked(
            (arguments.has("edits") ? builder.edits(errors) : builder.mismatches(errors))::build);
    List<Source> sources = call.sources();
    OutputStream out = call.output();
    Receiver<Amplicon> writer =
        switch (format) {
          case TSV, JSONL ->
              AmpliconWriters.table(out, arguments.tableStyle(format == Format.JSONL));
          case BED -> AmpliconWriters.bed(out, call::warn);
          case FASTA -> AmpliconWriters.fasta(out);
        };
    SearchOptions.count(call, finder.search(sources, call.execution(), writer), "products");
    if (writer instanceof Bed<Amplicon> bed) {
      bed.close();
    }
  }

  private static List<PrimerPair> pairs(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.exclude("primers", "forward", "reverse");
    if (arguments.has("primers")) {
      return PrimerPair.read(call.source(arguments.text("primers").orElseThrow()), call::warn);
    }
    if (!arguments.has("forward") || !arguments.has("reverse")) {
      throw new UsageException(
          "give both primers with -F SEQ and -R SEQ, or a file of them with --primers FILE");
    }
    String forward = Motifs.parse(arguments.text("forward").orElseThrow(), Alphabet.DNA).sequence();
    String reverse = Motifs.parse(arguments.text("reverse").orElseThrow(), Alphabet.DNA).sequence();
    return List.of(new PrimerPair(forward + "+" + reverse, forward, reverse));
  }
}
