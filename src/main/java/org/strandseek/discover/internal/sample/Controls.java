package org.strandseek.discover.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Makes the sequences that a set is compared with. */
public final class Controls {
  /** The sequences that share one stream of random numbers, whatever the threads. */
  private static final int BLOCK = 128;

  /** A control that is longer by less than this factor loses too little power to be cut. */
  private static final double TOLERATED = 1.2;

  /** Pieces of one record that lie so far apart count as independent. */
  private static final int SPACING = 2000;

  private static final int MOST_PIECES_PER_SEQUENCE = 4;

  private record Block(List<Member> members, SplittableRandom random) {}

  private record Allotment(Member member, int from, int length) {}

  private Controls() {}

  /** So many shuffles of each sequence, with its 3-mers and its Ns. */
  public static List<Member> shuffled(
      List<Member> sequences, int copies, SplittableRandom random, Workers workers)
      throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (int from = 0; from < sequences.size(); from += BLOCK) {
        int to = Math.min(sequences.size(), from + BLOCK);
        blocks.add(new Block(sequences.subList(from, to), random.split()));
      }
    }
    List<Member> shuffled = new ArrayList<>();
    workers.map(blocks, Controls::shuffle).forEach(shuffled::addAll);
    return shuffled;
  }

  private static List<Member> shuffle(Block block) {
    Shuffler shuffler = new Shuffler(block.random);
    List<Member> shuffled = new ArrayList<>();
    for (Member member : block.members) {
      shuffled.add(member.withLetters(shuffler.shuffle(member.letters())));
    }
    return shuffled;
  }

  /**
   * A control cut to the lengths of the sequences, if it is longer: its chance sites would hide an
   * enrichment. Each record gives its middle. Neighbouring pieces resemble each other, so a record
   * gives several only if it is very long or the records are few.
   */
  public static List<Member> fitted(List<Member> control, List<Member> sequences) {
    long letters = letters(control);
    double usual = (double) letters(sequences) / sequences.size();
    if (letters <= TOLERATED * usual * control.size()) {
      return control;
    }
    long most = (long) MOST_PIECES_PER_SEQUENCE * sequences.size();
    long wanted = Math.max(sequences.size(), Math.min(most, letters / SPACING));
    double stride = Math.max(Math.max(1, usual), (double) letters / wanted);
    List<Allotment> allotments = new ArrayList<>();
    for (Member member : control) {
      int parts = Math.max(1, (int) (member.length() / stride));
      int length = member.length() / parts;
      for (int i = 0; i < parts; i++) {
        allotments.add(new Allotment(member, i * length, length));
      }
    }
    allotments.sort(Comparator.comparingInt(Allotment::length));
    int[] lengths = sequences.stream().mapToInt(Member::length).sorted().toArray();
    List<Member> pieces = new ArrayList<>();
    for (Allotment allotment : allotments) {
      int sameRank = (int) ((pieces.size() + 0.5) * lengths.length / allotments.size());
      pieces.add(allotment.member.middle(allotment.from, allotment.length, lengths[sameRank]));
    }
    return pieces;
  }

  public static long letters(List<Member> members) {
    long letters = 0;
    for (Member member : members) {
      letters += member.length();
    }
    return letters;
  }
}
