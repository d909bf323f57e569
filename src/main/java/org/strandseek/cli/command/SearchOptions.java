package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.find.Motifs;
import org.strandseek.find.TableColumns;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.pattern.Notation;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;

/** The options that say what to search for, which the commands on the search engine share. */
final class SearchOptions {
  /** Finds a file by its name. */
  interface FileNames {
    Source open(String name) throws IOException;
  }

  private SearchOptions() {}

  static List<Option> patterns() {
    return List.of(
        Flags.value(
            "p,pattern",
            "SEQ",
            "A pattern, or several between commas: IUPAC codes, [AG], spacers as N{15,19}, or"
                + " PROSITE. Repeatable."),
        Flags.value(
            "f,pattern-file",
            "FILE",
            "Patterns as FASTA, one a line, or a table of names and sequences, also as .xlsx."
                + " Repeatable."));
  }

  static List<Option> columns() {
    return List.of(
        Flags.value(
            "sequence-column",
            "COLUMN",
            "The table's column of sequences, by heading or number; several between commas."),
        Flags.value("name-column", "COLUMN", "The table's column of names."));
  }

  static Option ignoreGaps() {
    return Flags.flag(
        "ignore-gaps", "Read across the gaps of an alignment. Coordinates still count them.");
  }

  /** Takes the option that names the tables. */
  static TableColumns columns(Arguments arguments, String tables) {
    arguments.require("sequence-column", tables);
    arguments.require("name-column", tables);
    List<String> sequences = new ArrayList<>();
    for (String list : arguments.all("sequence-column")) {
      sequences.addAll(Notation.items(list));
    }
    return new TableColumns(sequences, arguments.text("name-column"));
  }

  static List<Option> errors() {
    return List.of(
        Flags.value("m,mismatches", "N", "Allow N substitutions."),
        Flags.value("k,edits", "N", "Allow N substitutions, insertions and deletions."));
  }

  static List<Option> topology() {
    return List.of(
        Flags.flag(
            "circular", "Take every record as circular, so that a match may span its origin."),
        Flags.flag(
            "linear",
            "Take every record as linear, even if its GenBank LOCUS line says circular."));
  }

  /**
   * Patterns, errors, strands, topology, alphabet and translation: all that {@link #builder} reads.
   */
  static List<Option> all() {
    List<Option> options = new ArrayList<>(patterns());
    options.addAll(columns());
    options.addAll(errors());
    options.add(Flags.strand());
    options.addAll(topology());
    options.add(ignoreGaps());
    options.addAll(Flags.alphabet());
    options.add(
        Flags.flag("translate", "Take the patterns as peptides and search the six frames of DNA."));
    options.add(
        Flags.value(
            "genetic-code", "N", "NCBI's number of the code to translate by (default: 1)."));
    return options;
  }

  static Alphabet alphabet(Arguments arguments) {
    return arguments.choice("alphabet", Alphabet.values(), Alphabet.DNA);
  }

  /** The alphabet of the patterns, which under --translate is not the text's. */
  static Alphabet patternAlphabet(Arguments arguments) {
    return arguments.has("translate") ? Alphabet.PROTEIN : alphabet(arguments);
  }

  /** What positions count. */
  static String unit(Arguments arguments) {
    return switch (alphabet(arguments)) {
      case DNA -> "bp";
      case PROTEIN -> "aa";
      case TEXT -> "bytes";
    };
  }

  static Strands strands(Arguments arguments) {
    return arguments.choice("strand", Strands.values(), Strands.BOTH);
  }

  static Topology topology(Arguments arguments) {
    arguments.exclude("circular", "linear");
    return arguments.has("circular")
        ? Topology.CIRCULAR
        : arguments.has("linear") ? Topology.LINEAR : Topology.AS_DECLARED;
  }

  /** The errors allowed, of either kind. */
  static int errors(Arguments arguments) {
    arguments.exclude("mismatches", "edits");
    return arguments.integer(arguments.has("edits") ? "edits" : "mismatches", 0, 0);
  }

  static Finder.Builder builder(Arguments arguments, List<Motif> motifs) {
    arguments.require("genetic-code", "translate");
    int errors = errors(arguments);
    Finder.Builder builder =
        Finder.builder(motifs)
            .alphabet(alphabet(arguments))
            .strands(strands(arguments))
            .topology(topology(arguments));
    if (arguments.has("edits")) {
      builder.edits(errors);
    } else {
      builder.mismatches(errors);
    }
    if (arguments.has("ignore-gaps")) {
      builder.ignoreGaps();
    }
    if (arguments.has("ignore-case")) {
      builder.ignoreCase();
    }
    if (arguments.has("translate")) {
      builder.translate(arguments.integer("genetic-code", 1, 1));
    }
    return builder;
  }

  /** In the order of the command line. */
  static List<Motif> motifs(Invocation call, FileNames files) throws IOException {
    Arguments arguments = call.arguments();
    Alphabet alphabet = patternAlphabet(arguments);
    TableColumns columns = columns(arguments, "pattern-file");
    List<Motif> motifs = new ArrayList<>();
    for (Option option : arguments.given()) {
      if (option.getLongOpt().equals("pattern")) {
        motifs.addAll(UsageException.checked(() -> Motifs.parseList(option.getValue(), alphabet)));
      } else if (option.getLongOpt().equals("pattern-file")) {
        motifs.addAll(
            Motifs.read(
                files.open(option.getValue()), alphabet, columns, call::warn, call::explain));
      }
    }
    if (motifs.isEmpty()) {
      throw new UsageException("give a pattern with -p SEQ, or a file of them with -f FILE");
    }
    return motifs;
  }

  static Finder build(Finder.Builder builder, Invocation call) {
    Finder finder = UsageException.checked(builder::build);
    for (String line : finder.plan()) {
      call.explain("plan: " + line);
    }
    return finder;
  }

  static void count(Invocation call, Totals totals, String results) {
    call.count("records", totals.records());
    call.count("letters", totals.letters());
    call.count(results, totals.results());
    call.explain(
        results
            + ": "
            + totals.results()
            + "; records: "
            + totals.records()
            + "; letters: "
            + totals.letters()
            + "; threads: "
            + call.execution().threads());
  }
}
