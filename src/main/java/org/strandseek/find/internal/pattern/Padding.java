package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.strandseek.find.internal.pattern.TableRow.Parting;
import org.strandseek.seq.internal.Symbols;

/** How a table that was lined up for the eye becomes one whose columns line up. */
enum Padding {
  /** An empty cell is a cell. */
  NONE,
  /** Runs of tabs only fill space. */
  RUNS,
  /** So do they, and all the words before a row's sequence are its name. */
  WORDS;

  /** The first that makes the rows alike, or at least puts their sequences in one column. */
  static Padding of(List<TableRow> sample, Symbols symbols) {
    for (TableRow row : sample) {
      if (mayBePadded(row, sample.get(0), sample.get(sample.size() - 1))) {
        return choose(sample, symbols);
      }
    }
    return NONE;
  }

  private static Padding choose(List<TableRow> sample, Symbols symbols) {
    List<TableRow> rows = sample.stream().filter(row -> !row.comment()).toList();
    List<TableRow> data = rows.stream().filter(row -> firstSequence(row, symbols) >= 0).toList();
    if (data.isEmpty()) {
      return NONE;
    }
    List<TableRow> withHeader = new ArrayList<>(data);
    TableRow above = rows.get(Math.max(0, rows.indexOf(data.get(0)) - 1));
    if (above.parting() == Parting.TABS && filled(above).size() > 1) {
      withHeader.add(above);
    }
    if (RUNS.agree(withHeader, TableRow::width, symbols)) {
      boolean even =
          NONE.agree(withHeader, TableRow::width, symbols)
              && NONE.agree(withHeader, row -> row.cells().lastIndexOf(""), symbols);
      if (!even && RUNS.agree(data, row -> firstSequence(row, symbols), symbols)) {
        return RUNS;
      }
    } else if (withHeader.size() > data.size()
        && !above.cells().contains("")
        && data.stream().allMatch(row -> row.width() <= above.width())) {
      // The header has a heading for each empty cell.
      return NONE;
    }
    for (Padding padding : values()) {
      if (padding.agree(data, row -> firstSequence(row, symbols), symbols)) {
        return padding;
      }
    }
    return NONE;
  }

  private static boolean mayBePadded(TableRow row, TableRow first, TableRow last) {
    return row.spaced()
        ? row.width() > 2 && (row.width() != first.width() || row.width() != last.width())
        : row.parting() == Parting.TABS && row.cells().contains("");
  }

  private boolean agree(List<TableRow> rows, ToIntFunction<TableRow> measure, Symbols symbols) {
    return rows.stream().map(row -> align(row, symbols)).mapToInt(measure).distinct().count() == 1;
  }

  TableRow align(TableRow row, Symbols symbols) {
    if (this == NONE) {
      return row;
    }
    List<String> cells = filled(row);
    int sequence = this == WORDS && row.spaced() ? firstSequence(row, symbols) : -1;
    if (sequence > 1
        && cells.subList(0, sequence).stream().allMatch(cell -> isWord(cell, symbols))) {
      cells.set(0, String.join(" ", cells.subList(0, sequence)));
      cells.subList(1, sequence).clear();
    }
    return row.with(cells);
  }

  /** Neither codons nor a shorter sequence, which a name must not swallow. */
  private static boolean isWord(String cell, Symbols symbols) {
    return !cell.contains(" ")
        && (cell.length() < 4 || !Look.of(cell, symbols).isAtLeast(Look.SITE));
  }

  private static List<String> filled(TableRow row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.removeIf(String::isEmpty);
    return cells;
  }

  /** The first cell with the best look, if that is a sequence's; else -1. */
  private static int firstSequence(TableRow row, Symbols symbols) {
    int first = -1;
    Look best = Look.WORD;
    for (int column = 0; column < row.width(); column++) {
      Look look = Look.of(row.cell(column), symbols);
      if (!best.isAtLeast(look) && !ColumnHeading.of(row.cell(column)).isKnown()) {
        first = column;
        best = look;
      }
    }
    return first;
  }
}
