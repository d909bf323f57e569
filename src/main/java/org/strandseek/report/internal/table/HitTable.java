package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;

/** Hits as the rows of a table, whose first seven columns are those of {@code seqkit locate}. */
public final class HitTable implements HitReceiver {
  public static final List<String> COLUMNS =
      List.of(
          "seqID",
          "patternName",
          "pattern",
          "strand",
          "start",
          "end",
          "matched",
          "errors",
          "cigar",
          "file");

  private final Table table;

  public HitTable(OutputStream out, Table.Style style) {
    table = new Table(out, style, COLUMNS);
  }

  @Override
  public void accept(Hit hit) throws IOException {
    table
        .text(hit.record().id())
        .text(hit.motif().name())
        .text(hit.motif().sequence())
        .text(hit.strand().symbol())
        .number(hit.start() + 1)
        .number(hit.end())
        .text(hit.matched())
        .number(hit.errors())
        .text(hit.cigar())
        .text(hit.record().source().name())
        .endRow();
  }

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
