package org.strandseek.find.internal.pattern;

import java.util.List;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.internal.Symbols;

/**
 * Holds each row against the layout that the first rows gave. A row that puts it in doubt gets an
 * IllegalArgumentException, with the option that settles it.
 */
final class RowChecks {
  /** No word that is valid by chance is this long. */
  private static final int LONGEST_WORD = 11;

  private static final int PRIMER = 15;

  private final TableLayout layout;
  private final Symbols symbols;
  private final long firstLine;
  private final boolean namesHaveWords;

  /** For each column, the look at which a cell shows that it was wrongly left out. */
  private final Look[] stray;

  private final boolean[] watched;

  /** Takes the line of the first row if no header stands above it, else 0. */
  RowChecks(TableLayout layout, Symbols symbols, long firstLine) {
    this.layout = layout;
    this.symbols = symbols;
    this.firstLine = firstLine;
    namesHaveWords =
        layout.all().get(0).look() != Look.OLIGO
            && String.join("", layout.all().get(0).cells()).contains(" ");
    stray = new Look[layout.all().size()];
    watched = new boolean[stray.length];
    boolean bare = layout.sequences().get(0).heading().isBare();
    for (SampledColumn column : layout.all()) {
      ColumnHeading heading = column.heading();
      stray[column.index()] = column.cells().isEmpty() ? Look.SITE : Look.OLIGO;
      watched[column.index()] =
          !layout.sequences().contains(column)
              && (heading.text().isEmpty()
                  || (!bare && column.cells().isEmpty() && heading.namesSequences()));
    }
  }

  void check(TableRow row) {
    for (SampledColumn column : layout.sequences()) {
      String cell = row.cell(column.index());
      if (row.spaced() && cell.indexOf(' ') == 3 && !isEven(row)) {
        throw new IllegalArgumentException(
            "blanks part both the columns and the codons of "
                + Utf8.quote(cell)
                + ", and the rows differ in their columns; part the columns by tabs");
      }
      if (cell.length() <= LONGEST_WORD && !Look.isVacant(cell) && mayBeWord(cell, row, column)) {
        throw new IllegalArgumentException(
            Utf8.quote(cell)
                + " could be a word or a pattern; --sequence-column "
                + (column.index() + 1)
                + " reads it as a pattern, and "
                + (row.line() == firstLine
                    ? "--sequence-column " + Utf8.quote(cell) + " as a heading"
                    : "a # before the line skips it"));
      }
    }
    for (int index = 0; index < row.width(); index++) {
      if ((index >= watched.length || watched[index]) && isStray(row, index)) {
        throw new IllegalArgumentException(
            "column "
                + (index + 1)
                + " has the sequence "
                + Utf8.quote(row.cell(index))
                + ", unlike the rows around it; choose the columns with --sequence-column");
      }
    }
  }

  /**
   * Whether a row has all columns, so that its codons have swallowed none, as a gene CAT or a PAM.
   */
  private boolean isEven(TableRow row) {
    return row.width() == stray.length && !namesHaveWords;
  }

  private boolean isStray(TableRow row, int index) {
    String cell = row.cell(index);
    Look least = index < stray.length ? stray[index] : Look.SITE;
    return cell.length() >= (least == Look.OLIGO ? 8 : 2)
        && 2 * Look.countBases(cell) >= cell.length()
        && !cell.equals(row.cell(layout.sequences().get(0).index()))
        && Look.of(cell, symbols).isAtLeast(least);
  }

  private boolean mayBeWord(String cell, TableRow row, SampledColumn column) {
    Look look = Look.of(cell, symbols);
    boolean first = row.line() == firstLine;
    if (!column.look().isAtLeast(Look.SITE) || (look.isAtLeast(Look.MISTYPED) && !first)) {
      return false;
    }
    return switch (look) {
      case LABEL -> true;
      case CODE -> cell.length() > 1 && (row.width() == 1 || Look.countBases(cell) == 0);
      case WORD -> standsOut(cell, row, column.cells());
      case SITE -> ColumnHeading.of(cell).isKnown() && standsOut(cell, row, column.cells());
      case TEXT, MISTYPED, OLIGO -> false;
    };
  }

  /** Short among primers, or on top and in another case; and with no numbered name beside it. */
  private boolean standsOut(String cell, TableRow row, List<String> cells) {
    List<String> others = cells.stream().filter(other -> !other.equals(cell)).toList();
    boolean numbered =
        row.cells().stream().anyMatch(other -> other.chars().anyMatch(Character::isDigit));
    return !others.isEmpty()
        && !numbered
        && (others.stream().allMatch(other -> other.length() >= PRIMER)
            || (row.line() == firstLine
                && !Look.isUpperCase(cell)
                && others.stream().allMatch(Look::isUpperCase)));
  }
}
