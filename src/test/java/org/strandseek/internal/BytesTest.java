package org.strandseek.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BytesTest {
  private static void check(long value) {
    assertThat(new Bytes().add('x').addDecimal(value).add('y')).hasToString("x" + value + "y");
  }

  @Test
  void numbersAreSpelledAsTheJdkSpellsThem() {
    for (int four = 0; four < 10_000; four++) {
      check(four);
      check(10_001L * four);
    }
    Random random = new Random(1);
    for (long power = 1; power > 0; power = power <= Long.MAX_VALUE / 10 ? power * 10 : 0) {
      check(power - 1);
      check(power);
      check(random.nextLong() % power);
    }
    check(Long.MAX_VALUE);
    check(Long.MIN_VALUE);
  }
}
