package org.strandseek.align.internal.affine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Words;

/**
 * Finds the ungapped matches of a read in a short text as BLAST does, by extending the words that
 * they share. It costs the sum of their lengths where the DP costs the product, and so says cheaply
 * on which diagonals the DP could gain anything.
 */
final class UngappedMatches {
  static final int WORD = Long.BYTES;

  private static final int TABLE_BITS = 13;

  /** A match is not followed through more than so many mismatches below its peak. */
  private static final int DROP_MISMATCHES = 3;

  /** A diagonal, text index less read index, and the score of a match on it. */
  record Ungapped(int diagonal, int score) {}

  private final AffineScores scores;

  // The read's words as lists by hash. A word is known by its end, so that 0 ends a list.
  // Between calls all lists are empty.
  private final char[] heads = new char[1 << TABLE_BITS];
  private char[] next = new char[0];

  /** For each diagonal, from the lowest: how far the read has been looked at. */
  private int[] seen = new int[0];

  UngappedMatches(AffineScores scores) {
    this.scores = scores;
  }

  /**
   * The matches that hold a word, in the text's order. Both stretches run in one direction, and the
   * read has fewer than 65,536 letters.
   */
  List<Ungapped> find(Stretch read, Stretch text) {
    int m = read.length();
    listWords(read);
    if (seen.length < m + text.length()) {
      seen = new int[2 * (m + text.length())];
    }
    Arrays.fill(seen, 0, m + text.length(), 0);
    List<Ungapped> matches = new ArrayList<>();
    for (int j = WORD; j <= text.length(); j++) {
      long word = text.wordBefore(j);
      for (int i = heads[hash(word)]; i > 0; i = next[i]) {
        if (i > seen[m + j - i] && read.wordBefore(i) == word) {
          matches.add(extend(read, i, text, j - i));
        }
      }
    }
    for (int i = WORD; i <= m; i++) {
      heads[hash(read.wordBefore(i))] = 0;
    }
    return matches;
  }

  private void listWords(Stretch read) {
    if (next.length <= read.length()) {
      next = new char[2 * read.length() + 1];
    }
    for (int i = WORD; i <= read.length(); i++) {
      int hash = hash(read.wordBefore(i));
      next[i] = heads[hash];
      heads[hash] = (char) i;
    }
  }

  private static int hash(long word) {
    return (int) ((word * Words.SPREAD) >>> (64 - TABLE_BITS));
  }

  private Ungapped extend(Stretch read, int wordEnd, Stretch text, int diagonal) {
    int drop = DROP_MISMATCHES * scores.mismatch();
    int peak = 0;
    int end = Math.min(read.length(), text.length() - diagonal);
    int i = wordEnd;
    for (int score = 0; i < end && score >= peak - drop; i++) {
      score += scores.pair(read.at(i), text.at(i + diagonal));
      peak = Math.max(peak, score);
    }
    seen[read.length() + diagonal] = i;
    i = wordEnd - 1;
    for (int score = peak; i >= Math.max(0, -diagonal) && score >= peak - drop; i--) {
      score += scores.pair(read.at(i), text.at(i + diagonal));
      peak = Math.max(peak, score);
    }
    return new Ungapped(diagonal, peak);
  }
}
