package org.strandseek.report.internal.table;

import java.util.List;
import org.strandseek.matrix.MatrixCount;

/** A row for each matrix and file. */
public final class MatrixCountLayout implements RowLayout<MatrixCount> {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("motifID"),
        Column.text("motifName"),
        Column.ofLong("hits"),
        Column.ofLong("records"),
        Column.text("file"));
  }

  @Override
  public void cells(MatrixCount count, Cells row) {
    row.text(count.matrix().id())
        .text(count.matrix().name())
        .number(count.hits())
        .number(count.records())
        .text(count.source().name());
  }
}
