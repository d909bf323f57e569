package org.strandseek.report.internal.table;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Spool;
import org.strandseek.io.Receiver;
import org.strandseek.search.internal.run.Draft;

/** Rows of named columns, as tab-separated lines or as a JSON object a line. */
public final class Table implements Cells, Flushable {
  /** How rows are written. */
  public enum Style {
    TSV,
    TSV_WITHOUT_HEADER,
    JSONL
  }

  private static final int BUFFER = 1 << 16;

  /** Very long names can make rows far larger than their results. The rest is spelled in turn. */
  private static final int LARGEST_DRAFT = 1 << 22;

  /** A text of up to so many letters is copied faster than it is recognised. */
  private static final int SHORT = 4;

  private final OutputStream out;
  private final Bytes buffer = new Bytes();
  private final boolean json;

  /** What stands before each cell. */
  private final Bytes[] leads;

  // Each column's last long text, which most rows repeat, and that with its lead as it is written.
  private final @Nullable String[] lastTexts;
  private final Bytes[] lastCells;

  private final List<String> columns;
  private int column;

  public Table(OutputStream out, Style style, List<String> columns) {
    this.out = out;
    this.columns = columns;
    this.json = style == Style.JSONL;
    leads = new Bytes[columns.size()];
    lastTexts = new String[columns.size()];
    lastCells = new Bytes[columns.size()];
    for (int i = 0; i < leads.length; i++) {
      leads[i] = new Bytes();
      lastCells[i] = new Bytes();
      if (json) {
        Json.string(leads[i].add(i == 0 ? '{' : ','), columns.get(i)).add(':');
      } else if (i > 0) {
        leads[i].add('\t');
      }
    }
    if (style == Style.TSV) {
      columns.forEach(this::text);
      buffer.add('\n');
      column = 0;
    }
  }

  @Override
  public Table text(String value) {
    if (value.length() <= SHORT && !json && addPlain(value)) {
      return this;
    }
    Bytes cell = lastCells[column];
    if (!value.equals(lastTexts[column])) {
      lastTexts[column] = value;
      cell.clear();
      if (json) {
        Json.string(cell.add(leads[column]), value);
      } else {
        cell.add(leads[column]).add(escape(value));
      }
    }
    buffer.add(cell.array(), 0, cell.size());
    column++;
    return this;
  }

  /**
   * Adds a tab-separated cell in one pass; false, adding nothing, if it needs more than copying.
   */
  private boolean addPlain(String value) {
    byte[] target = buffer.reserve(SHORT + 1);
    int at = buffer.size();
    if (column > 0) {
      target[at++] = '\t';
    }
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c <= '\r' || c == '\\' || c >= 0x80) {
        return false;
      }
      target[at++] = (byte) c;
    }
    buffer.setSize(at);
    column++;
    return true;
  }

  @Override
  public Table number(long value) {
    cell().addDecimal(value);
    return this;
  }

  @Override
  public Table decimal(double value, Decimal style) {
    style.spell(value, cell());
    return this;
  }

  /** A cell that is already spelled, as a decimal or a field with its own escapes. */
  public Table verbatim(String spelled) {
    cell().add(spelled);
    return this;
  }

  /** A cell with no value: {@code *}, or null in JSON. */
  public Table absent() {
    cell().add(json ? "null" : "*");
    return this;
  }

  public void endRow() throws IOException {
    closeRow();
    if (buffer.size() >= BUFFER) {
      flush();
    }
  }

  private void closeRow() {
    if (json) {
      buffer.add('}');
    }
    buffer.add('\n');
    column = 0;
  }

  /** For another thread to spell rows of this table, one for each result. */
  <T> Draft<T> draft(BiConsumer<T, Table> cells) {
    Table rows = new Table(out, json ? Style.JSONL : Style.TSV_WITHOUT_HEADER, columns);
    return new Draft<>() {
      private List<T> left = List.of();

      @Override
      public void spell(List<T> results) {
        int done = 0;
        for (; done < results.size() && rows.buffer.size() < LARGEST_DRAFT; done++) {
          cells.accept(results.get(done), rows);
          rows.closeRow();
        }
        left = results.subList(done, results.size());
      }

      @Override
      public void write() throws IOException {
        Table.this.flush();
        rows.flush();
        for (T result : left) {
          cells.accept(result, Table.this);
          endRow();
        }
      }
    };
  }

  /** Adds the rows that another table has written to a spool. */
  void addRows(Spool rows) throws IOException {
    for (long at = 0; at < rows.size(); at += BUFFER) {
      int count = (int) Math.min(BUFFER, rows.size() - at);
      rows.read(at, buffer.reserve(count), buffer.size(), count);
      buffer.setSize(buffer.size() + count);
      if (buffer.size() >= BUFFER) {
        flush();
      }
    }
  }

  /** A receiver that writes rows of this table, and flushes it. */
  <T> Receiver<T> receiver(Receiver<T> rows) {
    return new Receiver<>() {
      @Override
      public void accept(T result) throws IOException {
        rows.accept(result);
      }

      @Override
      public void flush() throws IOException {
        Table.this.flush();
      }
    };
  }

  private Bytes cell() {
    Bytes lead = leads[column++];
    return lead.size() == 1 ? buffer.add(lead.array()[0]) : buffer.add(lead);
  }

  /** Keeps a user's text within one field of one line. */
  static String escape(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c <= '\r' || c == '\\') {
        return value
            .replace("\\", "\\\\")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
            .replace("\n", "\\n");
      }
    }
    return value;
  }

  @Override
  public void flush() throws IOException {
    buffer.drainTo(out);
  }
}
