package org.strandseek.compare.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.compare.Match;
import org.strandseek.io.Receiver;

/**
 * Keeps the matches whose letters occur once in A and once in B, on either strand. Another
 * occurrence in B would lie in another maximal match that covers this one's place in A, and the
 * other way round; so it is enough to drop the matches that another covers.
 */
final class UniqueMatches implements Receiver<Match> {
  private final Sweep inA = new Sweep();

  /** Takes the matches of both strands, by their start in A. */
  @Override
  public void accept(Match match) {
    inA.add(match, match.recordA(), match.startA());
  }

  /** A second occurrence in A of what is unique in B gives a match that is unique in B too. */
  List<Match> result() {
    List<Match> candidates = inA.finish();
    List<Match> byB = new ArrayList<>(candidates);
    byB.sort(Comparator.comparingInt(Match::recordB).thenComparingInt(Match::startB));
    Sweep inB = new Sweep();
    byB.forEach(match -> inB.add(match, match.recordB(), match.startB()));
    candidates.retainAll(new HashSet<>(inB.finish()));
    return candidates;
  }

  /** Of intervals that come by ascending start, keeps those that no other covers. */
  private static final class Sweep {
    private final List<Match> kept = new ArrayList<>();

    // A position is its record above its offset.
    private long start = -1;
    private long reach = -1;
    private @Nullable Match longestHere;

    void add(Match match, int record, int offset) {
      long position = (long) record << 32 | offset;
      if (position != start) {
        finish();
        start = position;
      }
      if (position + match.length() >= reach) {
        longestHere = position + match.length() > reach ? match : null;
        reach = position + match.length();
      }
    }

    List<Match> finish() {
      if (longestHere != null) {
        kept.add(longestHere);
        longestHere = null;
      }
      return kept;
    }
  }
}
