package org.strandseek.spark;

import java.io.IOException;
import java.util.List;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.MatrixCount;
import org.strandseek.matrix.MatrixScanner;
import org.strandseek.matrix.Site;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.report.internal.table.MatrixCountLayout;
import org.strandseek.report.internal.table.RowLayout;
import org.strandseek.report.internal.table.SiteLayout;

/** {@code scan} as a job, without q-values. */
public record MatrixSearcher(MatrixScanner scanner, RowLayout<Site> layout)
    implements Searcher<Site, MatrixCount> {
  @Override
  public void search(Source source, Execution execution, Receiver<Site> receiver)
      throws IOException {
    scanner.search(List.of(source), execution, receiver::accept);
  }

  @Override
  public int margin() {
    return Matrix.MAX_WIDTH;
  }

  @Override
  public Site moved(Site site, RecordInfo record, long shift) {
    return new Site(
        record,
        site.matrix(),
        site.matrixIndex(),
        site.strand(),
        site.start() + shift,
        site.matched(),
        site.score(),
        site.pValue(),
        site.qValue());
  }

  @Override
  public int motifCount() {
    return scanner.matrices().size();
  }

  @Override
  public int motif(Site site) {
    return site.matrixIndex();
  }

  @Override
  public int penalty(Site site) {
    return (int) Math.round(-Weights.SCALE * site.score());
  }

  @Override
  public SiteLayout features() {
    return new SiteLayout(false);
  }

  @Override
  public int countedPenalties() {
    return 0;
  }

  @Override
  public MatrixCount count(int motif, Source source, long hits, long records, List<Long> none) {
    return new MatrixCount(scanner.matrices().get(motif), source, hits, records);
  }

  @Override
  public MatrixCountLayout countLayout() {
    return new MatrixCountLayout();
  }
}
