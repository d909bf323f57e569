package org.strandseek.discover.internal.search;

import java.util.List;
import org.strandseek.discover.internal.sample.Controls;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.seq.internal.Dna;

/**
 * A set as the 2-bit hashes of a few bases at each position. A word is two such halves, with or
 * without a gap between them, and is one with its reverse complement.
 */
final class HalfWords {
  private final int half;

  /** Of the bases that end at each position; negative where they are too few. */
  private final short[] hashes;

  private final int[] ends;
  private final int[] complements;

  /** Each half's share of all, on both strands. */
  private final double[] shares;

  // How many halves there are, in how many runs of bases.
  private long halves;
  private long runs;

  HalfWords(List<Member> members, int half) {
    this.half = half;
    this.hashes = new short[Math.toIntExact(Controls.letters(members))];
    this.ends = new int[members.size()];
    this.complements = new int[1 << (2 * half)];
    this.shares = new double[complements.length];
    int[] counts = new int[complements.length];
    for (int i = 0, at = 0; i < ends.length; at = ends[i++]) {
      hash(members.get(i).letters(), at, counts);
      ends[i] = at + members.get(i).length();
    }
    for (int hash = 0; hash < counts.length; hash++) {
      complements[hash] = (int) (Dna.reverseBases(~hash) >>> (64 - 2 * half));
      halves += counts[hash];
    }
    for (int hash = 0; hash < counts.length; hash++) {
      shares[hash] =
          (counts[hash] + counts[complements[hash]] + 2.0) / 2 / (halves + counts.length);
    }
  }

  private void hash(byte[] letters, int at, int[] counts) {
    int hash = 0;
    int run = 0;
    for (int i = 0; i < letters.length; i++) {
      int base = Dna.id(letters[i]);
      run = base == Dna.OTHER ? 0 : run + 1;
      hash = (hash << 2 | (base & 3)) & (counts.length - 1);
      hashes[at + i] = (short) (run >= half ? hash : -1);
      counts[hash] += run >= half ? 1 : 0;
      runs += run == half ? 1 : 0;
    }
  }

  int half() {
    return half;
  }

  int sequences() {
    return ends.length;
  }

  /** For each word, under the lower of its two strands' hashes, the sequences that have it. */
  WordCounts count(int gap) {
    WordCounts counts = new WordCounts(1 << (4 * half));
    for (int sequence = 0, from = 0; sequence < ends.length; from = ends[sequence++]) {
      count(sequence, from + half - 1, ends[sequence], half + gap, counts);
    }
    return counts;
  }

  private void count(int sequence, int from, int to, int distance, WordCounts counts) {
    int bits = 2 * half;
    for (int i = from; i < to - distance; i++) {
      int left = hashes[i];
      int right = hashes[i + distance];
      if ((left | right) >= 0) {
        int reverse = complements[right] << bits | complements[left];
        counts.add(Math.min(left << bits | right, reverse), sequence);
      }
    }
  }

  /** About how many positions a word with a gap can have, in all sequences together. */
  double positions(int gap) {
    return Math.max(1, halves - (double) (half + gap) * runs);
  }

  /** The chance of a word at a position, on either strand, if its halves are independent. */
  double chance(int word) {
    int left = word >>> (2 * half);
    int right = word & (shares.length - 1);
    return shares[left] * shares[right] * (complements[left] == right ? 1 : 2);
  }

  /** The word's letters, with N in the gap. */
  String spell(int word, int gap) {
    StringBuilder letters = new StringBuilder();
    for (int i = 2 * half - 1; i >= 0; i--) {
      letters.append((char) Dna.letter(word >>> (2 * i) & 3));
    }
    return letters.insert(half, "N".repeat(gap)).toString();
  }
}
