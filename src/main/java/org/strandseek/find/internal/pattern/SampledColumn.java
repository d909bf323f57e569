package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.internal.Symbols;

/**
 * A column, as the first rows of a table show it.
 *
 * @param index from 0
 * @param heading empty without a header
 * @param cells those that are not vacant
 * @param look that of the middle cell, so that a few odd ones get errors of their own
 * @param worst that of the cell least like a sequence
 */
record SampledColumn(int index, ColumnHeading heading, List<String> cells, Look look, Look worst) {
  static SampledColumn of(int index, String heading, List<TableRow> rows, Symbols symbols) {
    List<String> cells = new ArrayList<>();
    List<Look> looks = new ArrayList<>();
    for (TableRow row : rows) {
      if (!Look.isVacant(row.cell(index))) {
        cells.add(row.cell(index));
        looks.add(Look.of(row.cell(index), symbols));
      }
    }
    if (looks.isEmpty()) {
      looks.add(Look.TEXT);
    }
    Collections.sort(looks);
    Look lower = looks.get((looks.size() - 1) / 2);
    Look upper = looks.get(looks.size() / 2);
    Look middle = lower == Look.TEXT && upper != Look.OLIGO ? lower : upper;
    return new SampledColumn(index, ColumnHeading.of(heading), cells, middle, looks.get(0));
  }

  /** Columns of one table are told apart by their place, which saves comparing all their cells. */
  @Override
  public boolean equals(Object other) {
    return other instanceof SampledColumn column && column.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  /** Whether its cells are sequences, unless something speaks against it. */
  boolean isStrong() {
    return look.isAtLeast(Look.SITE);
  }

  boolean isLowerCase() {
    return Look.isLowerCase(String.join("", cells));
  }

  boolean hasLetters() {
    String all = String.join("", cells);
    for (int i = 0; i < all.length(); i++) {
      if (Character.isLetter(all.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** What a user knows it by: its heading, or else its first cell. */
  String hint() {
    return heading.text().isEmpty() && !cells.isEmpty() ? cells.get(0) : heading.text();
  }

  String describe() {
    return index + 1 + (hint().isEmpty() ? "" : " (" + Utf8.quote(hint()) + ")");
  }
}
