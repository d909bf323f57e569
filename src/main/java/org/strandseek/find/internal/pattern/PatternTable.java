package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;

/**
 * Reads a table of patterns, and accounts for every line: it is read, or skipped with a note, or
 * skipped with a warning if it is shaped like a row, or refused. The first rows give the layout,
 * and every row is held against it.
 */
final class PatternTable {
  private static final int SAMPLE = 200;

  private final Reading reading;
  private final TableRow.Cursor rows;
  private final Padding padding;
  private final List<TableRow> sample = new ArrayList<>();
  private final TableHead head;

  /** Reads the first rows of a file or of a sheet. */
  PatternTable(String place, TableRow.Cursor cursor, Reading reading) throws IOException {
    this.reading = reading.about(place);
    this.rows = new SampleSheet(cursor, this.reading.notes());
    int counted = 0;
    for (TableRow row = rows.next(); row != null; row = counted < SAMPLE ? rows.next() : null) {
      sample.add(row);
      counted += row.comment() ? 0 : 1;
    }
    padding = Padding.of(sample, reading.symbols());
    for (int i = 0; i < sample.size(); i++) {
      sample.set(i, padding.align(sample.get(i), reading.symbols()));
    }
    head = TableHead.of(sample, reading.columns(), reading.symbols());
  }

  /** Whether any of its first rows has what looks like a sequence. */
  boolean hasSequences() {
    return sample.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(
            cell -> cell.length() >= 4 && Look.of(cell, reading.symbols()).isAtLeast(Look.SITE));
  }

  void read(Entries entries) throws IOException {
    List<TableRow> data = new ArrayList<>();
    for (TableRow row : sample.subList(head.firstData(), sample.size())) {
      if (isData(row)) {
        data.add(row);
      }
    }
    if (data.isEmpty()
        && (head.header().isPresent() || sample.stream().allMatch(TableRow::comment))) {
      return;
    }
    TableLayout layout;
    try {
      layout = TableLayout.of(head, data.isEmpty() ? sample : data, reading);
    } catch (IllegalArgumentException e) {
      throw rows.error(
          head.header().orElse((data.isEmpty() ? sample : data).get(0)).line(), Failures.reason(e));
    }
    reading.notes().accept(layout.describe());
    // With no row that looks like data, all are read, so that the first gets its error.
    int firstData = data.isEmpty() ? 0 : head.firstData();
    for (TableRow row : sample.subList(0, firstData)) {
      skip(row, layout, data.get(0));
    }
    long firstLine = head.header().isPresent() ? 0 : sample.get(firstData).line();
    RowChecks checks = new RowChecks(layout, reading.symbols(), firstLine);
    RowEntries taker = new RowEntries(layout, reading, entries);
    for (TableRow row : sample.subList(firstData, sample.size())) {
      take(row, layout, checks, taker);
    }
    for (TableRow row = rows.next(); row != null; row = rows.next()) {
      take(padding.align(row, reading.symbols()), layout, checks, taker);
    }
  }

  private boolean isData(TableRow row) {
    return !row.comment() && !row.isRule() && !isHeader(row);
  }

  /** The header stands again where tables were joined. */
  private boolean isHeader(TableRow row) {
    TableRow header = head.header().orElse(null);
    return header != null && (row.line() == header.line() || row.cells().equals(header.cells()));
  }

  private void skip(TableRow row, TableLayout layout, TableRow data) {
    String what = isHeader(row) ? "the header" : row.comment() ? "a comment" : "a title";
    String text =
        "line "
            + row.line()
            + ": skipped as "
            + what
            + ": "
            + Utf8.quote(String.join(" ", row.cells()));
    if (isShapedLike(row, data, layout)) {
      reading.warnings().accept(text + ", though it is shaped like a row of patterns");
    } else {
      reading.notes().accept(text);
    }
  }

  private boolean isShapedLike(TableRow row, TableRow data, TableLayout layout) {
    String cell = row.cell(layout.sequences().get(0).index());
    Look look = Look.of(cell, reading.symbols());
    boolean known = ColumnHeading.of(cell).isKnown();
    if (isHeader(row)) {
      boolean valid = look.isAtLeast(Look.WORD) && look != Look.MISTYPED;
      // Or a word of a remark in the sequence's place was all that made it a header.
      boolean remark =
          !row.spaced()
              && row.width() > 1
              && !known
              && HeaderRows.known(row) == 0
              && row.cells().stream().noneMatch(other -> ColumnHeading.of(other).namesNames());
      return remark || (valid && (!known || (row.width() == 1 && !Look.isCapitalised(cell))));
    }
    if (row.comment()) {
      // As in "#1 GAATTC", where the sign is part of a name.
      return look.isAtLeast(Look.SITE) && row.cell(0).chars().allMatch(Character::isDigit);
    }
    if (row.isRule() || known || look.isAtLeast(Look.WORD)) {
      return !row.isRule() && !known;
    }
    String name = layout.name().isPresent() ? row.cell(layout.name().get().index()) : "";
    boolean headings =
        row.cells().stream()
            .anyMatch(other -> !other.equals(name) && ColumnHeading.of(other).isKnown());
    long filled = row.cells().stream().filter(other -> !other.isEmpty()).count();
    boolean fits =
        row.spaced()
            ? data.spaced() && row.width() == data.width()
            : filled >= Math.min(2, data.width());
    return fits && !headings;
  }

  private void take(TableRow row, TableLayout layout, RowChecks checks, RowEntries entries)
      throws InputException {
    if (!isData(row)) {
      skip(row, layout, row);
      return;
    }
    try {
      if (reading.columns().sequences().isEmpty()) {
        checks.check(row);
      }
      entries.take(row);
    } catch (IllegalArgumentException e) {
      throw rows.error(row.line(), Failures.reason(e));
    }
  }
}
