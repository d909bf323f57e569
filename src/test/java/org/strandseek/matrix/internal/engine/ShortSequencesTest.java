package org.strandseek.matrix.internal.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Texts;

class ShortSequencesTest {
  @Test
  void bestSitesAreThoseOfAPlainScorer() {
    Random random = new Random(2);
    for (int round = 0; round < 120; round++) {
      List<String> texts = new ArrayList<>();
      for (int i = random.nextInt(6); i > 0; i--) {
        String letters = random.nextBoolean() ? "ACGT" : "ACGT".repeat(8) + "acguNn-";
        texts.add(Texts.random(random, letters, random.nextInt(round % 20 == 0 ? 2500 : 90)));
      }
      boolean masks = random.nextBoolean();
      Strands strands = Strands.values()[round % 3];
      Matrix matrix = MatrixOracle.random(random, "m", 1 + random.nextInt(40));
      MatrixOracle oracle = new MatrixOracle(matrix, 0.5, 0.1);
      ShortSequences sequences =
          new ShortSequences(texts.stream().map(text -> text.getBytes(US_ASCII)).toList(), masks);
      BestSites best = sequences.bestSites(Weights.of(matrix, Background.UNIFORM, 0.1), strands);
      for (int i = 0; i < texts.size(); i++) {
        List<Object> expected = List.of();
        int windows = 0;
        for (int start = 0; start + matrix.width() <= texts.get(i).length(); start++) {
          String window = texts.get(i).substring(start, start + matrix.width());
          if (window.chars().allMatch(c -> (masks ? "ACGT" : "ACGTacgu").indexOf(c) >= 0)) {
            windows++;
            for (Strand strand : Strand.values()) {
              int score =
                  oracle.score(strand == Strand.PLUS ? window : Texts.reverseComplement(window));
              if (strands.includes(strand)
                  && (expected.isEmpty() || score > (Integer) expected.get(0))) {
                expected = List.of(score, start, strand);
              }
            }
          }
        }
        assertThat(sequences.windows(i, matrix.width())).isEqualTo(windows);
        assertThat(
                best.exists(i) ? List.of(best.score(i), best.start(i), best.strand(i)) : List.of())
            .as("round " + round)
            .isEqualTo(expected);
      }
    }
  }
}
