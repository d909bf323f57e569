package org.strandseek.discover.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.matrix.internal.engine.BestSites;
import org.strandseek.matrix.internal.engine.ShortSequences;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;

/** Lists all sites of a matrix that reach a threshold, or writes N over them. */
final class SiteEraser {
  /** A site in the set's sequence of that index. */
  record Spot(int sequence, int start, Strand strand, int score) {}

  private final Weights plus;
  private final Weights minus;
  private final int threshold;

  SiteEraser(Weights weights, int threshold) {
    this.plus = weights;
    this.minus = weights.reverseComplement();
    this.threshold = threshold;
  }

  List<Member> erase(List<Member> members) {
    List<Member> erased = new ArrayList<>(members);
    for (Spot spot : spots(members)) {
      Member member = members.get(spot.sequence);
      if (erased.get(spot.sequence).equals(member)) {
        erased.set(spot.sequence, member.withLetters(member.letters().clone()));
      }
      byte[] letters = erased.get(spot.sequence).letters();
      Arrays.fill(letters, spot.start, spot.start + plus.width(), (byte) 'N');
    }
    return erased;
  }

  /** From left to right. Of two that overlap, the better stays. */
  List<Spot> spots(List<Member> members) {
    BestSites best =
        new ShortSequences(members.stream().map(Member::letters).toList(), false)
            .bestSites(plus, Strands.BOTH);
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      if (best.exists(i) && best.score(i) >= threshold) {
        spots.addAll(spots(i, members.get(i).letters()));
      }
    }
    return spots;
  }

  private List<Spot> spots(int sequence, byte[] letters) {
    List<Spot> spots = new ArrayList<>();
    int run = 0;
    for (int end = 1; end <= letters.length; end++) {
      run = Dna.id(letters[end - 1]) == Dna.OTHER ? 0 : run + 1;
      if (run >= plus.width()) {
        int start = end - plus.width();
        int forward = score(plus, letters, start);
        int reverse = score(minus, letters, start);
        if (Math.max(forward, reverse) >= threshold) {
          Strand strand = forward >= reverse ? Strand.PLUS : Strand.MINUS;
          add(spots, new Spot(sequence, start, strand, Math.max(forward, reverse)));
        }
      }
    }
    return spots;
  }

  private void add(List<Spot> spots, Spot spot) {
    int last = spots.size() - 1;
    if (last < 0 || spots.get(last).start + plus.width() <= spot.start) {
      spots.add(spot);
    } else if (spot.score > spots.get(last).score) {
      spots.set(last, spot);
    }
  }

  /** Exact if it reaches the threshold. */
  private int score(Weights weights, byte[] letters, int start) {
    int score = weights.best();
    for (int position = 0; position < weights.width() && score >= threshold; position++) {
      score -= weights.penalty(position, Dna.id(letters[start + position]));
    }
    return score;
  }
}
