package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.find.internal.pattern.Reading.Purpose;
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

  /** The least width at which sequences are wrapped. */
  private static final int WRAPPED = 50;

  private final Reading reading;
  private final TableRow.Cursor rows;
  private final Padding padding;
  private final List<TableRow> sample = new ArrayList<>();
  private final TableHead head;

  /** The last name given, which a merged cell gives to the rows below it too. */
  private String assay = "";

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
    for (TableRow row : sample.subList(firstData, sample.size())) {
      take(row, layout, checks, entries);
    }
    for (TableRow row = rows.next(); row != null; row = rows.next()) {
      take(padding.align(row, reading.symbols()), layout, checks, entries);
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
      return valid && (!known || (row.width() == 1 && !Look.isCapitalised(cell)));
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
    boolean fits =
        row.spaced()
            ? data.spaced() && row.width() == data.width()
            : row.width() >= Math.min(2, data.width());
    return fits && !headings;
  }

  private void take(TableRow row, TableLayout layout, RowChecks checks, Entries entries)
      throws InputException {
    if (!isData(row)) {
      skip(row, layout, row);
      return;
    }
    try {
      if (reading.columns().sequences().isEmpty()) {
        checks.check(row);
      }
      String name = layout.name().isPresent() ? row.cell(layout.name().get().index()) : "";
      if (layout.sequences().size() == 1) {
        takeOne(name, row, layout, entries);
      } else if (reading.purpose() == Purpose.PRIMERS) {
        takeAssay(name, row, layout.sequences(), entries);
      } else {
        takeEach(name, row, layout.sequences(), entries);
      }
    } catch (IllegalArgumentException e) {
      throw rows.error(row.line(), Failures.reason(e));
    }
  }

  private void takeOne(String name, TableRow row, TableLayout layout, Entries entries) {
    String cell = row.cell(layout.sequences().get(0).index());
    Optional<Side> side =
        layout.side().isPresent()
            ? Side.named(row.cell(layout.side().get().index()))
            : Side.prefix(cell);
    assay = name.isEmpty() ? assay : name;
    boolean needsSide =
        side.isPresent()
            && (reading.purpose() == Purpose.PRIMERS || layout.side().isEmpty())
            && !PrimerNames.endsIn(assay, side.get());
    entries.accept(needsSide ? joined(assay, side.get().suffix) : name, List.of(sequence(cell)));
  }

  private void takeAssay(String name, TableRow row, List<SampledColumn> columns, Entries entries) {
    List<String> sequences = new ArrayList<>();
    for (SampledColumn column : columns) {
      if (sequences.size() < 2 || !Look.isVacant(row.cell(column.index()))) {
        sequences.add(sequence(row.cell(column.index())));
      }
    }
    entries.accept(name, sequences);
  }

  private void takeEach(String name, TableRow row, List<SampledColumn> columns, Entries entries) {
    List<SampledColumn> filled =
        columns.stream().filter(column -> !Look.isVacant(row.cell(column.index()))).toList();
    if (filled.isEmpty()) {
      entries.accept(name, List.of(""));
    }
    // In a sample sheet with one index, the column for the second is often there and empty.
    boolean alone =
        filled.size() == 1
            && columns.get(1).cells().isEmpty()
            && row.cell(columns.get(1).index()).isEmpty();
    for (SampledColumn column : filled) {
      ColumnHeading heading = column.heading();
      String suffix =
          heading
              .side()
              .map(side -> side.suffix)
              .orElse(
                  heading.text().isEmpty() ? String.valueOf(column.index() + 1) : heading.text());
      entries.accept(
          name.isEmpty() || alone ? name : joined(name, suffix),
          List.of(sequence(row.cell(column.index()))));
    }
  }

  private static String joined(String name, String suffix) {
    return name.isEmpty() ? suffix : name + "_" + suffix;
  }

  /** A cell that says it has none, as NA does, is empty rather than a pattern. */
  private String sequence(String cell) {
    int end = cell.indexOf('\n');
    if (end >= 0 && end < WRAPPED) {
      throw new IllegalArgumentException(
          "the cell "
              + Utf8.quote(cell)
              + " has several lines, which could be one sequence or more; give each its own cell,"
              + " on one line");
    }
    boolean none = Look.isVacant(cell) && reading.columns().sequences().isEmpty();
    return none ? "" : Side.withoutPrefix(cell);
  }
}
