package org.strandseek.discover.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.sample.Controls;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.discover.internal.sample.Workers;

/** Sequences and, if the user gave one, their control. */
public record Sample(List<Member> sequences, Optional<List<Member>> control) {
  /** The part that is searched, and the part that the search never sees. */
  record Halves(Sample searched, Sample heldOut) {}

  private record Drawn(Member member, long lot) {}

  /** Fits the control to the sequences' lengths. */
  public static Sample of(List<Member> sequences, List<Member> control) {
    return new Sample(sequences, Optional.of(Controls.fitted(control, sequences)));
  }

  public static Sample of(List<Member> sequences) {
    return new Sample(sequences, Optional.empty());
  }

  /** Against the control, or else against so many new shuffles of each sequence. */
  Contrast contrast(int shuffles, SplittableRandom random, Workers workers) throws IOException {
    return new Contrast(
        sequences,
        control.isPresent()
            ? control.get()
            : Controls.shuffled(sequences, shuffles, random, workers));
  }

  Sample without(SiteEraser eraser) {
    return new Sample(eraser.erase(sequences), control.map(eraser::erase));
  }

  /** Holds out a third of a small set, and a fifth of a large one. */
  Halves split(long seed) {
    double share = Math.max(1 / 5.0, Math.min(1 / 3.0, 500.0 / sequences.size()));
    List<Member> ours = byLot(sequences, seed);
    Optional<List<Member>> theirs = control.map(members -> byLot(members, seed));
    return new Halves(
        new Sample(part(ours, share, 1), theirs.map(members -> part(members, share, 1))),
        new Sample(part(ours, 0, share), theirs.map(members -> part(members, 0, share))));
  }

  private static List<Member> part(List<Member> members, double from, double to) {
    return members.subList(
        (int) Math.round(from * members.size()), (int) Math.round(to * members.size()));
  }

  /**
   * The lot follows from the letters, so that copies stay together and cannot confirm each other.
   */
  private static List<Member> byLot(List<Member> members, long seed) {
    List<Drawn> drawn = new ArrayList<>();
    for (Member member : members) {
      long lot = new SplittableRandom(seed ^ Arrays.hashCode(member.letters())).nextLong();
      drawn.add(new Drawn(member, lot));
    }
    drawn.sort(Comparator.comparingLong(Drawn::lot));
    return drawn.stream().map(Drawn::member).toList();
  }
}
