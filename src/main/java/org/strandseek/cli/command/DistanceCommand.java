package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.cli.process.Outputs;
import org.strandseek.compare.CostModel;
import org.strandseek.compare.Distance;
import org.strandseek.compare.EditDistance;
import org.strandseek.compare.Pairing;
import org.strandseek.compare.ScoreMatrix;
import org.strandseek.compare.Sequences;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.DistanceWriters;
import org.strandseek.seq.Strands;

/** {@code strandseek distance}. */
public final class DistanceCommand implements Command {
  private enum Format {
    TSV,
    JSONL,
    MATRIX,
    PRETTY
  }

  private enum Mode {
    GLOBAL,
    PREFIX,
    INFIX,
    LOCAL
  }

  @Override
  public String name() {
    return "distance";
  }

  @Override
  public String purpose() {
    return "edit distance, identity and alignment of pairs";
  }

  @Override
  public String usage() {
    return "A [B] [options]";
  }

  @Override
  public String description() {
    return """
    Prints the Levenshtein distance and the identity for each pair of records; with one file, all
    against all. An insertion is a letter of A that B lacks, a deletion one of B that A lacks.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(
            List.of(
                Flags.value(
                    "mode",
                    "global|prefix|infix|local",
                    "Align all of A with all of B (default), its best prefix or its best part; or,"
                        + " by a score matrix, the best part of each."),
                Flags.value(
                    "strand",
                    "plus|both|minus",
                    "Take A as given (default), on the closer strand, or as its reverse complement."
                        + " Adds the column 'strand'."),
                Flags.value("k,max-distance", "N", "Stop at N and report '>N'."),
                Flags.flag("cigar", "Fill the CIGAR column."),
                Flags.flag("no-substitutions", "Allow insertions and deletions only."),
                Flags.value(
                    "substitution-cost", "COST", "The cost of a substitution (default: 1)."),
                Flags.value("insertion-cost", "COST", "The cost of an insertion (default: 1)."),
                Flags.value("deletion-cost", "COST", "The cost of a deletion (default: 1)."),
                Flags.value(
                    "matrix",
                    "NUC.4.4|BLOSUM62|FILE",
                    "Maximise a score by this matrix instead (default in local mode: by the"
                        + " alphabet)."),
                Flags.value(
                    "gap-open",
                    "COST",
                    "The cost of a gap's first letter (default with a matrix: 10)."),
                Flags.value(
                    "gap-extend",
                    "COST",
                    "The cost of each further one (default: 1, or 0.5 with a matrix).")));
    options.addAll(
        PairOptions.options("Every record of A with every one of B (default), or in order."));
    options.add(
        Flags.value(
            "format",
            "tsv|jsonl|matrix|pretty",
            "A table (default: tsv), a matrix of A by B, or alignments for reading."));
    options.add(Flags.noHeader());
    return options;
  }

  @Override
  public String examples() {
    return """
    # two short sequences, aligned
    strandseek distance --literal GATTACA GCATGCT --format pretty
    # where each read fits a genome best, if within five edits
    strandseek distance data/lambda_1.fq data/lambda.fa --mode infix -k 5 --cigar
    # the best local alignment on either strand, scored as by EMBOSS water
    strandseek distance --literal CCTGTAATCGG AAGATTACATT --mode local --strand both --cigar
    # a protein alignment's score, as EMBOSS needle gives it with end gaps charged
    strandseek distance --literal --alphabet protein --matrix BLOSUM62 HEAGAWGHEE PAWHEAE
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    Format format = arguments.format(Format.values(), Format.TSV);
    Pairing pairing = PairOptions.pairing(arguments);
    if (arguments.operands().size() > 2) {
      throw new UsageException("distance takes one or two files, or two sequences with --literal");
    }
    if (pairing == Pairing.ZIP && (format == Format.MATRIX || arguments.operands().size() < 2)) {
      throw new UsageException("--pairs zip needs two files, and gives no matrix");
    }
    if (format == Format.MATRIX && arguments.has("cigar")) {
      throw new UsageException("a matrix has no room for --cigar");
    }
    Mode mode = arguments.choice("mode", Mode.values(), Mode.GLOBAL);
    ScoreMatrix matrix = matrix(call, mode);
    int limit = arguments.integer("max-distance", 0, -1);
    Strands strands = arguments.choice("strand", Strands.values(), Strands.PLUS);
    EditDistance distance =
        UsageException.checked(
            () -> {
              EditDistance plain =
                  inMode(mode, costs(arguments, matrix))
                      .withStrands(
                          JoinedRecords.strandsOf(SearchOptions.alphabet(arguments), strands));
              EditDistance limited = limit < 0 ? plain : plain.withLimit(limit);
              return arguments.has("cigar") || format == Format.PRETTY
                  ? limited.withCigar()
                  : limited;
            });
    List<Source> sources = PairOptions.sources(call);
    OutputStream out = call.output();
    List<Sequences> all = PairOptions.read(call, sources);
    Sequences a = all.get(0);
    Sequences b = all.get(all.size() - 1);
    // Within one file each pair stands once, unless its two orders can differ.
    if (all.size() == 1 && distance.isSymmetric() && format != Format.MATRIX) {
      pairing = Pairing.LATER;
      if (a.size() == 1) {
        call.warn(sources.get(0).name() + " has one record, so there is no pair");
      }
    }
    DistanceWriters writers =
        new DistanceWriters(out, a, b, matrix != null, limit, extras(arguments, mode));
    Receiver<Distance> writer =
        switch (format) {
          case TSV, JSONL -> writers.table(arguments.tableStyle(format == Format.JSONL));
          case MATRIX -> writers.matrix(arguments.tableStyle(false));
          case PRETTY -> writers.pretty(call.colours());
        };
    call.count("pairs", distance.between(a, b, pairing, call.execution(), writer));
  }

