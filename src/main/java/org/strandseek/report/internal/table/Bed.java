package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Utf8;
import org.strandseek.search.internal.run.HitSink;

/** BED6. An interval across an origin becomes two rows, since BED has no circles. */
public final class Bed<T> implements HitSink<T> {
  /** BED has no escape for a line that begins like a comment or a browser's header. */
  private static final List<String> NOT_DATA = List.of("#", "track", "browser");

  private final Features<T> features;
  private final Table table;
  private final Consumer<String> warnings;
  private boolean warned;

  public Bed(Features<T> features, OutputStream out, Consumer<String> warnings) {
    this.features = features;
    this.warnings = warnings;
    table =
        new Table(
            out,
            Table.Style.TSV_WITHOUT_HEADER,
            List.of("chrom", "start", "end", "name", "score", "strand"));
  }

  @Override
  public void accept(T result) throws IOException {
    RecordInfo record = features.record(result);
    checkId(record);
    long length = record.circularLength().orElse(Long.MAX_VALUE);
    long end = features.end(result);
    write(result, features.start(result), Math.min(end, length));
    if (end > length) {
      write(result, 0, end - length);
    }
  }

  private void write(T result, long start, long end) throws IOException {
    table
        .text(features.record(result).id())
        .number(start)
        .number(end)
        .text(features.name(result))
        .verbatim(features.score(result))
        .text(features.strand(result).symbol())
        .endRow();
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
