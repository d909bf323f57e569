package org.strandseek.matrix.internal.run;

import java.io.IOException;
import java.util.List;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.MatrixCount;
import org.strandseek.matrix.Site;
import org.strandseek.search.RecordReceiver;
import org.strandseek.search.internal.run.MotifTally;
import org.strandseek.search.internal.run.Relay;

/** Counts each matrix's sites and records, and reports them as each source ends. */
public final class SiteCounter extends Relay<Site> {
  private final List<Matrix> matrices;
  private final Receiver<MatrixCount> receiver;
  private final MotifTally tally;

  public SiteCounter(
      List<Matrix> matrices, Receiver<MatrixCount> receiver, RecordReceiver<Site> next) {
    super(next);
    this.matrices = matrices;
    this.receiver = receiver;
    this.tally = new MotifTally(matrices.size());
  }

  @Override
  public void accept(Site site) throws IOException {
    super.accept(site);
    tally.add(site.matrixIndex(), site.record());
  }

  @Override
  public void endSource(Source source) throws IOException {
    for (int i = 0; i < matrices.size(); i++) {
      receiver.accept(new MatrixCount(matrices.get(i), source, tally.hits(i), tally.records(i)));
    }
    tally.clear();
    receiver.flush();
  }

  @Override
  public boolean needsEverySource() {
    return true;
  }
}
