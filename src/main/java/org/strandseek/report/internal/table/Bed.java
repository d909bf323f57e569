package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Strand;

/** BED6. An interval across an origin becomes two rows, since BED has no circles. */
public final class Bed implements HitReceiver {
  /** BED has no escape for a line that begins like a comment or a browser's header. */
  private static final List<String> NOT_DATA = List.of("#", "track", "browser");

  private final Table table;
  private final Consumer<String> warnings;
  private boolean warned;

  public Bed(OutputStream out, Consumer<String> warnings) {
    this.warnings = warnings;
    table =
        new Table(
            out,
            Table.Style.TSV_WITHOUT_HEADER,
            List.of("chrom", "start", "end", "name", "score", "strand"));
  }

  Table table() {
    return table;
  }

  @Override
  public void accept(Hit hit) throws IOException {
    write(hit.record(), hit.start(), hit.end(), hit.motif().name(), hit.errors(), hit.strand());
  }

  void write(RecordInfo record, long start, long end, String name, int score, Strand strand)
      throws IOException {
    checkId(record);
    long length = record.circularLength().orElse(Long.MAX_VALUE);
    table
        .text(record.id())
        .number(start)
        .number(Math.min(end, length))
        .text(name)
        .number(score)
        .text(strand.symbol())
        .endRow();
    if (end > length) {
      write(record, 0, end - length, name, score, strand);
    }
  }

  private void checkId(RecordInfo record) {
    for (int i = 0; i < NOT_DATA.size() && !warned; i++) {
      if (record.id().startsWith(NOT_DATA.get(i))) {
        warned = true;
        warnings.accept(
            record.source().name()
                + ": other tools skip BED rows that begin with '"
                + NOT_DATA.get(i)
                + "', as those of record "
                + Utf8.quote(record.id())
                + " do; rename it");
      }
    }
  }

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
