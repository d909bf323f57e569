package org.strandseek.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.discover.KnownMatch;
import org.strandseek.matrix.Matrix;

/** A row for each discovered motif: the columns of an enrichment, then the motif itself. */
public record DiscoveryLayout() implements RowLayout<DiscoveredMotif> {
  private static final EnrichmentLayout FIRST = new EnrichmentLayout();

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(FIRST.columns());
    columns.addAll(
        List.of(
            Column.ofInt("sequences"),
            Column.ofInt("controlSequences"),
            Column.text("consensus"),
            Column.ofInt("width"),
            Column.text("matches"),
            Column.text("counts")));
    return columns;
  }

  @Override
  public void cells(DiscoveredMotif motif, Cells row) {
    FIRST.cells(motif.enrichment(), row);
    row.number(motif.enrichment().sequences().sequences())
        .number(motif.enrichment().control().sequences())
        .text(motif.consensus())
        .number(motif.matrix().width())
        .text(matches(motif))
        .text(counts(motif.matrix()));
  }

  /** As {@code MA0139.2 CTCF 0.97; ...}. */
  static String matches(DiscoveredMotif motif) {
    StringJoiner matches = new StringJoiner("; ");
    for (KnownMatch match : motif.matches()) {
      matches.add(match.matrix() + " " + Decimal.HUNDREDTHS.spell(match.similarity()));
    }
    return matches.toString();
  }

  private static String counts(Matrix matrix) {
    StringJoiner positions = new StringJoiner(";");
    for (int position = 0; position < matrix.width(); position++) {
      StringJoiner bases = new StringJoiner(",");
      for (int base = 0; base < 4; base++) {
        bases.add(Decimal.HUNDREDTHS.spell(matrix.value(position, base)));
      }
      positions.add(bases.toString());
    }
    return positions.toString();
  }
}
