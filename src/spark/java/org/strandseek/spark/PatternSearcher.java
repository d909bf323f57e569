package org.strandseek.spark;

import java.io.IOException;
import java.util.List;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.MotifCount;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.CountLayout;
import org.strandseek.report.internal.table.HitLayout;

/** {@code find} as a job. A hit's penalty is its errors. */
public record PatternSearcher(Finder finder, int countedPenalties)
    implements Searcher<Hit, MotifCount> {
  @Override
  public void search(Source source, Execution execution, Receiver<Hit> receiver)
      throws IOException {
    finder.search(List.of(source), execution, receiver::accept);
  }

  @Override
  public int margin() {
    return finder.context();
  }

  @Override
  public Hit moved(Hit hit, RecordInfo record, long shift) {
    return new Hit(
        record,
        hit.motif(),
        hit.motifIndex(),
        hit.strand(),
        hit.start() + shift,
        hit.end() + shift,
        hit.errors(),
        hit.matched(),
        hit.cigar(),
        hit.flanks());
  }

  @Override
  public int motifCount() {
    return finder.motifs().size();
  }

  @Override
  public int motif(Hit hit) {
    return hit.motifIndex();
  }

  @Override
  public int penalty(Hit hit) {
    return hit.errors();
  }

  @Override
  public HitLayout layout() {
    return new HitLayout();
  }

  @Override
  public HitLayout features() {
    return layout();
  }

  @Override
  public MotifCount count(int motif, Source source, long hits, long records, List<Long> byErrors) {
    return new MotifCount(finder.motifs().get(motif), source, hits, records, byErrors);
  }

  @Override
  public CountLayout countLayout() {
    return new CountLayout(countedPenalties);
  }
}
