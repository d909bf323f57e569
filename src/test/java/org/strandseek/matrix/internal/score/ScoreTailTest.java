package org.strandseek.matrix.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.testing.MatrixOracle;

class ScoreTailTest {
  @Test
  void aWeightIsRoundedLogOddsOfTheSmoothedCounts() {
    Matrix matrix = Matrix.ofCounts("m", "m", new double[][] {{4, 16, 0, 0}});
    Weights weights = Weights.of(matrix, Background.UNIFORM, 0.1);
    // log2(4.025 / 20.1 / 0.25) = -0.3201, and so on.
    assertThat(new int[] {weights.weight(0, 0), weights.weight(0, 1), weights.weight(0, 2)})
        .containsExactly(-32, 167, -765);
  }

  @Test
  void pValuesAndThresholdsAgreeWithEnumeration() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Matrix matrix = MatrixOracle.random(random, "m", 1 + random.nextInt(7));
      Background background =
          new Background(round % 3 == 0 ? 0.5 : 0.1 + 0.8 * random.nextDouble());
      double pseudocount = round % 2 == 0 ? 0.1 : 2.5;
      MatrixOracle oracle = new MatrixOracle(matrix, background.gc(), pseudocount);
      Weights weights = Weights.of(matrix, background, pseudocount);
      assertThat(weights.best()).isEqualTo(oracle.score(oracle.extreme(1)));
      assertThat(weights.worst()).isEqualTo(oracle.score(oracle.extreme(-1)));

      ScoreTail all = ScoreTail.fromScore(weights, background, Integer.MIN_VALUE);
      for (int score = weights.best(); score >= weights.worst(); score -= 1 + random.nextInt(90)) {
        assertThat(all.pValue(score)).isCloseTo(oracle.pValue(score), withinPercentage(1e-9));
      }
      double most = Math.pow(10, -4 * random.nextDouble());
      ScoreTail tail = ScoreTail.toPValue(weights, background, most);
      assertThat(oracle.pValue(tail.threshold())).isLessThanOrEqualTo(most);
      assertThat(oracle.pValue(tail.threshold() - 1)).isGreaterThan(most);
      if (tail.size() > 0) {
        assertThat(tail.pValue(tail.threshold())).isEqualTo(all.pValue(tail.threshold()));
      }
    }
  }

  @Test
  void aPValueThatEqualsTheLimitIsWithinIt() {
    double[] onlyC = {0, 9, 0, 0};
    Matrix matrix = Matrix.ofCounts("m", "m", new double[][] {onlyC, onlyC});
    Background background = new Background(0.2);
    Weights weights = Weights.of(matrix, background, 0.1);
    assertThat(ScoreTail.toPValue(weights, background, 0.01).size()).isPositive();
    assertThat(ScoreTail.toPValue(weights, background, 0.00999).size()).isZero();
    assertThat(ScoreTail.toPValue(weights, background, 1).threshold()).isEqualTo(weights.worst());
  }
}
