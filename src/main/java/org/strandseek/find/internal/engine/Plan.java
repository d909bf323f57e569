package org.strandseek.find.internal.engine;

import java.util.List;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;

/**
 * The engines for a set of probes.
 *
 * @param reasons a line for each kind of engine: what it got, and why
 */
public record Plan(Probes probes, List<Engine> engines, List<String> reasons) {
  /** The candidates in a slice, by probe and position unless there are more than the capacity. */
  public Candidates search(Query query, Slice slice, Verifier verifier, int capacity) {
    verifier.clear(capacity);
    Candidates candidates = verifier.candidates();
    for (int i = 0; i < engines.size() && !candidates.overflowed(); i++) {
      engines.get(i).search(slice, verifier);
    }
    for (int i = 0; i < verifier.flooded().size() && !candidates.overflowed(); i++) {
      Scans.steadiest(query, probes, (int) verifier.flooded().get(i)).search(slice, verifier);
    }
    if (!candidates.overflowed()) {
      candidates.sort();
    }
    return candidates;
  }
}
