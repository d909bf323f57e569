package org.strandseek.matrix.internal.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.internal.score.ScoreTail;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strands;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Texts;

class SiteEngineTest {
  /** Random text has most of its sites near the threshold, where a filter would lose them. */
  @Test
  void theTableLosesNothingThatScoringEveryWindowFinds() {
    Random random = new Random(3);
    List<Weights> matrices = new ArrayList<>();
    int[] thresholds = new int[120];
    for (int i = 0; i < thresholds.length; i++) {
      Weights weights =
          Weights.of(MatrixOracle.random(random, "m", 7 + i % 34), Background.UNIFORM, 0.1);
      matrices.add(weights);
      thresholds[i] = ScoreTail.toPValue(weights, Background.UNIFORM, 3e-4).threshold();
    }
    int length = 150_000;
    PackedBases bases = new PackedBases(false);
    bases.pack(Arrays.copyOf(Texts.dna(random, length).getBytes(US_ASCII), length + 64), 0, length);

    SiteEngine plain = new SiteEngine(matrices, thresholds, Strands.BOTH, 0);
    assertThat(plain.plan()).contains("octamers: 0,");
    List<List<Integer>> expected = sites(plain, bases);
    assertThat(expected).hasSizeGreaterThan(5000);
    for (long room : new long[] {30_000, 1 << 26}) {
      SiteEngine engine = new SiteEngine(matrices, thresholds, Strands.BOTH, room);
      assertThat(engine.plan()).doesNotContain("octamers: 0,");
      assertThat(sites(engine, bases)).isEqualTo(expected);
    }
  }

  private static List<List<Integer>> sites(SiteEngine engine, PackedBases bases) {
    FoundSites found = new FoundSites();
    engine.newPass().scan(bases, new BaseRun(0, bases.length(), bases.length(), 40), found);
    found.sort();
    List<List<Integer>> sites = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      sites.add(List.of(found.start(i), found.profile(i), found.penalty(i)));
    }
    return sites;
  }
}
