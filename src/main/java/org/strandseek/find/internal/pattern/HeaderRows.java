package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * Tells a header from a title or a row of data.
 *
 * @param columns those that are likely to hold the sequences
 */
record HeaderRows(List<Integer> columns, Symbols symbols) {
  /** Takes the row below it, or itself if it is the last. */
  boolean isHeader(TableRow row, TableRow next) {
    if (row.isRule() || (row.comment() && !isShapedLike(row, next))) {
      return false;
    }
    boolean names = false;
    boolean sequences = false;

    for (String cell : row.cells()) {
      ColumnHeading heading = ColumnHeading.of(cell);
      names |= heading.namesNames() && isPlain(heading);
      sequences |= heading.namesSequences();
    }
    // Words between blanks may be more than the columns, and so stand elsewhere.
    boolean found = row.spaced() && names && sequences;
    for (int column : columns) {
      String cell = row.cell(column);
      ColumnHeading heading = ColumnHeading.of(cell);
      Look look = Look.of(cell, symbols);
      if (!look.isAtLeast(Look.MISTYPED)) {
        boolean word = !look.isAtLeast(Look.CODE) || heading.isKnown();
        found |= (word && heading.namesSequences()) || (names && !cell.isEmpty());
      } else if (heading.isKnown() && heading.namesSequences()) {
        return row.line() != next.line() && (known(row) > 1 || isHeadingAlone(heading));
      } else if (look != Look.MISTYPED && symbols.alphabet() == Alphabet.DNA) {
        // Any heading in upper case may look like a peptide, but few look like DNA.
        return false;
      }
    }
    return found;
  }

  /** How many of a row's cells are common headings. */
  static int known(TableRow row) {
    int known = 0;
    for (String cell : row.cells()) {
      known += isPlain(ColumnHeading.of(cell)) ? 1 : 0;
    }
    return known;
  }

  /** With a number, as id1 and primer2 have, it is rather a name. */
  private static boolean isPlain(ColumnHeading heading) {
    return heading.isKnown()
        && !Character.isDigit(heading.text().charAt(heading.text().length() - 1));
  }

  /** A remark is a header only right above a row that it fits. */
  private static boolean isShapedLike(TableRow remark, TableRow next) {
    return !next.comment()
        && (remark.spaced()
            ? next.spaced() && remark.width() == next.width()
            : remark.width() >= next.width());
  }

  /** Tag, SEQ and PEPTIDE are more likely headings than patterns, and TAG is not. */
  private boolean isHeadingAlone(ColumnHeading heading) {
    return heading.isBare() || heading.text().length() > 4 || Look.isCapitalised(heading.text());
  }

  /**
   * A header with a cell for each column. If it has more words than the row below, some may belong
   * together, as "Primer name" does; and if they cannot be placed, it gets empty cells.
   */
  TableRow linedUp(TableRow header, TableRow below) {
    if (!header.spaced() || header.width() <= below.width()) {
      return header;
    }
    List<String> cells = new ArrayList<>();
    for (String word : header.cells()) {
      int last = cells.size() - 1;
      if (last >= 0 && continues(ColumnHeading.of(cells.get(last)), ColumnHeading.of(word))) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    for (TableRow choice : List.of(header.with(cells), header)) {
      if (columns.stream()
          .anyMatch(column -> ColumnHeading.of(choice.cell(column)).namesSequences())) {
        return choice;
      }
    }
    return header.with(Collections.nCopies(header.width(), ""));
  }

  private static boolean continues(ColumnHeading before, ColumnHeading word) {
    return !before.namesNames()
        && (word.namesNames()
            || word.text().startsWith("(")
            || (before.namesSequences()
                && (word.isBare() || word.isCalled("primer") || word.isCalled("site"))));
  }
}
