package org.strandseek.edit.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

class AffineBandTest {
  private final Random random = new Random(1);
  private final AffineBand band = new AffineBand(Symbols.plainDna());
  private final CigarBuilder cigar = new CigarBuilder();

  /** For each prefix of the text, the least of its edits at a price less its score. */
  private static long[] costs(String read, String text, long edit) {
    return Oracle.affine(read, text, (a, b) -> a == b ? -1 : 4 + edit, 6, 1 + edit, 1 + edit);
  }

  private String relative(String read) {
    int at = random.nextInt(read.length());
    String gapped =
        read.substring(0, at)
            + Texts.dna(random, random.nextInt(4))
            + read.substring(Math.min(read.length(), at + random.nextInt(4)));
    return Texts.mutate(random, "ACGT", gapped, random.nextInt(3), true);
  }

  @Test
  void globalHasTheBestScoreAmongTheFewestEdits() {
    for (int round = 0; round < 500; round++) {
      String read = Texts.random(random, round % 2 == 0 ? "AC" : "ACGT", 8 + random.nextInt(30));
      String text = relative(read);
      int distance = Oracle.distance(Oracle.EQUAL, read, text);
      band.global(
          read.getBytes(US_ASCII),
          read.length(),
          text.getBytes(US_ASCII),
          text.length(),
          distance,
          cigar);
      assertThat(Oracle.replay(Oracle.EQUAL, read, text, cigar.toString())).isEqualTo(distance);
      assertThat(1000L * distance - AffineBand.score(cigar))
          .as(read + " " + text)
          .isEqualTo(costs(read, text, 1000)[text.length()]);
    }
  }

  @Test
  void localHasTheBestScoreWhereEachClippedEndCostsFive() {
    for (int round = 0; round < 40; round++) {
      String core = Texts.dna(random, 26);
      String read =
          Texts.dna(random, random.nextInt(5)) + core + Texts.dna(random, random.nextInt(5));
      String text = Texts.dna(random, 3) + relative(core) + Texts.dna(random, 3);
      int m = read.length();
      long least = Long.MAX_VALUE;
      for (int from = 0; from < m; from++) {
        for (int to = from + 1; to <= m; to++) {
          for (int start = 0; start < text.length(); start++) {
            long cost =
                Arrays.stream(costs(read.substring(from, to), text.substring(start), 0))
                    .min()
                    .orElseThrow();
            least = Math.min(least, cost + (from > 0 ? 5 : 0) + (to < m ? 5 : 0));
          }
        }
      }
      band.local(
          read.getBytes(US_ASCII),
          m,
          text.getBytes(US_ASCII),
          text.length(),
          -m,
          m + text.length(),
          cigar);
      long clips = cigar.toString().chars().filter(operation -> operation == 'S').count();
      assertThat(5 * clips - AffineBand.score(cigar)).as(read + " " + text).isEqualTo(least);
    }
  }
}
