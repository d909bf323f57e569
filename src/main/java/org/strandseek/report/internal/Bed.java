package org.strandseek.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.RecordInfo;
import org.strandseek.seq.Strand;

/** BED6. An interval across an origin becomes two rows, since BED has no circles. */
public final class Bed implements HitReceiver {
  private final Table table;

  public Bed(OutputStream out) {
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

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
