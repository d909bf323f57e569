package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.MotifCount;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.search.internal.run.MotifTally;
import org.strandseek.search.internal.run.Relay;

/** Counts each motif's hits and records, and reports them as each source ends. */
public final class HitCounter extends Relay<Hit> {
  private final Query query;
  private final Receiver<MotifCount> receiver;
  private final MotifTally tally;
  private final long[] @Nullable [] byErrors;

  public HitCounter(Query query, Receiver<MotifCount> receiver, HitReceiver next) {
    super(next);
    this.query = query;
    this.receiver = receiver;
    tally = new MotifTally(query.motifs().size());
    byErrors = new long[query.motifs().size()][];
  }

  @Override
  public void accept(Hit hit) throws IOException {
    super.accept(hit);
    int motif = hit.motifIndex();
    tally.add(motif, hit.record());
    if (byErrors[motif] == null) {
      byErrors[motif] = new long[query.k() + 1];
    }
    byErrors[motif][hit.errors()]++;
  }

  @Override
  public void endSource(Source source) throws IOException {
    long[] none = new long[query.k() + 1];
    for (int motif = 0; motif < byErrors.length; motif++) {
      List<Long> counts = new ArrayList<>(none.length);
      for (long count : byErrors[motif] == null ? none : byErrors[motif]) {
        counts.add(count);
      }
      receiver.accept(
          new MotifCount(
              query.motifs().get(motif),
              source,
              tally.hits(motif),
              tally.records(motif),
              Collections.unmodifiableList(counts)));
    }
    tally.clear();
    Arrays.fill(byErrors, null);
    receiver.flush();
  }

  @Override
  public boolean needsEverySource() {
    return true;
  }
}
