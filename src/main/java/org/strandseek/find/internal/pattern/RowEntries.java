package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.find.internal.pattern.Reading.Purpose;
import org.strandseek.internal.Utf8;

/** Turns a table's rows of data, in their order, into named sequences. */
final class RowEntries {
  /** The least width at which sequences are wrapped. */
  private static final int WRAPPED = 50;

  private final TableLayout layout;
  private final Reading reading;
  private final Entries entries;

  /** The last name given, which a merged cell gives to the rows below it too. */
  private String assay = "";

  RowEntries(TableLayout layout, Reading reading, Entries entries) {
    this.layout = layout;
    this.reading = reading;
    this.entries = entries;
  }

  /** Throws IllegalArgumentException if a sequence is missing or not valid. */
  void take(TableRow row) {
    String name = layout.name().isPresent() ? row.cell(layout.name().get().index()) : "";
    if (layout.sequences().size() == 1) {
      takeOne(name, row);
    } else if (reading.purpose() == Purpose.PRIMERS) {
      takeAssay(name, row);
    } else {
      takeEach(name, row);
    }
  }

  private void takeOne(String name, TableRow row) {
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

  private void takeAssay(String name, TableRow row) {
    List<SampledColumn> columns = layout.sequences();
    List<String> sequences = new ArrayList<>();
    for (SampledColumn column : columns) {
      if (sequences.size() < 2 || !Look.isVacant(row.cell(column.index()))) {
        sequences.add(sequence(row.cell(column.index())));
      }
    }
    entries.accept(name, sequences);
  }

  private void takeEach(String name, TableRow row) {
    List<SampledColumn> columns = layout.sequences();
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
