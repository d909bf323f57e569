package org.strandseek.report.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Spool;
import org.strandseek.internal.Utf8;
import org.strandseek.search.internal.run.HitSink;

/**
 * BED6. An interval across an origin becomes two rows, since BED has no circles. The second starts
 * at 0, so a circular record's rows wait for its end, and then come out sorted, as tabix needs
 * them.
 */
public final class Bed<T> implements HitSink<T>, Closeable {
  /** BED has no escape for a line that begins like a comment or a browser's header. */
  private static final List<String> NOT_DATA = List.of("#", "track", "browser");

  private final Features<T> features;

  private final Table table;

  // The circular record in hand, its rows that start at 0, and its others.
  private @Nullable RecordInfo circle;
  private final List<Row<T>> atOrigin = new ArrayList<>();
  private final Spool spool = new Spool(1 << 22);
  private final Table waiting = table(spool);

  private record Row<T>(T result, long end) {}

  private final Consumer<String> warnings;
  private boolean warned;

  public Bed(Features<T> features, OutputStream out, Consumer<String> warnings) {
    this.features = features;
    this.warnings = warnings;

    this.table = table(out);
  }

  private static Table table(OutputStream out) {
    return new Table(
        out,
        Table.Style.TSV_WITHOUT_HEADER,
        List.of("chrom", "start", "end", "name", "score", "strand"));
  }

  @Override
  public void accept(T result) throws IOException {
    RecordInfo record = features.record(result);
    if (circle != null && !circle.equals(record)) {
      release();
    }
    checkId(record);
    long start = features.start(result);
    long end = features.end(result);
    if (record.circularLength().isEmpty()) {
      write(table, result, start, end);
      return;
    }
    circle = record;
    long length = record.circularLength().getAsLong();
    if (start == 0) {
      atOrigin.add(new Row<>(result, end));
    } else {
      write(waiting, result, start, Math.min(end, length));
    }
    if (end > length) {
      atOrigin.add(new Row<>(result, end - length));
    }
  }

  /** Writes one row of a result at once, for a caller that puts the rows in order itself. */
  public void addRow(T result, long start, long end) throws IOException {
    checkId(features.record(result));
    write(table, result, start, end);
  }

  private void write(Table rows, T result, long start, long end) throws IOException {
    rows.text(features.record(result).id())
        .number(start)
        .number(end)
        .text(features.name(result))
        .verbatim(features.score(result))
        .text(features.strand(result).symbol())
        .endRow();
  }

  @Override
  public void endRecord(RecordInfo record, long length) throws IOException {
    if (circle != null) {
      release();
    }
  }

  private void release() throws IOException {
    atOrigin.sort(Comparator.comparingLong(Row::end));
    for (Row<T> row : atOrigin) {
      write(table, row.result, 0, row.end);
    }
    waiting.flush();
    table.addRows(spool);
    spool.close();
    atOrigin.clear();
    circle = null;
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

  /** Writes what still waits, for a search that does not tell where its records end. */
  @Override
  public void close() throws IOException {
    release();
    flush();
  }
}