  private static EditDistance inMode(Mode mode, CostModel costs) {
    return switch (mode) {
      case GLOBAL -> EditDistance.of(costs);
      case PREFIX -> EditDistance.of(costs).withMode(EditDistance.Mode.PREFIX);
      case INFIX -> EditDistance.of(costs).withMode(EditDistance.Mode.INFIX);
      case LOCAL -> EditDistance.local(costs);
    };
  }

  private static Set<DistanceWriters.Extra> extras(Arguments arguments, Mode mode) {
    Set<DistanceWriters.Extra> extras = EnumSet.noneOf(DistanceWriters.Extra.class);
    if (mode == Mode.LOCAL) {
      extras.add(DistanceWriters.Extra.PART_OF_A);
    }
    if (arguments.has("strand")) {
      extras.add(DistanceWriters.Extra.STRAND);
    }
    return extras;
  }

  /** The matrices of EMBOSS water. */
  private static ScoreMatrix localMatrix(Arguments arguments) {
    for (String option :
        List.of("no-substitutions", "substitution-cost", "insertion-cost", "deletion-cost")) {
      if (arguments.has(option)) {
        throw new UsageException("--mode local scores by a --matrix, so it takes no --" + option);
      }
    }
    return switch (SearchOptions.alphabet(arguments)) {
      case DNA -> ScoreMatrix.nuc44();
      case PROTEIN -> ScoreMatrix.blosum62();
      case TEXT -> throw new UsageException("--mode local needs a --matrix for text");
    };
  }

  private static @Nullable ScoreMatrix matrix(Invocation call, Mode mode) throws IOException {
    Optional<String> name = call.arguments().text("matrix");
    if (name.isEmpty()) {
      return mode == Mode.LOCAL ? localMatrix(call.arguments()) : null;
    }
    return switch (name.get().toUpperCase(Locale.ROOT)) {
      case "NUC.4.4", "EDNAFULL" -> ScoreMatrix.nuc44();
      case "BLOSUM62" -> ScoreMatrix.blosum62();
      default -> {
        if (!name.get().equals("-") && Files.notExists(Outputs.path(name.get()))) {
          throw new InputException(
              name.get() + ": no such file; the built-in matrices are NUC.4.4 and BLOSUM62");
        }
        yield ScoreMatrix.read(call.source(name.get()));
      }
    };
  }

  private static CostModel costs(Arguments arguments, @Nullable ScoreMatrix matrix) {
    arguments.exclude(
        "no-substitutions",
        "substitution-cost",
        "insertion-cost",
        "deletion-cost",
        "matrix",
        "gap-open",
        "gap-extend");
    arguments.exclude("matrix", "substitution-cost", "insertion-cost", "deletion-cost");
    arguments.exclude("gap-open", "insertion-cost", "deletion-cost");
    if (matrix != null) {
      return CostModel.scored(
          matrix, cost(arguments, "gap-open", 10), cost(arguments, "gap-extend", 0.5));
    }
    arguments.require("gap-extend", "gap-open");
    double substitution = cost(arguments, "substitution-cost", 1);
    if (arguments.has("gap-open")) {
      return CostModel.affine(
          substitution, cost(arguments, "gap-open", 1), cost(arguments, "gap-extend", 1));
    }
    return arguments.has("no-substitutions")
        ? CostModel.withoutSubstitutions()
        : CostModel.weighted(
            substitution,
            cost(arguments, "insertion-cost", 1),
            cost(arguments, "deletion-cost", 1));
  }

  private static double cost(Arguments arguments, String name, double otherwise) {
    return arguments.has(name) ? arguments.decimals(name, 1)[0] : otherwise;
  }
}
