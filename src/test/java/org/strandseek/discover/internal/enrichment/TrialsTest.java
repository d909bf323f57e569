package org.strandseek.discover.internal.enrichment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrialsTest {
  private static BigInteger choose(int n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return ways;
  }

  private static double log10(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - 60);
    return Math.log10(value.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
  }

  private static void checkFisher(int sequences, int control, int hits, int controlHits) {
    int all = hits + controlHits;
    BigInteger tables = BigInteger.ZERO;
    for (int k = hits; k <= Math.min(all, sequences); k++) {
      tables = tables.add(choose(sequences, k).multiply(choose(control, all - k)));
    }
    assertThat(new Trials(sequences, control, 1).log10PValue(hits, controlHits))
        .isCloseTo(log10(tables) - log10(choose(sequences + control, all)), within(1e-8));
  }

  @Test
  void fishersTestCountsTheTables() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int sequences = 1 + random.nextInt(60);
      int control = 1 + random.nextInt(60);
      checkFisher(sequences, control, random.nextInt(sequences + 1), random.nextInt(control + 1));
    }
    checkFisher(2000, 2000, 1900, 20);
  }

  @Test
  void noCurveOfChanceByLengthFavoursTheSequences() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      int[] ours = random.ints(1 + random.nextInt(40), 0, 1 + random.nextInt(300)).toArray();
      int[] theirs = random.ints(1 + random.nextInt(40), 1, 2 + random.nextInt(300)).toArray();
      Trials trials = Trials.of(ours, theirs);
      for (double rate : new double[] {1e-6, 1e-3, 0.01, 0.1, 10}) {
        double chance = expectedHits(theirs, rate) / trials.control();
        assertThat(expectedHits(ours, rate))
            .isLessThanOrEqualTo((trials.sequences() + 0.5) * chance);
      }
    }
  }

  private static double expectedHits(int[] windows, double rate) {
    return Arrays.stream(windows).mapToDouble(count -> 1 - Math.exp(-rate * count)).sum();
  }

  @Test
  void atEqualLengthsATrialIsASequenceWithAWindow() {
    assertThat(Trials.of(new int[] {90, 0, 7}, new int[] {7, 7, 0, 0, 90, 90}))
        .isEqualTo(new Trials(2, 4, 1));
    assertThat(Trials.of(new int[] {300, 300}, new int[] {100, 100, 100}))
        .isEqualTo(new Trials(6, 3, 3));
  }
}
