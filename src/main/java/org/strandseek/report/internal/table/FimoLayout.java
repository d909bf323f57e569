package org.strandseek.report.internal.table;

import java.util.List;
import org.strandseek.matrix.Site;

/** A site in the columns of FIMO's table. As there, a q-value that was not computed is empty. */
public final class FimoLayout implements RowLayout<Site> {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("motif_id"),
        Column.text("motif_alt_id"),
        Column.text("sequence_name"),
        Column.ofLong("start"),
        Column.ofLong("stop"),
        Column.text("strand"),
        Column.ofDouble("score"),
        Column.ofDouble("p-value"),
        Column.ofDouble("q-value"),
        Column.text("matched_sequence"));
  }

  @Override
  public void cells(Site site, Cells row) {
    row.text(site.matrix().id())
        .text(site.matrix().name())
        .text(site.record().id())
        .number(site.start() + 1)
        .number(site.end())
        .text(site.strand().symbol())
        .decimal(site.score(), Decimal.HUNDREDTHS)
        .decimal(site.pValue(), Decimal.PROBABILITY);
    if (site.qValue().isPresent()) {
      row.decimal(site.qValue().getAsDouble(), Decimal.PROBABILITY);
    } else {
      row.text("");
    }
    row.text(site.matched());
  }
}
