package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.strandseek.search.internal.run.Draft;
import org.strandseek.search.internal.run.HitSink;

/** Results as the rows of a table. */
public final class RowTable<T> implements HitSink<T> {
  private final RowLayout<T> layout;
  private final Table table;

  public RowTable(RowLayout<T> layout, OutputStream out, Table.Style style) {
    this.layout = layout;
    this.table = new Table(out, style, layout.names());
  }

  @Override
  public void accept(T result) throws IOException {
    layout.cells(result, table);
    table.endRow();
  }

  @Override
  public Optional<Draft<T>> draft() {
    return Optional.of(table.draft(layout::cells));
  }

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
