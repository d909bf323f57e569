package org.strandseek.spark;

import java.io.IOException;
import java.util.List;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.Features;
import org.strandseek.report.internal.table.RowLayout;

/**
 * A compiled search as the job sees it, with hits of type H and counts of type C. It must not limit
 * its hits itself.
 */
public interface Searcher<H, C> {
  void search(Source source, Execution execution, Receiver<H> receiver) throws IOException;

  /** At least the letters on each side of a position that decide which hits start there. */
  int margin();

  /** The same hit in another record, so many letters further on. */
  H moved(H hit, RecordInfo record, long shift);

  int motifCount();

  int motif(H hit);

  /** The less, the better the hit is among those of its motif. */
  int penalty(H hit);

  RowLayout<H> layout();

  Features<H> features();

  /** For how many penalties, from 0 up, a count tells the hits apart. */
  int countedPenalties();

  C count(int motif, Source source, long hits, long records, List<Long> byPenalty);

  RowLayout<C> countLayout();
}
