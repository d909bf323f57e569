package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.discover.Enrichment;
import org.strandseek.discover.MotifEnrichment;
import org.strandseek.discover.SequenceSet;
import org.strandseek.matrix.Matrix;
import org.strandseek.report.internal.page.MotifPage;
import org.strandseek.report.internal.table.EnrichmentLayout;
import org.strandseek.report.internal.table.RowTable;

/** {@code strandseek enrich}. */
public final class EnrichCommand implements Command {
  private enum RankingFormat {
    TSV,
    JSONL
  }

  @Override
  public String name() {
    return "enrich";
  }

  @Override
  public String purpose() {
    return "rank known matrices by their enrichment in a set of sequences";
  }

  @Override
  public String usage() {
    return "-M MATRICES [options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    Tests each matrix for a site in more of the sequences than of the control, and writes those that
    pass, the most significant first. The p-value allows for the choice of the threshold and for a
    difference in length; the E-value is the p-value times the number of matrices.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(MatrixOptions.selection());
    options.addAll(MatrixOptions.weighting());
    options.add(Flags.value("format", "tsv|jsonl", "The output's format (default: tsv)."));
    options.addAll(SetOptions.options());
    return options;
  }

  @Override
  public String examples() {
    return """
    # whether some peaks are rich in lambda's operator
    strandseek enrich -M data/operators.fa data/peaks.fa
    # against pieces of the genome instead of shuffles
    strandseek enrich -M data/operators.fa --control data/lambda.fa data/peaks.fa
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    boolean json =
        arguments.format(RankingFormat.values(), RankingFormat.TSV) == RankingFormat.JSONL;
    List<Matrix> matrices = MatrixOptions.matrices(call, call::source);
    MotifEnrichment.Builder builder =
        UsageException.checked(
            () ->
                MotifEnrichment.builder(matrices)
                    .pseudocount(MatrixOptions.pseudocount(arguments))
                    .eValue(SetOptions.eValue(arguments))
                    .seed(SetOptions.seed(arguments)));
    SetOptions sets = new SetOptions(call);
    OutputStream out = call.output();
    Optional<OutputStream> report = sets.output("report");

    SequenceSet sequences = sets.sequences();
    Optional<SequenceSet> control = sets.control();
    builder.background(MatrixOptions.background(call, call::source, sequences::background));
    MotifEnrichment enrichment = UsageException.checked(builder::build);
    List<Enrichment> results =
        control.isPresent()
            ? enrichment.rank(sequences, control.get(), call.execution())
            : enrichment.rank(sequences, call.execution());
    call.count("matrices", matrices.size());
    sets.conclude(results.size(), sequences);

    SetOptions.writeAll(
        results, new RowTable<>(new EnrichmentLayout(), out, arguments.tableStyle(json)));
    if (report.isPresent()) {
      new MotifPage(call.commandLine(), sequences).writeEnriched(results, matrices, report.get());
    }
  }
}
