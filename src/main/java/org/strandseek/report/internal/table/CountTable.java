package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.strandseek.find.MotifCount;
import org.strandseek.io.Receiver;

/** A row for each motif and file. */
public final class CountTable implements Receiver<MotifCount> {
  private final Table table;
  private final int errorColumns;

  /** Adds the columns errors0, errors1, ..., as many as {@code errorColumns}. */
  public CountTable(OutputStream out, Table.Style style, int errorColumns) {
    List<String> columns =
        new ArrayList<>(List.of("patternName", "pattern", "hits", "records", "file"));
    for (int errors = 0; errors < errorColumns; errors++) {
      columns.add("errors" + errors);
    }
    this.table = new Table(out, style, columns);
    this.errorColumns = errorColumns;
  }

  @Override
  public void accept(MotifCount count) throws IOException {
    table
        .text(count.motif().name())
        .text(count.motif().sequence())
        .number(count.hits())
        .number(count.records())
        .text(count.source().name());
    for (int errors = 0; errors < errorColumns; errors++) {
      table.number(count.hitsByErrors().get(errors));
    }
    table.endRow();
  }

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
