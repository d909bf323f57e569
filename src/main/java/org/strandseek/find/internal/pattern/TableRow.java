package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.InputException;

/**
 * A row of a pattern table that is not empty. Its cells are trimmed, and the last is not empty.
 *
 * @param comment whether it began with '#', which is not part of its first cell
 */
record TableRow(long line, List<String> cells, boolean comment, Parting parting) {
  /** What stood between its cells. */
  enum Parting {
    /** So a cell of several words looks like several. */
    BLANKS,
    /** So an empty cell may be padding. */
    TABS,
    /** Something that leaves no doubt. */
    EXACT
  }

  /** The rows of a table in turn. */
  interface Cursor {
    /** Null after the last. */
    @Nullable TableRow next() throws IOException;

    InputException error(long line, String cause);
  }

  /** Takes a list that it may change; null if no cell has anything. */
  static @Nullable TableRow of(long line, List<String> cells, Parting parting) {
    boolean comment = !cells.isEmpty() && isComment(cells.get(0));
    for (int i = 0; i < cells.size(); i++) {
      cells.set(i, Typography.trim(comment && i == 0 ? cells.get(i).substring(1) : cells.get(i)));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (parting == Parting.BLANKS && !cells.isEmpty() && cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    return cells.isEmpty() ? null : new TableRow(line, cells, comment, parting);
  }

  /** Not so a spreadsheet's error, as #N/A and #REF! are. */
  static boolean isComment(String start) {
    return start.startsWith("#")
        && !start.matches("(?s)#(N/A|NAME\\?|(REF|VALUE|NUM|NULL|DIV/0)!).*");
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  boolean spaced() {
    return parting == Parting.BLANKS;
  }

  int width() {
    return cells.size();
  }

  TableRow with(List<String> others) {
    return new TableRow(line, others, comment, parting);
  }

  /** Whether it only draws a line, as Markdown has under a header. */
  boolean isRule() {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if ("-=:+| ".indexOf(cell.charAt(i)) < 0) {
          return false;
        }
      }
    }
    return String.join("", cells).length() >= 3;
  }
}
