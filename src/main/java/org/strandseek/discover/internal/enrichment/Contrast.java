package org.strandseek.discover.internal.enrichment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.strandseek.discover.internal.sample.Controls;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.matrix.internal.engine.ShortSequences;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strands;

/** Sequences and their control, prepared for any number of matrices on any threads. */
public final class Contrast {
  private final List<Member> sequences;
  private final List<Member> control;
  private final double meanLength;
  private final ShortSequences ours;
  private final ShortSequences theirs;
  private final Map<Integer, Trials> trialsByWidth = new ConcurrentHashMap<>();

  public Contrast(List<Member> sequences, List<Member> control) {
    this.sequences = sequences;
    this.control = control;
    this.meanLength = (double) Controls.letters(sequences) / sequences.size();
    this.ours = prepare(sequences);
    this.theirs = prepare(control);
  }

  private static ShortSequences prepare(List<Member> members) {
    List<byte[]> letters = new ArrayList<>();
    for (Member member : members) {
      letters.add(member.letters());
    }
    return new ShortSequences(letters, false);
  }

  public List<Member> sequences() {
    return sequences;
  }

  public List<Member> control() {
    return control;
  }

  public double meanLength() {
    return meanLength;
  }

  /** The first so many sequences, or all, against the same share of the control. */
  public Contrast first(int count) {
    if (count >= sequences.size()) {
      return this;
    }
    int controls = (int) Math.ceil((double) control.size() * count / sequences.size());
    return new Contrast(sequences.subList(0, count), control.subList(0, controls));
  }

  /** Finds a matrix's best site in every sequence of both sets. */
  public Ranking rank(Weights weights) {
    Trials trials =
        trialsByWidth.computeIfAbsent(
            weights.width(), width -> Trials.of(windows(ours, width), windows(theirs, width)));
    return new Ranking(
        weights,
        new SetSites(sequences, ours.bestSites(weights, Strands.BOTH), weights.width()),
        new SetSites(control, theirs.bestSites(weights, Strands.BOTH), weights.width()),
        trials);
  }

  private static int[] windows(ShortSequences set, int width) {
    int[] windows = new int[set.size()];
    for (int i = 0; i < windows.length; i++) {
      windows[i] = set.windows(i, width);
    }
    return windows;
  }
}
