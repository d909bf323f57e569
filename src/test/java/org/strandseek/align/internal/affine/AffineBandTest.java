package org.strandseek.align.internal.affine;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.testing.AffineOracle;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

class AffineBandTest {
  private static final AffineScores SCORES = AffineScores.SHORT_READS;

  private final Random random = new Random(1);
  private final AffineBand affine = new AffineBand(SCORES);

  private static Stretch stretch(String letters) {
    return Stretch.forward(letters.getBytes(US_ASCII), 0, letters.length());
  }

  private String read(int round, int longest) {
    return Texts.random(random, round % 2 == 0 ? "AC" : "ACGT", 8 + random.nextInt(longest));
  }

  private String relative(String read, int longestGap) {
    int at = random.nextInt(read.length());
    String gapped =
        read.substring(0, at)
            + Texts.dna(random, random.nextInt(longestGap))
            + read.substring(Math.min(read.length(), at + random.nextInt(longestGap)));
    return Texts.mutate(random, "ACGT", gapped + "A", random.nextInt(3), true);
  }

  @Test
  void globalHasTheBestScoreInItsBand() {
    for (int round = 0; round < 400; round++) {
      String read = read(round, 80);
      String text = relative(read, 30);
      int last = text.length() - read.length();
      Band band = new Band(-random.nextInt(20), random.nextInt(20)).with(last);
      CigarBuilder columns = affine.global(stretch(read), stretch(text), band);
      Oracle.replay(Oracle.EQUAL, read, text, columns.toString());
      int[][] best = AffineOracle.prefixes(read, text, band.lowest(), band.highest());
      assertThat(SCORES.score(columns))
          .as(read + " " + text)
          .isEqualTo(best[read.length()][text.length()]);
    }
  }

  @Test
  void globalCanPutTheFewestEditsFirst() {
    AffineBand editsFirst = new AffineBand(SCORES.fewestEditsFirst());
    for (int round = 0; round < 500; round++) {
      String read = read(round, 30);
      String text = relative(read, 4);
      int distance = Oracle.distance(Oracle.EQUAL, read, text);
      CigarBuilder columns =
          editsFirst.global(
              stretch(read), stretch(text), Band.ofEdits(read.length(), text.length(), distance));
      assertThat(Oracle.replay(Oracle.EQUAL, read, text, columns.toString())).isEqualTo(distance);
      assertThat(1000L * distance - SCORES.score(columns) / 4)
          .as(read + " " + text)
          .isEqualTo(
              Oracle.affine(read, text, (a, b) -> a == b ? -1 : 1004, 6, 1001, 1001)[
                  text.length()]);
    }
  }

  @Test
  void anExtensionEndsAtTheBestCellOfItsBand() {
    for (int round = 0; round < 400; round++) {
      String core = read(round, 80);
      String read = core + Texts.dna(random, random.nextInt(12));
      String text = relative(core, 30) + Texts.dna(random, random.nextInt(12));
      Band band = new Band(-random.nextInt(30), random.nextInt(30));
      int[][] best = AffineOracle.prefixes(read, text, band.lowest(), band.highest());
      int most = Integer.MIN_VALUE;
      for (int i = 0; i <= read.length(); i++) {
        for (int score : best[i]) {
          most = Math.max(most, score - (i < read.length() ? 20 : 0));
        }
      }
      Reach ungapped = Reach.ungapped(stretch(read), stretch(text), SCORES);
      Reach reach = affine.extend(stretch(read), stretch(text), band, 10_000, ungapped);
      assertThat(reach.score()).as(read + " " + text).isEqualTo(most);
      assertThat(best[reach.read()][reach.text()] - (reach.read() < read.length() ? 20 : 0))
          .isEqualTo(most);
    }
  }

  @Test
  void anExtensionGivesUpFarBelowItsPeak() {
    String near = Texts.dna(random, 50);
    String far = Texts.dna(random, 400);
    for (int junk : new int[] {25, 26}) {
      Reach reach =
          affine.extend(
              stretch(near + "N".repeat(junk) + far),
              stretch(near + "n".repeat(junk) + far),
              new Band(0, 0),
              400,
              new Reach(0, 0, -SCORES.clip()));
      assertThat(reach.read()).isEqualTo(junk == 25 ? 475 : 50);
    }
  }
}
