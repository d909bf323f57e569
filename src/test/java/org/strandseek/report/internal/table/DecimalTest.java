package org.strandseek.report.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "0.99999996, 1",
    "0.5, 0.5",
    "0.1, 0.1",
    "0.01234567, 0.0123457",
    "1e-4, 0.0001",
    "9.9999996e-5, 0.0001",
    "6.103515625e-5, 6.10352e-05",
    "2e-10, 2e-10",
    "1.5e-180, 1.5e-180",
    "2.5e-310, 2.5e-310",
    "0, 0"
  })
  void aProbabilityReadsAsCPrintsIt(double value, String spelled) {
    assertThat(Decimal.PROBABILITY.spell(value)).isEqualTo(spelled);
  }

  @Test
  void aProbabilityHasItsSixDigits() {
    Random random = new Random(4);
    for (int i = 0; i < 5000; i++) {
      double value = Math.pow(10, -300 * Math.pow(random.nextDouble(), 4));
      assertThat(new BigDecimal(Decimal.PROBABILITY.spell(value)))
          .isEqualByComparingTo(
              new BigDecimal(value).round(new MathContext(6, RoundingMode.HALF_EVEN)));
    }
  }

  @Test
  void hundredthsKeepTheirSignAndZeros() {
    for (int hundredths = -1100; hundredths <= 1100; hundredths++) {
      assertThat(Decimal.HUNDREDTHS.spell(hundredths / 100.0))
          .isEqualTo(BigDecimal.valueOf(hundredths, 2).toString());
    }
  }
}
