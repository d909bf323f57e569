package org.strandseek.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded sets of sequences, and motifs to plant in them. */
public final class Planted {
  private Planted() {}

  public static List<String> noise(Random random, String letters, int count, int length) {
    List<String> sequences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sequences.add(Texts.random(random, letters, length));
    }
    return sequences;
  }

  /**
   * Writes a word over a share of the sequences, on either strand. An N in it is any base, and so
   * is each other letter at some rate.
   */
  public static List<String> plant(
      Random random, List<String> sequences, String word, double share, double rate) {
    List<String> planted = new ArrayList<>();
    for (String sequence : sequences) {
      StringBuilder letters = new StringBuilder(sequence);
      if (random.nextDouble() < share) {
        StringBuilder site = new StringBuilder();
        for (char letter : word.toCharArray()) {
          site.append(letter == 'N' || random.nextDouble() < rate ? Texts.dna(random, 1) : letter);
        }
        int at = random.nextInt(sequence.length() - word.length() + 1);
        letters.replace(
            at,
            at + word.length(),
            random.nextBoolean() ? site.toString() : Texts.reverseComplement(site.toString()));
      }
      planted.add(letters.toString());
    }
    return planted;
  }

  /** Keeps the k-mers, by drawing the letters that follow each (k-1)-mer until all get used. */
  public static String shuffle(Random random, String sequence, int k) {
    while (sequence.length() > k) {
      Map<String, List<Character>> followers = new HashMap<>();
      for (int i = k - 1; i < sequence.length(); i++) {
        followers
            .computeIfAbsent(sequence.substring(i - k + 1, i), key -> new ArrayList<>())
            .add(sequence.charAt(i));
      }
      StringBuilder walk = new StringBuilder(sequence.substring(0, k - 1));
      List<Character> next = followers.get(walk.toString());
      while (next != null && !next.isEmpty()) {
        walk.append(next.remove(random.nextInt(next.size())));
        next = followers.get(walk.substring(walk.length() - k + 1));
      }
      if (walk.length() == sequence.length()) {
        return walk.toString();
      }
    }
    return sequence;
  }

  /** In hundredths, on either strand; below any score if the sequence has no window of bases. */
  public static int bestScore(MatrixOracle oracle, int width, String sequence) {
    int best = Integer.MIN_VALUE;
    for (String run : sequence.split("[^ACGTacgt]+", -1)) {
      for (String strand : List.of(run, Texts.reverseComplement(run))) {
        for (int at = 0; at + width <= strand.length(); at++) {
          best = Math.max(best, oracle.score(strand.substring(at, at + width)));
        }
      }
    }
    return best;
  }
}
