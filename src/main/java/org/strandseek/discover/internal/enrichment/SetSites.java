package org.strandseek.discover.internal.enrichment;

import java.util.Arrays;
import java.util.List;
import org.strandseek.discover.Occurrence;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.matrix.internal.engine.BestSites;
import org.strandseek.seq.Strand;

/** The best site of a matrix of some width in each sequence of one set. */
public record SetSites(List<Member> members, BestSites best, int width) {
  private static final int BINS = 21;

  public boolean reaches(int sequence, int score) {
    return best.exists(sequence) && best.score(sequence) >= score;
  }

  /** How many sequences have each penalty, from 0 to the highest that occurs. */
  int[] byPenalty(int bestScore) {
    int highest = 0;
    for (int i = 0; i < members.size(); i++) {
      highest = best.exists(i) ? Math.max(highest, bestScore - best.score(i)) : highest;
    }
    int[] counts = new int[highest + 1];
    for (int i = 0; i < members.size(); i++) {
      if (best.exists(i)) {
        counts[bestScore - best.score(i)]++;
      }
    }
    return counts;
  }

  Occurrence occurrence(int score) {
    int[] bins = new int[BINS];
    int hits = 0;
    for (int i = 0; i < members.size(); i++) {
      if (reaches(i, score)) {
        Member member = members.get(i);
        int bin = (int) (BINS * (best.start(i) + 0.5) / (member.length() - width + 1));
        bins[member.strand() == Strand.PLUS ? bin : BINS - 1 - bin]++;
        hits++;
      }
    }
    return new Occurrence(hits, members.size(), Arrays.stream(bins).boxed().toList());
  }
}
