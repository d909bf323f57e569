package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.compare.Comparison;
import org.strandseek.compare.Match;
import org.strandseek.compare.Sequences;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.report.internal.page.DotPlot;
import org.strandseek.report.internal.table.MatchTable;

/** {@code strandseek compare}. */
public final class CompareCommand implements Command {
  /** A plot that picks its own length takes a longer one beyond this many matches. */
  private static final int MOST_PLOTTED = 3_000_000;

  private enum Format {
    TSV,
    JSONL,
    PAF
  }

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String purpose() {
    return "find the longest common substring or all maximal matches, and plot them";
  }

  @Override
  public String usage() {
    return "A B [options]";
  }

  @Override
  public String description() {
    return """
    Prints the longest stretch that two files share, on either strand of DNA; of several that
    tie, the first. With --min-length it lists every maximal exact match instead.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(
            List.of(
                Flags.flag("ties", "List all the longest."),
                Flags.value(
                    "l,min-length", "L", "List every maximal exact match of at least L letters."),
                Flags.flag(
                    "unique",
                    "With --min-length, only those that occur once in each file, both strands"
                        + " counted."),
                Flags.flag("sequence", "Add the shared letters as a last column."),
                Flags.value("plot", "FILE", "Also draw a dot plot, as .svg or .png."),
                Flags.strand()));
    options.addAll(
        PairOptions.options(
            "Compare each pair of records apart: every one with every one, or in order."));
    options.add(Flags.value("format", "tsv|jsonl|paf", "The output's format (default: tsv)."));
    options.add(Flags.noHeader());
    options.add(
        Flags.value(
            "algorithm",
            "auto|dp|anchors|suffix-array",
            "Force a method. The output stays the same."));
    return options;
  }

  @Override
  public String examples() {
    return """
    # two words
    strandseek compare --literal --alphabet text --sequence banana cabana
    # a genome's repeats, listed and drawn
    strandseek compare data/lambda.fa data/lambda.fa --min-length 14 --plot lambda.svg
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.require("unique", "min-length");
    arguments.exclude("ties", "min-length");
    Format format = arguments.format(Format.values(), Format.TSV);
    int minLength = arguments.integer("min-length", 1, 0);
    String plotName = arguments.text("plot").orElse("");
    boolean png = Codec.formatEnding(plotName).equals("png");
    if (arguments.has("plot") && !png && !Codec.formatEnding(plotName).equals("svg")) {
      throw new UsageException("--plot needs a name that ends in .svg or .png");
    }
    if (format == Format.PAF && arguments.has("sequence")) {
      throw new UsageException("PAF has no column for --sequence");
    }
    if (arguments.operands().size() != 2) {
      throw new UsageException("compare takes two files, or two sequences with --literal");
    }
    List<Source> sources = PairOptions.sources(call);
    OutputStream out = call.output();
    OutputStream plotOut = arguments.has("plot") ? call.outputs().compressed(plotName) : null;
    List<Sequences> both = PairOptions.read(call, sources);
    Sequences a = both.get(0);
    Sequences b = both.get(1);
    Comparison comparison = UsageException.checked(() -> comparison(call, a, b));

    MatchTable table =
        format == Format.PAF
            ? MatchTable.paf(out, a, b)
            : MatchTable.of(
                out, arguments.tableStyle(format == Format.JSONL), a, b, arguments.has("sequence"));
    IntFunction<DotPlot> plots =
        length ->
            new DotPlot(
                sources.get(0).name(),
                a,
                sources.get(1).name(),
                b,
                SearchOptions.unit(arguments),
                length);
    DotPlot plot = plotOut != null && minLength > 0 ? plots.apply(minLength) : null;
    long[] counts = new long[2];
    ask(
        comparison,
        arguments,
        minLength,
        match -> {
          table.accept(match);
          counts[0] += match.length() > 0 ? 1 : 0;
          counts[1] = Math.max(counts[1], match.length());
          if (plot != null) {
            plot.accept(match);
          }
        });
    table.flush();
    call.count("matches", counts[0]);
    call.count("longest", counts[1]);
    if (plotOut != null) {
      (plot != null ? plot : comparison.overview(MOST_PLOTTED, plots)).write(plotOut, png);
    }
  }

  private static Comparison comparison(Invocation call, Sequences a, Sequences b) {
    Arguments arguments = call.arguments();
    Comparison comparison =
        Comparison.of(a, b)
            .withStrands(SearchOptions.strands(arguments))
            .withAlgorithm(
                arguments.choice(
                    "algorithm", Comparison.Algorithm.values(), Comparison.Algorithm.AUTO))
            .withExecution(call.execution());
    return arguments.has("pairs")
        ? comparison.withPairs(PairOptions.pairing(arguments))
        : comparison;
  }

  private static void ask(
      Comparison comparison, Arguments arguments, int minLength, Receiver<Match> receiver)
      throws IOException {
    if (arguments.has("unique")) {
      comparison.uniqueMatches(minLength, receiver);
    } else if (minLength > 0) {
      comparison.maximalMatches(minLength, receiver);
    } else if (arguments.has("ties")) {
      comparison.allLongest(receiver);
    } else {
      comparison.longest(receiver);
    }
  }
}
