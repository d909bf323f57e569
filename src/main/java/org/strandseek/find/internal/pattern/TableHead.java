package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.find.TableColumns;
import org.strandseek.seq.internal.Symbols;

/**
 * Where a table's titles and header end and its data begin.
 *
 * @param firstData the index of the first row that is neither
 * @param likely the columns in which its most sequence-like row has sequences
 */
record TableHead(Optional<TableRow> header, int firstData, List<Integer> likely) {
  static TableHead of(List<TableRow> rows, TableColumns chosen, Symbols symbols) {
    List<Integer> likely = likelyColumns(rows, symbols);
    List<String> named = new ArrayList<>(chosen.sequences());
    if (chosen.name().isPresent()) {
      named.add(chosen.name().get());
    }
    for (int index = 0; index < rows.size() && !named.isEmpty(); index++) {
      if (hasHeading(rows.get(index), named)) {
        return new TableHead(Optional.of(rows.get(index)), index + 1, likely);
      }
    }
    List<Integer> numbered = new ArrayList<>();
    for (String name : chosen.sequences()) {
      number(name).ifPresent(numbered::add);
    }
    return infer(rows, numbered.isEmpty() ? likely : numbered, symbols);
  }

  /** The index of the column that a user has named by its number. */
  static Optional<Integer> number(String name) {
    return name.matches("[1-9]\\d{0,5}")
        ? Optional.of(Integer.parseInt(name) - 1)
        : Optional.empty();
  }

  private static boolean hasHeading(TableRow row, List<String> named) {
    return named.stream()
        .filter(name -> number(name).isEmpty())
        .anyMatch(
            name -> row.cells().stream().anyMatch(cell -> ColumnHeading.of(cell).isCalled(name)));
  }

  /** By the last row with the best look, since titles, which may have it too, come first. */
  private static List<Integer> likelyColumns(List<TableRow> rows, Symbols symbols) {
    Look best = Look.LABEL;
    List<Integer> columns = new ArrayList<>();
    for (int index = rows.size() - 1; index >= 0 && best != Look.OLIGO; index--) {
      TableRow row = rows.get(index);
      Look top = Look.TEXT;
      for (String cell : row.cells()) {
        top = top.max(Look.of(cell, symbols));
      }
      if (!row.comment() && !best.isAtLeast(top)) {
        best = top;
        columns.clear();
        for (int column = 0; column < row.width(); column++) {
          if (Look.of(row.cell(column), symbols).isAtLeast(top == Look.OLIGO ? Look.SITE : top)) {
            columns.add(column);
          }
        }
      }
    }
    return columns;
  }

  /**
   * Of the rows above the first that is surely data, the header is the last with the most headings.
   */
  private static TableHead infer(List<TableRow> rows, List<Integer> columns, Symbols symbols) {
    HeaderRows headers = new HeaderRows(columns, symbols);
    Optional<TableRow> header = Optional.empty();
    int firstData = rows.size();
    for (int index = 0; index < rows.size(); index++) {
      TableRow row = rows.get(index);
      TableRow next = rows.get(Math.min(index + 1, rows.size() - 1));
      if (headers.isHeader(row, next)
          && (header.isEmpty() || HeaderRows.known(row) >= HeaderRows.known(header.get()))) {
        header = Optional.of(headers.linedUp(row, next));
        firstData = index + 1;
      } else if (!row.comment()) {
        Look look = Look.TEXT;
        for (int column : columns) {
          look = look.max(Look.of(row.cell(column), symbols));
        }
        // A word of a title above a table of tabs may be valid by chance.
        boolean prose = row.spaced() && !next.spaced() && row.width() != next.width();
        boolean valid = look.isAtLeast(prose ? Look.MISTYPED : Look.CODE);
        firstData = valid ? Math.min(firstData, index) : firstData;
        if (look.isAtLeast(Look.MISTYPED) || (valid && header.isPresent())) {
          break;
        }
      }
    }
    return new TableHead(header, firstData, columns);
  }
}
