package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/**
 * Where a pattern table keeps its names and sequences. A heading decides if there is one; else the
 * content does, and only if it leaves no doubt.
 */
final class TableLayout {
  /** How many rows of title may stand above the header. */
  private static final int MOST_TITLES = 20;

  private static final Set<String> SEQUENCE_WORDS =
      Set.of("seq", "seqs", "sequence", "sequences", "sequenz");

  /** These head sequences in some tables and names in others, so the cells below must agree. */
  private static final Set<String> KIND_WORDS =
      Set.of(
          "pattern", "motif", "primer", "oligo", "barcode", "adapter", "probe", "guide", "spacer",
          "peptide", "site", "kmer", "forward", "fwd", "fw", "left", "reverse", "rev", "rv",
          "right");

  private static final Set<String> FORWARD_WORDS = Set.of("forward", "fwd", "fw", "left", "f");
  private static final Set<String> REVERSE_WORDS = Set.of("reverse", "rev", "rv", "right", "r");
  private static final List<String> NAME_WORDS = List.of("name", "id", "label");

  private final long firstLine;
  private final List<Integer> sequenceColumns;
  private final int nameColumn;

  /** The header's cells, to know it again where tables were joined. */
  private final List<String> header;

  private TableLayout(
      long firstLine, List<Integer> sequenceColumns, int nameColumn, List<String> header) {
    this.firstLine = firstLine;
    this.sequenceColumns = sequenceColumns;
    this.nameColumn = nameColumn;
    this.header = header;
  }

  boolean isData(TableReader.Row row) {
    return row.line() >= firstLine && !row.comment() && !row.cells().equals(header);
  }

  String name(TableReader.Row row) {
    return row.cell(nameColumn);
  }

  List<String> sequences(TableReader.Row row) {
    List<String> sequences = new ArrayList<>(sequenceColumns.size());
    for (int column : sequenceColumns) {
      sequences.add(MotifRules.bare(row.cell(column)));
    }
    return sequences;
  }

  /** Infers the layout from the first rows; there may be up to {@code most} sequence columns. */
  static TableLayout infer(String file, List<TableReader.Row> rows, Symbols symbols, int most)
      throws InputException {
    TableLayout layout = byHeading(rows, symbols, most);
    if (layout == null) {
      layout = byContent(file, rows, symbols);
    }
    if (layout.sequenceColumns.size() > most) {
      throw new InputException(
          file
              + ": columns "
              + layout.sequenceColumns.stream()
                  .map(column -> String.valueOf(column + 1))
                  .collect(Collectors.joining(" and "))
              + " could each be the sequences; add a header line in which only the right "
              + (most == 1
                  ? "one is called 'sequence'"
                  : "ones are called 'forward' and 'reverse'"));
    }
    return layout;
  }

  private static @Nullable TableLayout byHeading(
      List<TableReader.Row> rows, Symbols symbols, int most) {
    for (int index = 0; index < Math.min(MOST_TITLES, rows.size()); index++) {
      TableReader.Row header = rows.get(index);
      List<TableReader.Row> body = withoutComments(rows.subList(index + 1, rows.size()));
      List<Integer> columns = headed(header, body, symbols, SEQUENCE_WORDS);
      if (columns.size() < most) {
        List<Integer> byKind = headed(header, body, symbols, KIND_WORDS);
        columns =
            byKind.size() > columns.size() && (columns.isEmpty() || byKind.size() == most)
                ? byKind
                : columns;
      }
      List<Integer> forward = headed(header, body, symbols, FORWARD_WORDS);
      List<Integer> reverse = headed(header, body, symbols, REVERSE_WORDS);
      // These two say which is which, also beside a probe.
      if (most == 2 && forward.size() == 1 && reverse.size() == 1 && !forward.equals(reverse)) {
        columns = new ArrayList<>(List.of(forward.get(0), reverse.get(0)));
      }
      if (!columns.isEmpty()) {
        if (columns.size() == 2
            && most == 2
            && !Collections.disjoint(words(header.cell(columns.get(0))), REVERSE_WORDS)) {
          Collections.reverse(columns);
        }
        return new TableLayout(
            header.line() + 1, columns, nameColumn(header.cells(), body, columns), header.cells());
      }
      // No header can follow a row of data.
      if (!header.comment()
          && header.cells().stream().anyMatch(cell -> resemblesSequence(cell, symbols))) {
        return null;
      }
    }
    return null;
  }

