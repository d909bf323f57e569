package org.strandseek.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.strandseek.find.RecordInfo;
import org.strandseek.matrix.Site;
import org.strandseek.seq.Strand;

/**
 * A matrix's site as a row and as a feature.
 *
 * @param qValues whether the sites have them
 */
public record SiteLayout(boolean qValues) implements RowLayout<Site>, Features<Site> {
  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("seqID"),
                Column.text("motifID"),
                Column.text("motifName"),
                Column.text("strand"),
                Column.ofLong("start"),
                Column.ofLong("end"),
                Column.text("matched"),
                Column.ofDouble("score"),
                Column.ofDouble("pValue"),
                Column.text("file")));
    if (qValues) {
      columns.add(Column.ofDouble("qValue"));
    }
    return columns;
  }

  @Override
  public void cells(Site site, Cells row) {
    row.text(site.record().id())
        .text(site.matrix().id())
        .text(site.matrix().name())
        .text(site.strand().symbol())
        .number(site.start() + 1)
        .number(site.end())
        .text(site.matched())
        .decimal(site.score(), Decimal.HUNDREDTHS)
        .decimal(site.pValue(), Decimal.PROBABILITY)
        .text(site.record().source().name());
    if (qValues) {
      row.decimal(site.qValue().orElseThrow(), Decimal.PROBABILITY);
    }
  }

  @Override
  public RecordInfo record(Site site) {
    return site.record();
  }

  @Override
  public long start(Site site) {
    return site.start();
  }

  @Override
  public long end(Site site) {
    return site.end();
  }

  @Override
  public Strand strand(Site site) {
    return site.strand();
  }

  @Override
  public String name(Site site) {
    return site.matrix().name();
  }

  @Override
  public String score(Site site) {
    return Decimal.HUNDREDTHS.spell(site.score());
  }

  @Override
  public void attributes(Site site, BiConsumer<String, String> attributes) {
    attributes.accept("motifID", site.matrix().id());
    attributes.accept("matched", site.matched());
    attributes.accept("pValue", Decimal.PROBABILITY.spell(site.pValue()));
    site.qValue().ifPresent(q -> attributes.accept("qValue", Decimal.PROBABILITY.spell(q)));
  }
}
