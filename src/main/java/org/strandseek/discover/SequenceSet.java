package org.strandseek.discover;

import static org.strandseek.internal.Failures.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.strandseek.discover.internal.sample.Controls;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.discover.internal.sample.PeakCutter;
import org.strandseek.discover.internal.sample.RecordPieces;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.matrix.Background;
import org.strandseek.seq.internal.Dna;

/** DNA sequences in memory, such as peaks or promoters; at least one. Immutable. */
public final class SequenceSet {
  private final List<Member> members;

  private SequenceSet(List<Member> members) {
    this.members = members;
  }

  /**
   * Returns these sequences, with their numbers from 1 as IDs.
   *
   * @throws IllegalArgumentException if there are none, or one is not DNA
   */
  public static SequenceSet of(List<? extends CharSequence> sequences) {
    require(!sequences.isEmpty(), "a set needs at least one sequence");
    List<Source> sources = new ArrayList<>();
    for (CharSequence letters : sequences) {
      sources.add(Source.literal(Integer.toString(sources.size() + 1), letters));
    }
    List<Member> members = new ArrayList<>();
    Failures.inMemory(() -> members.addAll(RecordPieces.readAll(sources, Execution.defaults())));
    return new SequenceSet(members);
  }

  /**
   * Reads every record of some sequence files. Their IDs may repeat.
   *
   * @throws InputException if they are broken or have no record
   */
  public static SequenceSet read(List<Source> sources, Execution execution) throws IOException {
    require(!sources.isEmpty(), "a set needs at least one file");
    List<Member> members = RecordPieces.readAll(sources, execution);
    if (members.isEmpty()) {
      throw new InputException(sources.get(0).name() + ": has no sequences");
    }
    return new SequenceSet(members);
  }

  /**
   * Reads the regions of a BED or narrowPeak file from a genome's sequence files or its index.
   *
   * @throws InputException if the genome lacks a region
   */
  public static SequenceSet regions(Source bed, List<Source> genome, Execution execution)
      throws IOException {
    return new SequenceSet(PeakCutter.read(bed, genome, OptionalInt.empty(), execution));
  }

  /**
   * As {@link #regions}, but reads so many bases around each summit, or around the middle of a
   * region that has none. A chromosome's end cuts them short.
   */
  public static SequenceSet summits(Source bed, int width, List<Source> genome, Execution execution)
      throws IOException {
    return new SequenceSet(PeakCutter.read(bed, genome, OptionalInt.of(checked(width)), execution));
  }

  /** Returns the middle of each sequence; all of one that is no longer than the width. */
  public SequenceSet middles(int width) {
    checked(width);
    return new SequenceSet(members.stream().map(member -> member.middle(width)).toList());
  }

  private static int checked(int width) {
    require(width >= 1, "the width must be at least 1, not " + width);
    return width;
  }

  /** Returns these sequences with N for each lower-case letter. */
  public SequenceSet withoutMasked() {
    return new SequenceSet(members.stream().map(Member::withoutMasked).toList());
  }

  /** Returns the number of sequences. */
  public int size() {
    return members.size();
  }

  /** Returns the number of letters in all of them. */
  public long letters() {
    return Controls.letters(members);
  }

  /** Returns the frequencies of the bases, counting one more of each so that none is absent. */
  public Background background() {
    long[] counts = {1, 1, 1, 1, 0};
    for (Member member : members) {
      for (byte letter : member.letters()) {
        counts[Dna.id(letter)]++;
      }
    }
    double gc = (counts[1] + counts[2]) / (double) (counts[0] + counts[1] + counts[2] + counts[3]);
    return new Background(Math.max(0.001, Math.min(0.999, gc)));
  }

  List<Member> members() {
    return members;
  }
}