  /** The columns that have one of some words in their heading and sequences below. */
  private static List<Integer> headed(
      TableReader.Row header, List<TableReader.Row> body, Symbols symbols, Set<String> headings) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      List<String> words = words(header.cell(column));
      boolean named =
          words.stream()
              .anyMatch(
                  word ->
                      headings.contains(word) || headings.contains(word.replaceFirst("s$", "")));
      if (named
          && Collections.disjoint(words, NAME_WORDS)
          && !body.isEmpty()
          && (resemblesSequence(body.get(0).cell(column), symbols)
              || holdsSequences(body, column, symbols))) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static TableLayout byContent(String file, List<TableReader.Row> all, Symbols symbols)
      throws InputException {
    List<TableReader.Row> rows = withoutComments(all);
    int first = 0;
    while (first < rows.size() && !isFirstData(rows.get(first), symbols)) {
      first++;
    }
    List<TableReader.Row> body = rows.subList(first, rows.size());
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < width(body); column++) {
      if (holdsSequences(body, column, symbols)) {
        columns.add(column);
      }
    }
    // A column of single letters, as pools A and B are, is no rival to one of real patterns.
    List<Integer> longer =
        columns.stream()
            .filter(column -> body.stream().anyMatch(row -> row.cell(column).length() > 1))
            .toList();
    columns = longer.isEmpty() ? columns : longer;
    if (columns.isEmpty()) {
      // The likeliest column, so that the error can name the line and the letter.
      for (int column = 0; column < width(body) && columns.isEmpty(); column++) {
        if (resemblesSequence(body.get(0).cell(column), symbols)) {
          columns.add(column);
        }
      }
    }
    if (columns.isEmpty() && !rows.isEmpty()) {
      throw new InputException(
          file
              + ": no column holds "
              + (symbols.alphabet() == Alphabet.DNA
                  ? "DNA sequences" + MotifRules.PEPTIDE_ADVICE
                  : "peptides"));
    }
    return new TableLayout(
        body.isEmpty() ? 0 : body.get(0).line(),
        columns,
        nameColumn(List.of(), body, columns),
        List.of());
  }

  /** A title or an unknown header may hold a word that happens to be all IUPAC codes, as "Tm". */
  private static boolean isFirstData(TableReader.Row row, Symbols symbols) {
    for (String cell : row.cells()) {
      boolean oneCase =
          cell.equals(cell.toUpperCase(Locale.ROOT)) || cell.equals(cell.toLowerCase(Locale.ROOT));
      if (resemblesSequence(cell, symbols)
          || (isSequence(cell, symbols) && (row.cells().size() == 1 || oneCase))) {
        return true;
      }
    }
    return false;
  }

  private static int nameColumn(
      List<String> headings, List<TableReader.Row> body, List<Integer> sequenceColumns) {
    for (String word : NAME_WORDS) {
      for (int column = 0; column < headings.size(); column++) {
        if (words(headings.get(column)).contains(word) && !sequenceColumns.contains(column)) {
          return column;
        }
      }
    }
    // The first that has words; else the first that has anything, as a running number.
    int fallback = -1;
    for (int column = width(body) - 1, worded = -1; column >= 0; column--) {
      int at = column;
      if (!sequenceColumns.contains(at) && body.stream().anyMatch(row -> !row.cell(at).isEmpty())) {
        worded =
            body.stream().anyMatch(row -> row.cell(at).chars().anyMatch(Character::isLetter))
                ? at
                : worded;
        fallback = worded >= 0 ? worded : at;
      }
    }
    return fallback;
  }

  private static List<TableReader.Row> withoutComments(List<TableReader.Row> rows) {
    return rows.stream().filter(row -> !row.comment()).toList();
  }

  private static int width(List<TableReader.Row> rows) {
    return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  /** A heading's words, in lower case: "PrimerSeq (5'-3')" has "primer" and "seq". */
  private static List<String> words(String heading) {
    return List.of(
        heading
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT)
            .split("[^a-z0-9]+", -1));
  }

  /**
   * Most cells are enough, or half if they are long, so that a mistyped one gets an error of its
   * own.
   */
  private static boolean holdsSequences(List<TableReader.Row> body, int column, Symbols symbols) {
    List<String> good =
        body.stream()
            .map(row -> row.cell(column))
            .filter(cell -> isSequence(cell, symbols))
            .toList();
    return 2 * good.size() > body.size()
        || (2 * good.size() == body.size()
            && good.stream()
                .anyMatch(cell -> cell.length() >= 15 && resemblesSequence(cell, symbols)));
  }

  private static boolean isSequence(String cell, Symbols symbols) {
    String letters = MotifRules.bare(cell);
    return !letters.isEmpty() && MotifRules.firstWrong(letters, symbols) < 0;
  }

  /** Whether a cell was meant as a sequence, even if it has a wrong letter. */
  private static boolean resemblesSequence(String cell, Symbols symbols) {
    String letters = MotifRules.bare(cell);
    IntPredicate typical =
        symbols.alphabet() == Alphabet.DNA
            ? c -> c < 0x80 && Dna.id((byte) c) != Dna.OTHER
            : c -> c >= 'A' && c <= 'Z';
    return letters.length() >= 4
        && 10 * letters.chars().filter(typical).count() >= 7L * letters.length()
        && !SEQUENCE_WORDS.contains(letters.toLowerCase(Locale.ROOT));
  }
}
