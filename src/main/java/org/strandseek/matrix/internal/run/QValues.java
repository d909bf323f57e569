package org.strandseek.matrix.internal.run;

import java.io.IOException;
import java.util.OptionalDouble;
import org.strandseek.find.Totals;
import org.strandseek.matrix.Site;
import org.strandseek.search.internal.run.HeldHits;
import org.strandseek.search.internal.run.HitSink;

/** A run whose sites wait for its end, when the number of tests and each site's rank are known. */
public final class QValues {
  /** Runs a search over the caller's sources. */
  public interface Runner {
    Totals run(SiteSearch search, HitSink<Site> sink) throws IOException;
  }

  private QValues() {}

  public static Totals run(CompiledScan scan, Runner runner, HitSink<Site> sink)
      throws IOException {
    TestTally tests = new TestTally(scan);
    try (HeldHits<Site> held = new HeldHits<>(new SiteKind(scan))) {
      Totals totals = runner.run(SiteSearch.tallied(scan, tests), held);
      double[][] qValues = new double[scan.matrices().size()][];
      for (int matrix = 0; matrix < qValues.length; matrix++) {
        qValues[matrix] = tests.qValues(matrix);
      }
      held.release(site -> withQValue(site, qValues[site.matrixIndex()][scan.penalty(site)]), sink);
      return totals;
    }
  }

  private static Site withQValue(Site site, double qValue) {
    return new Site(
        site.record(),
        site.matrix(),
        site.matrixIndex(),
        site.strand(),
        site.start(),
        site.matched(),
        site.score(),
        site.pValue(),
        OptionalDouble.of(qValue));
  }
}
