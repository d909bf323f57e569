package org.strandseek.report.internal.table;

import java.util.List;
import org.strandseek.discover.Enrichment;

/** A row for each enriched matrix. */
public record EnrichmentLayout() implements RowLayout<Enrichment> {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("motifID"),
        Column.text("motifName"),
        Column.ofDouble("pValue"),
        Column.ofDouble("eValue"),
        Column.ofDouble("enrichment"),
        Column.ofDouble("threshold"),
        Column.ofInt("hits"),
        Column.ofInt("controlHits"));
  }

  @Override
  public void cells(Enrichment result, Cells row) {
    row.text(result.matrix().id())
        .text(result.matrix().name())
        .decimal(result.log10PValue(), Decimal.POWER_OF_TEN)
        .decimal(result.log10EValue(), Decimal.POWER_OF_TEN)
        .decimal(result.ratio(), Decimal.HUNDREDTHS)
        .decimal(result.threshold(), Decimal.HUNDREDTHS)
        .number(result.sequences().hits())
        .number(result.control().hits());
  }
}
