package org.strandseek.testing;

import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.SAMRecord;

/** The aligner's scores by trying every gap of every length, in quarter points. */
public final class AffineOracle {
  private static final int NEVER = -1_000_000;
  private static final int CLIP = 20;

  private AffineOracle() {}

  private static int gap(int length) {
    return Math.min(24 + 4 * length, 60 + length);
  }

  /** The best score of each two prefixes, on the diagonals from lowest to highest. */
  public static int[][] prefixes(String read, String text, int lowest, int highest) {
    int[][] best = new int[read.length() + 1][text.length() + 1];
    for (int i = 0; i <= read.length(); i++) {
      for (int j = i == 0 ? 1 : 0; j <= text.length(); j++) {
        best[i][j] = j - i < lowest || j - i > highest ? NEVER : reach(best, read, text, i, j);
      }
    }
    return best;
  }

  /** The best score of any part of the read anywhere in the text, less 20 for each clipped end. */
  public static int clipped(String read, String text) {
    int[][] best = new int[read.length() + 1][text.length() + 1];
    int most = NEVER;
    for (int i = 1; i <= read.length(); i++) {
      for (int j = 0; j <= text.length(); j++) {
        best[i][j] = Math.max(-CLIP, reach(best, read, text, i, j));
        most = Math.max(most, best[i][j] - (i < read.length() ? CLIP : 0));
      }
    }
    return most;
  }

  /** The same for a CIGAR of {@code = X I D S}. */
  public static int clipped(Cigar cigar) {
    int score = 0;
    for (CigarElement run : cigar) {
      score +=
          switch (run.getOperator()) {
            case EQ -> 4 * run.getLength();
            case X -> -16 * run.getLength();
            case S -> -CLIP;
            default -> -gap(run.getLength());
          };
    }
    return score;
  }

  /** Whether a record's CIGAR of {@code = X I D S} is true of its letters, and gives its NM. */
  public static boolean replays(SAMRecord record, String contig) {
    String read =
        record
            .getReadString()
            .substring(
                record.getAlignmentStart() - record.getUnclippedStart(),
                record.getReadLength() - record.getUnclippedEnd() + record.getAlignmentEnd());
    String text = contig.substring(record.getAlignmentStart() - 1, record.getAlignmentEnd());
    String columns = record.getCigarString().replaceAll("\\d+S", "");
    return Oracle.replay(Oracle.PLAIN_DNA, read, text, columns) == record.getIntegerAttribute("NM");
  }

  private static int reach(int[][] best, String read, String text, int i, int j) {
    int score = NEVER;
    if (i > 0 && j > 0) {
      boolean same = Oracle.PLAIN_DNA.matches(read.charAt(i - 1), text.charAt(j - 1));
      score = best[i - 1][j - 1] + (same ? 4 : -16);
    }
    for (int length = 1; length <= i; length++) {
      score = Math.max(score, best[i - length][j] - gap(length));
    }
    for (int length = 1; length <= j; length++) {
      score = Math.max(score, best[i][j - length] - gap(length));
    }
    return score;
  }
}
