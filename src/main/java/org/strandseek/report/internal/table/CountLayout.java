package org.strandseek.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.find.MotifCount;

/**
 * A row for each motif and file.
 *
 * @param errorColumns how many of the columns errors0, errors1, ... it adds
 */
public record CountLayout(int errorColumns) implements RowLayout<MotifCount> {
  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("patternName"),
                Column.text("pattern"),
                Column.ofLong("hits"),
                Column.ofLong("records"),
                Column.text("file")));
    for (int errors = 0; errors < errorColumns; errors++) {
      columns.add(Column.ofLong("errors" + errors));
    }
    return columns;
  }

  @Override
  public void cells(MotifCount count, Cells row) {
    row.text(count.motif().name())
        .text(count.motif().sequence())
        .number(count.hits())
        .number(count.records())
        .text(count.source().name());
    for (int errors = 0; errors < errorColumns; errors++) {
      row.number(count.hitsByErrors().get(errors));
    }
  }
}
