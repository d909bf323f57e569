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
 */
record SampledColumn(int index, ColumnHeading heading, List<String> cells, Look look) {
  static SampledColumn of(int index, String heading, List<TableRow> rows, Symbols symbols) {
    List<String> cells = new ArrayList<>();
    List<Look> looks = new ArrayList<>();
    for (TableRow row : rows) {
      if (!Look.isVacant(row.cell(index))) {
        cells.add(row.cell(index));
        looks.add(Look.of(row.cell(index), symbols));
      }
    }
    Collections.sort(looks);
    Look lower = looks.isEmpty() ? Look.TEXT : looks.get((looks.size() - 1) / 2);
    Look upper = looks.isEmpty() ? Look.TEXT : looks.get(looks.size() / 2);
    return new SampledColumn(
        index,
        ColumnHeading.of(heading),
        cells,
        lower == Look.TEXT && upper != Look.OLIGO ? lower : upper);
  }

  /** What a user knows it by: its heading, or else its first cell. */
  String hint() {
    return heading.text().isEmpty() && !cells.isEmpty() ? cells.get(0) : heading.text();
  }

  String describe() {
    return index + 1 + (hint().isEmpty() ? "" : " (" + Utf8.quote(hint()) + ")");
  }
}
