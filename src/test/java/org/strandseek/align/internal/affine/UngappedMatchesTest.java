package org.strandseek.align.internal.affine;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strandseek.testing.Texts;

class UngappedMatchesTest {
  /** The letters, read from an array that holds them forward or backward. */
  private static Stretch stretch(String letters, boolean backward) {
    String stored = backward ? new StringBuilder(letters).reverse().toString() : letters;
    Stretch stretch = Stretch.forward(("xx" + stored).getBytes(US_ASCII), 2, 2 + stored.length());
    return backward ? stretch.reversed() : stretch;
  }

  @Test
  void everyDiagonalWithAWordIsFoundInEitherDirection() {
    Random random = new Random(1);
    UngappedMatches matches = new UngappedMatches(AffineScores.SHORT_READS);
    int total = 0;
    for (int round = 0; round < 400; round++) {
      String read = Texts.random(random, "AC", random.nextInt(60));
      String text = Texts.random(random, "AC", random.nextInt(90));
      Set<Integer> diagonals = new HashSet<>();
      for (int i = 0; i < read.length(); i++) {
        for (int j = 0; j < text.length(); j++) {
          if (read.regionMatches(i, text, j, 8)) {
            diagonals.add(j - i);
          }
        }
      }
      total += diagonals.size();
      boolean backward = round % 2 == 0;
      assertThat(matches.find(stretch(read, backward), stretch(text, backward)))
          .allMatch(match -> AffineScores.points(match.score()) >= 8)
          .map(UngappedMatches.Ungapped::diagonal)
          .hasSameElementsAs(diagonals);
    }
    assertThat(total).isGreaterThan(500);
  }
}
