package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Longs;
import org.strandseek.match.ExactMatcher;
import org.strandseek.match.KmpMatcher;

/** The engines that read the whole text for one probe, with no filter before them. */
public final class Scans {
  private Scans() {}

  /** The one whose time does not depend on the text, or least so. */
  public static Engine steadiest(Query query, Probes probes, int probe) {
    if (query.indels()) {
      return query.onPlanes() && probes.length(probe) <= Lanes.ROWS
          ? new LaneEngine(probes, probe, query.k(), 1)
          : myers(query, probes, probe);
    }
    if (query.k() == 0 && probes.isPlain(probe)) {
      return matcher(new KmpMatcher(probes.folded(probe)), probe);
    }
    return query.onPlanes()
        ? new CounterEngine(probes, probe, query.k(), probes.length(probe))
        : windows(query, probes, probe);
  }

  static Engine myers(Query query, Probes probes, int probe) {
    return (slice, verifier) -> {
      Longs ends = verifier.finder(probe).ends(slice.text(), slice.from(), slice.to(), query.k());
      for (int i = 0; i < ends.size(); i++) {
        verifier.add(probe, (int) ends.get(i) - probes.length(probe));
      }
    };
  }

  static Engine windows(Query query, Probes probes, int probe) {
    return (slice, verifier) -> {
      for (int at = slice.from(); at + probes.length(probe) <= slice.to(); at++) {
        if (verifier.mismatches(probe, at) <= query.k()) {
          verifier.add(probe, at);
        }
      }
    };
  }

  static Engine matcher(ExactMatcher matcher, int probe) {
    return (slice, verifier) ->
        matcher.search(
            slice.folded(),
            0,
            slice.to() - slice.from(),
            offset -> {
              verifier.add(probe, slice.from() + offset);
              return !verifier.candidates().overflowed();
            });
  }
}
