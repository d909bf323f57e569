package org.strandseek.matrix.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;

/** Finds sites by scoring every window: for matrices of which no part rules out much. */
final class EveryWindow {
  private static final int BLOCK = 1 << 11;

  private record Member(WindowScorer scorer, List<Profile> profiles) {}

  private final List<Member> members = new ArrayList<>();
  private int widest;

  /** Takes the profiles of each matrix, one or two. */
  EveryWindow(List<List<Profile>> matrices) {
    for (List<Profile> profiles : matrices) {
      Profile first = profiles.get(0);
      Weights plus =
          first.strand() == Strand.PLUS ? first.weights() : first.weights().reverseComplement();
      members.add(new Member(new WindowScorer(plus), profiles));
      widest = Math.max(widest, first.width());
    }
  }

  /** One thread's use of the scorers. */
  final class Scoring {
    private final byte[] codes = new byte[BLOCK + Matrix.MAX_WIDTH + WindowScorer.OVERHANG];
    private final long[] sums = new long[BLOCK];

    void scan(PackedBases bases, BaseRun stretch, FoundSites found) {
      for (int block = stretch.first(); widest > 0 && block < stretch.last(); block += BLOCK) {
        int starts = Math.min(BLOCK, stretch.last() - block);
        bases.tetramers(block, Math.min(starts + widest, stretch.end() - block), codes);
        for (Member member : members) {
          if (found.overflowed()) {
            return;
          }
          int count = Math.min(starts, stretch.startLimit(member.profiles.get(0).width()) - block);
          member.scorer.score(codes, 0, count, sums);
          for (Profile profile : member.profiles) {
            collect(profile, block, count, found);
          }
        }
      }
    }

    private void collect(Profile profile, int block, int count, FoundSites found) {
      Strand strand = profile.strand();
      int budget = profile.budget();
      for (int i = 0; i < count; i++) {
        int penalty = WindowScorer.penalty(sums[i], strand);
        if (penalty <= budget) {
          found.add(block + i, profile.number(), penalty);
        }
      }
    }
  }
}
