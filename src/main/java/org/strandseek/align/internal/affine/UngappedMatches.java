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
  static final int WORD = 8;

  private static final int TABLE_BITS = 12;

  /** A match is not followed through more than so many mismatches below its peak. */
  private static final int DROP_MISMATCHES = 3;

  /** A diagonal, text index less read index, and the score of a match on it. */
  record Ungapped(int diagonal, int score) {}

  private final AffineScores scores;

  // The read's words as lists by hash. A word is known by its end, so that 0 ends a list.
  private final char[] heads = new char[1 << TABLE_BITS];
  private char[] next = new char[0];

  /** For each diagonal, from the lowest: how far the read has been looked at. */
  private int[] seen = new int[0];

  UngappedMatches(AffineScores scores) {
    this.scores = scores;
  }

  /** The matches that hold a word, in the text's order. The read has fewer than 65,536 letters. */
  List<Ungapped> find(Stretch read, Stretch text) {
    int m = read.length();
    listWords(read);
    if (seen.length < m + text.length()) {
      seen = new int[2 * (m + text.length())];
    }
    Arrays.fill(seen, 0, m + text.length(), 0);
    List<Ungapped> matches = new ArrayList<>();
    long word = 0;
    for (int j = 1; j <= text.length(); j++) {
      word = word << 8 | text.at(j - 1);
      for (int i = j < WORD ? 0 : heads[hash(word)]; i > 0; i = next[i]) {
        if (i > seen[m + j - i] && endsWith(read, i, word)) {
          matches.add(extend(read, i, text, j - i));
        }
      }
    }
    return matches;
  }

  private void listWords(Stretch read) {
    if (next.length <= read.length()) {
      next = new char[2 * read.length() + 1];
    }
    Arrays.fill(heads, (char) 0);
    long word = 0;
    for (int i = 1; i <= read.length(); i++) {
      word = word << 8 | read.at(i - 1);
      if (i >= WORD) {
        next[i] = heads[hash(word)];
        heads[hash(word)] = (char) i;
      }
    }
  }

  private static int hash(long word) {
    return (int) ((word * Words.SPREAD) >>> (64 - TABLE_BITS));
  }

  private static boolean endsWith(Stretch read, int end, long word) {
    for (int back = 0; back < WORD; back++) {
      if (read.at(end - 1 - back) != (byte) (word >>> (8 * back))) {
        return false;
      }
    }
    return true;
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
