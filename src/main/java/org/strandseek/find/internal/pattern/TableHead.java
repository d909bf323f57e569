package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strandseek.find.TableColumns;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * Where a table's titles and header end and its data begin.
 *
 * @param firstData the index of the first row that is neither
 * @param likely the columns in which its most sequence-like row has sequences
 */
record TableHead(Optional<TableRow> header, int firstData, List<Integer> likely) {
  /** How many rows may stand above the header. */
  private static final int MOST_TITLES = 50;

  static TableHead of(List<TableRow> rows, TableColumns chosen, Symbols symbols) {
    List<Integer> likely = likelyColumns(rows, symbols);
    List<String> named = new ArrayList<>(chosen.sequences());
    chosen.name().ifPresent(named::add);
    for (int index = 0; index < rows.size(); index++) {
      for (String name : named) {
        if (number(name).isEmpty()
            && rows.get(index).cells().stream()
                .anyMatch(cell -> ColumnHeading.of(cell).isCalled(name))) {
          return new TableHead(Optional.of(rows.get(index)), index + 1, likely);
        }
      }
    }
    List<Integer> numbered =
        chosen.sequences().stream().flatMap(name -> number(name).stream()).toList();
    return infer(rows, numbered.isEmpty() ? likely : numbered, symbols);
  }

  /** The index of the column that a user has named by its number. */
  static Optional<Integer> number(String name) {
    return name.matches("[1-9]\\d{0,5}")
        ? Optional.of(Integer.parseInt(name) - 1)
        : Optional.empty();
  }

  /** By the last row with the best look, since titles, which may have it too, come first. */
  private static List<Integer> likelyColumns(List<TableRow> rows, Symbols symbols) {
    Look best = Look.LABEL;
    List<Integer> columns = List.of();
    for (int index = rows.size() - 1; index >= 0 && best != Look.OLIGO; index--) {
      TableRow row = rows.get(index);
      List<Look> looks = row.cells().stream().map(cell -> Look.of(cell, symbols)).toList();
      Look top = looks.stream().max(Look::compareTo).orElse(Look.TEXT);
      if (!row.comment() && top.compareTo(best) > 0) {
        best = top;
        Look least = top == Look.OLIGO ? Look.SITE : top;
        columns =
            IntStream.range(0, looks.size())
                .filter(i -> looks.get(i).isAtLeast(least))
                .boxed()
                .toList();
      }
    }
    return columns;
  }

  private static TableHead infer(List<TableRow> rows, List<Integer> columns, Symbols symbols) {
    int header = -1;
    int valid = -1;
    int sure = 0;
    for (; sure < rows.size(); sure++) {
      TableRow row = rows.get(sure);
      if (sure < MOST_TITLES && isHeader(rows, sure, columns, symbols)) {
        header = sure;
        valid = -1;
      } else if (!row.comment()) {
        Look look = bestLook(row, columns, symbols);
        valid = valid < 0 && look.isAtLeast(Look.CODE) ? sure : valid;
        if (look.isAtLeast(Look.MISTYPED) || (header >= 0 && valid >= 0)) {
          break;
        }
      }
    }
    if (header < 0) {
      return new TableHead(Optional.empty(), valid < 0 ? rows.size() : valid, columns);
    }
    // Words that are parted by blanks may not stand over their columns.
    TableRow headings = rows.get(header);
    TableRow below = rows.get(valid < 0 ? header : valid);
    boolean linesUp = !headings.spaced() || headings.width() <= below.width();
    return new TableHead(
        Optional.of(linesUp ? headings : mended(headings, below)), header + 1, columns);
  }

  /** Joins what only adds to the word before, as in "Primer name" and "Sequence (5'-3')". */
  private static TableRow mended(TableRow header, TableRow below) {
    List<String> cells = new ArrayList<>();
    for (String word : header.cells()) {
      int last = cells.size() - 1;
      if (last >= 0 && continues(ColumnHeading.of(cells.get(last)), ColumnHeading.of(word))) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    return header.with(
        cells.size() == below.width() ? cells : Collections.nCopies(header.width(), ""));
  }

  private static boolean continues(ColumnHeading before, ColumnHeading word) {
    return !before.namesNames()
        && (word.namesNames()
            || word.text().startsWith("(")
            || (before.namesSequences() && (word.isBare() || word.isCalled("primer"))));
  }

  private static Look bestLook(TableRow row, List<Integer> columns, Symbols symbols) {
    return columns.stream()
        .map(column -> Look.of(row.cell(column), symbols))
        .max(Look::compareTo)
        .orElse(Look.TEXT);
  }

  private static boolean isHeader(
      List<TableRow> rows, int index, List<Integer> columns, Symbols symbols) {
    TableRow row = rows.get(index);
    TableRow next = rows.get(Math.min(index + 1, rows.size() - 1));
    if (row.isRule() || (row.comment() && !isShapedLike(row, next))) {
      return false;
    }
    List<ColumnHeading> headings = row.cells().stream().map(ColumnHeading::of).toList();
    boolean named = headings.stream().anyMatch(TableHead::headsNames);
    // Its words may be more than the columns, and so stand elsewhere.
    boolean found =
        row.spaced() && named && headings.stream().anyMatch(ColumnHeading::namesSequences);
    for (int column : columns) {
      String cell = row.cell(column);
      ColumnHeading heading = ColumnHeading.of(cell);
      Look look = Look.of(cell, symbols);
      if (look.isAtLeast(Look.SITE)) {
        if (heading.isKnown()
            && heading.namesSequences()
            && (named || isHeadingAlone(cell, rows, symbols))) {
          return true;
        }
        // Any heading in upper case may look like a peptide, but few look like DNA.
        if (symbols.alphabet() == Alphabet.DNA) {
          return false;
        }
      } else if (look == Look.MISTYPED) {
        found |= heading.isKnown();
      } else {
        boolean word = !look.isAtLeast(Look.CODE) || heading.isKnown();
        found |= (word && heading.namesSequences()) || (named && !cell.isEmpty());
      }
    }
    return found;
  }

  /** A remark is a header only right above a row that it fits. */
  private static boolean isShapedLike(TableRow remark, TableRow next) {
    return !next.comment()
        && (remark.spaced() ? remark.width() == next.width() : remark.width() >= next.width());
  }

  /** As "Oligo ID" does, and the name id1 does not. */
  private static boolean headsNames(ColumnHeading heading) {
    return heading.isKnown()
        && heading.namesNames()
        && heading.text().chars().noneMatch(Character::isDigit);
  }

  /** Tag and PEPTIDE are more likely headings than patterns; TAG and a lone PEPTIDE are not. */
  private static boolean isHeadingAlone(String cell, List<TableRow> rows, Symbols symbols) {
    return rows.size() > 1
        && (symbols.alphabet() == Alphabet.PROTEIN ? cell.length() > 4 : Look.isCapitalised(cell));
  }
}
