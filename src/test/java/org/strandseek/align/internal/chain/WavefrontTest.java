package org.strandseek.align.internal.chain;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.testing.LongReads;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** With a drop that gives nothing up, the wavefront is held to Gotoh's table. */
class WavefrontTest {
  private static final int NEVER = Integer.MIN_VALUE / 2;

  private static int[][] table(String a, String b, AffineScores scores) {
    int[][] best = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = i == 0 ? 1 : 0; j <= b.length(); j++) {
        int most =
            i == 0 || j == 0
                ? NEVER
                : best[i - 1][j - 1]
                    + (a.charAt(i - 1) == b.charAt(j - 1) ? scores.match() : -scores.mismatch());
        for (int gap = 1; gap <= Math.max(i, j); gap++) {
          int from =
              Math.max(gap <= i ? best[i - gap][j] : NEVER, gap <= j ? best[i][j - gap] : NEVER);
          most = Math.max(most, from - scores.open() - gap * scores.extend());
        }
        best[i][j] = most;
      }
    }
    return best;
  }

  /** The score of the alignment found, which must be true of the letters that it claims. */
  private static int replay(Wavefront wavefront, String a, String b, AffineScores scores) {
    CigarBuilder columns = new CigarBuilder();
    wavefront.traceBack(columns);
    Oracle.replay(
        Oracle.PLAIN_DNA,
        a.substring(0, wavefront.readTaken()),
        b.substring(0, wavefront.textTaken()),
        columns.reverse().toString());
    int score = 0;
    for (int run = 0; run < columns.size(); run++) {
      int length = columns.length(run);
      score +=
          switch (columns.operation(run)) {
            case '=' -> scores.match() * length;
            case 'X' -> -scores.mismatch() * length;
            default -> -scores.open() - scores.extend() * length;
          };
    }
    return score;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itFindsTheBestAlignmentAndTheBestExtension(boolean noisy) {
    AffineScores scores = noisy ? AffineScores.NOISY_READS : AffineScores.SHORT_READS;
    Wavefront wavefront = new Wavefront(scores);
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      String a = Texts.random(random, seed % 3 == 0 ? "AC" : "ACGT", random.nextInt(50));
      String b =
          LongReads.noisy(random, a, random.nextDouble() / 2)
              + Texts.dna(random, random.nextInt(8));
      int[][] best = table(a, b, scores);
      wavefront.load(
          (a + "-".repeat(8)).getBytes(US_ASCII),
          a.length(),
          (b + "-".repeat(8)).getBytes(US_ASCII),
          b.length());
      assertThat(wavefront.reachCorner(2000)).isTrue();
      assertThat(replay(wavefront, a, b, scores))
          .as("%s %s", a, b)
          .isEqualTo(best[a.length()][b.length()]);

      wavefront.extend(2000, 0);
      assertThat(replay(wavefront, a, b, scores))
          .as("%s %s", a, b)
          .isEqualTo(Arrays.stream(best).flatMapToInt(Arrays::stream).max().orElseThrow());

      wavefront.reachCorner(random.nextInt(60));
      assertThat(replay(wavefront, a, b, scores))
          .isLessThanOrEqualTo(best[wavefront.readTaken()][wavefront.textTaken()]);
    }
  }
}
