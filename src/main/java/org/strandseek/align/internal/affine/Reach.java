package org.strandseek.align.internal.affine;

/**
 * How many letters of read and text an extension takes.
 *
 * @param score theirs, less the cost of clipping if the read has more
 */
public record Reach(int read, int text, int score) {
  /** The best extension without gaps; of equals, the shortest. */
  public static Reach ungapped(Stretch read, Stretch text, AffineScores scores) {
    int length = Math.min(read.length(), text.length());
    int score = 0;
    int peak = 0;
    int taken = 0;
    for (int i = 0; i < length; i++) {
      int run = read.agreeing(text, i);
      i += run;
      score += run * scores.match();
      if (score > peak) {
        peak = score;
        taken = i;
      }
      score -= i < length ? scores.mismatch() : 0;
    }
    return length == read.length() && score > peak - scores.clip()
        ? new Reach(length, length, score)
        : new Reach(taken, taken, peak - scores.clip());
  }

  /** With so many more pairs of letters before it, which have this score. */
  Reach plus(int pairs, int theirScore) {
    return new Reach(read + pairs, text + pairs, score + theirScore);
  }
}
