package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Totals;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.MatrixCount;
import org.strandseek.matrix.MatrixScanner;
import org.strandseek.matrix.Site;
import org.strandseek.report.internal.page.MatrixFindings;
import org.strandseek.report.internal.table.FimoLayout;
import org.strandseek.report.internal.table.HitPicture;
import org.strandseek.report.internal.table.MatrixCountLayout;
import org.strandseek.report.internal.table.SiteLayout;
import org.strandseek.search.RecordReceiver;
import org.strandseek.seq.Alphabet;

/** {@code strandseek scan}. */
public final class ScanCommand implements Command {
  /** What a mistyped format is checked against: those of {@link SearchOutput}, and FIMO's table. */
  private enum ScanFormat {
    TSV,
    BED,
    GFF3,
    JSONL,
    PRETTY,
    FIMO
  }

  @Override
  public String name() {
    return "scan";
  }

  @Override
  public String purpose() {
    return "find the sites of weight matrices, with exact p-values";
  }

  @Override
  public String usage() {
    return "-M MATRICES [options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    Reports every window, on both strands, that scores so well for a matrix that its p-value is at
    most 1e-4. A weight is log2(p / background), rounded to 0.01; a file of log-odds is used as it
    is. Windows with a letter other than a base are skipped. The files are those that find reads;
    '-' or no file is standard input.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(MatrixOptions.selection());
    options.addAll(
        List.of(
            Flags.value("p-value", "P", "A site has at most this p-value (default: 1e-4)."),
            Flags.value("min-score", "X", "Instead, a site has at least this score."),
            Flags.value(
                "min-relative-score",
                "X",
                "The same, on a scale from a matrix's worst score, 0, to its best, 1.")));
    options.addAll(MatrixOptions.weighting());
    options.add(Flags.flag("skip-masked", "Skip windows with a lower-case letter."));
    options.add(Flags.strand());
    options.addAll(SearchOptions.topology());
    options.addAll(
        List.of(
            Flags.flag(
                "q-values",
                "Add Benjamini and Hochberg's q-value, over all windows tested for the matrix. Rows"
                    + " wait for the end of the input."),
            Flags.flag("best", "For each matrix and record, only the sites with the best score."),
            Flags.value(
                "max-hits",
                "N",
                "Only the first N rows of each matrix in the whole run, after --best."),
            Flags.flag("c,count", "Count sites and records for each matrix and file."),
            Flags.value(
                "format",
                "tsv|bed|gff3|jsonl|pretty|fimo",
                "The output's format (default: tsv). pretty shows each site under the consensus;"
                    + " fimo has FIMO's columns."),
            SearchOutput.reportOption(),
            Flags.noHeader(),
            Flags.filesFrom()));
    return options;
  }

  @Override
  public String examples() {
    return """
    # what looks like an operator of phage lambda
    strandseek scan -M data/operators.fa data/lambda.fa
    # only the strong sites, against the genome's own composition, as BED
    strandseek scan -M data/operators.fa --p-value 1e-7 --background input --format bed data/lambda.fa
    # FIMO's table, with q-values
    strandseek scan -M data/operators.fa --q-values --format fimo data/lambda.fa
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    arguments.choice("format", ScanFormat.values(), ScanFormat.TSV);
    boolean fimo = writesFimo(arguments);
    SearchOutput.Format format = fimo ? SearchOutput.Format.TSV : SearchOutput.format(arguments);
    List<Matrix> matrices = MatrixOptions.matrices(call, call::source);
    MatrixScanner.Builder builder = builder(arguments, matrices);
    try (Rereadable inputs = new Rereadable(call.sources())) {
      // The progress bar and the warnings about the input belong to the scan itself.
      Execution silent = call.execution().withProgress(bytes -> {}).withWarnings(warning -> {});
      builder.background(
          MatrixOptions.background(
              call, call::source, () -> Background.count(inputs.first(), silent)));
      MatrixScanner scanner = build(builder, call);
      SearchOutput<Site> output =
          new SearchOutput<>(
              call,
              format,
              new MatrixFindings(matrices, new SiteLayout(arguments.has("q-values"))),
              UnaryOperator.identity());
      if (arguments.has("count")) {
        output.finish(count(scanner, inputs.last(), call.execution(), output));
      } else {
        RecordReceiver<Site> writer =
            fimo ? output.table(new FimoLayout()) : output.writer(Alphabet.DNA, HitPicture::of);
        output.finish(scanner.search(inputs.last(), call.execution(), output.withPage(writer)));
      }
    }
  }

  /** FIMO's table is a tab-separated one with other columns. */
  static boolean writesFimo(Arguments arguments) {
    boolean fimo = arguments.text("format").orElse("").equalsIgnoreCase("fimo");
    if (fimo && arguments.has("count")) {
      throw new UsageException("--count writes tsv or jsonl, not fimo");
    }
    return fimo;
  }

  private static Totals count(
      MatrixScanner scanner, List<Source> sources, Execution execution, SearchOutput<Site> output)
      throws IOException {
    Receiver<MatrixCount> table = output.table(new MatrixCountLayout());
    return output.hasPage()
        ? scanner.count(sources, execution, table, output.withPage(site -> {}))
        : scanner.count(sources, execution, table);
  }

  /** All settings but the background, which may take a pass over the input. */
  static MatrixScanner.Builder builder(Arguments arguments, List<Matrix> matrices) {
    arguments.exclude("count", "q-values");
    MatrixScanner.Builder builder =
        UsageException.checked(() -> withThreshold(arguments, MatrixScanner.builder(matrices)))
            .pseudocount(MatrixOptions.pseudocount(arguments))
            .strands(SearchOptions.strands(arguments))
            .topology(SearchOptions.topology(arguments))
            .maxHits(FindCommand.maxHits(arguments));
    if (arguments.has("skip-masked")) {
      builder.skipMasked();
    }
    if (arguments.has("best")) {
      builder.best();
    }
    if (arguments.has("q-values")) {
      builder.qValues();
    }
    return builder;
  }

  private static MatrixScanner.Builder withThreshold(
      Arguments arguments, MatrixScanner.Builder builder) {
    arguments.exclude("p-value", "min-score", "min-relative-score");
    arguments.exclude("min-score", "min-relative-score");
    if (arguments.has("min-score")) {
      return builder.minScore(arguments.decimals("min-score", 1)[0]);
    }
    if (arguments.has("min-relative-score")) {
      return builder.minRelativeScore(arguments.decimals("min-relative-score", 1)[0]);
    }
    return arguments.has("p-value") ? builder.pValue(arguments.decimals("p-value", 1)[0]) : builder;
  }

  static MatrixScanner build(MatrixScanner.Builder builder, Invocation call) {
    MatrixScanner scanner = UsageException.checked(builder::build);
    for (String line : scanner.plan()) {
      call.explain("plan: " + line);
    }
    List<Matrix> unreachable = scanner.unreachable();
    if (!unreachable.isEmpty()) {
      call.warn(
          unreachable.size()
              + " of "
              + scanner.matrices().size()
              + " matrices can have no hits, as even their best window falls short of the"
              + " threshold; the first is "
              + Utf8.quote(unreachable.get(0).toString())
              + ", of "
              + unreachable.get(0).width()
              + " positions");
    }
    return scanner;
  }
}
