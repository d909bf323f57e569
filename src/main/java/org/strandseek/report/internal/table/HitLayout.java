package org.strandseek.report.internal.table;

import java.util.List;
import java.util.function.BiConsumer;
import org.strandseek.find.Hit;
import org.strandseek.find.RecordInfo;
import org.strandseek.seq.Strand;

/**
 * A motif's hit as a row, whose first seven columns are those of {@code seqkit locate}, and as a
 * feature.
 */
public final class HitLayout implements RowLayout<Hit>, Features<Hit> {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("seqID"),
        Column.text("patternName"),
        Column.text("pattern"),
        Column.text("strand"),
        Column.ofLong("start"),
        Column.ofLong("end"),
        Column.text("matched"),
        Column.ofInt("errors"),
        Column.text("cigar"),
        Column.text("file"));
  }

  @Override
  public void cells(Hit hit, Cells row) {
    row.text(hit.record().id())
        .text(hit.motif().name())
        .text(hit.motif().sequence())
        .text(hit.strand().symbol())
        .number(hit.start() + 1)
        .number(hit.end())
        .text(hit.matched())
        .number(hit.errors())
        .text(hit.cigar())
        .text(hit.record().source().name());
  }

  @Override
  public RecordInfo record(Hit hit) {
    return hit.record();
  }

  @Override
  public long start(Hit hit) {
    return hit.start();
  }

  @Override
  public long end(Hit hit) {
    return hit.end();
  }

  @Override
  public Strand strand(Hit hit) {
    return hit.strand();
  }

  @Override
  public String name(Hit hit) {
    return hit.motif().name();
  }

  @Override
  public String score(Hit hit) {
    return Integer.toString(hit.errors());
  }

  @Override
  public void attributes(Hit hit, BiConsumer<String, String> attributes) {
    attributes.accept("pattern", hit.motif().sequence());
    attributes.accept("matched", hit.matched());
    attributes.accept("cigar", hit.cigar());
  }
}
