package org.strandseek.report.internal.table;

import java.math.BigDecimal;
import org.strandseek.internal.Bytes;

/** How a number that is not whole is spelled. The JDK's formatter would take longer than a scan. */
public enum Decimal {
  /** As C's {@code %.2f}, for a multiple of 0.01. */
  HUNDREDTHS,

  /** As C's {@code %g}, for a number from 0 to 1: six digits, and below 0.0001 an exponent. */
  PROBABILITY,

  /** Ten to the power of the value, to three digits: a p-value that no double could hold. */
  POWER_OF_TEN;

  private static final double LEAST = 1e-300;
  private static final String[] LEADS = {"0.", "0.0", "0.00", "0.000"};
  private static final double[] POWERS = new double[302];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  /** A number together with its spelling. */
  public record Value(double number, Decimal style) {
    @Override
    public String toString() {
      return style.spell(number);
    }
  }

  Bytes spell(double value, Bytes out) {
    return switch (this) {
      case HUNDREDTHS -> hundredths(value, out);
      case PROBABILITY -> probability(value, out);
      case POWER_OF_TEN -> powerOfTen(value, out);
    };
  }

  public String spell(double value) {
    return spell(value, new Bytes()).toString();
  }

  private static Bytes hundredths(double value, Bytes out) {
    long hundredths = Math.round(Math.abs(value) * 100);
    if (value < 0) {
      out.add('-');
    }
    int fraction = (int) (hundredths % 100);
    out.addDecimal(hundredths / 100).add('.');
    return out.add('0' + fraction / 10).add('0' + fraction % 10);
  }

  private static Bytes powerOfTen(double value, Bytes out) {
    int exponent = (int) Math.floor(value);
    long digits = Math.round(100 * Math.pow(10, value - exponent));
    if (digits == 1000) {
      digits = 100;
      exponent++;
    }
    if (exponent >= -4) {
      return out.add(BigDecimal.valueOf(digits, 2 - exponent).stripTrailingZeros().toPlainString());
    }
    hundredths((double) digits / 100, out);
    return out.add(exponent > -10 ? "e-0" : "e-").addDecimal(-exponent);
  }

  private static Bytes probability(double value, Bytes out) {
    if (value < LEAST) {
      return out.add(value == 0 ? "0" : Double.toString(value).replace('E', 'e'));
    }
    // 1233 / 4096 is just below log10(2), so this is the exponent's size or a little less.
    int exponent = Math.max(0, (-Math.getExponent(value) - 1) * 1233 / 4096);
    while (value * POWERS[exponent] < 0.9999995) {
      exponent++;
    }
    long digits = (long) Math.rint(value * POWERS[exponent] * 1e5);
    while (digits % 10 == 0) {
      digits /= 10;
    }
    if (exponent <= 4) {
      return exponent == 0 ? out.add('1') : out.add(LEADS[exponent - 1]).addDecimal(digits);
    }
    int first = out.size();
    if (digits < 10) {
      out.addDecimal(digits);
    } else {
      byte[] spelled = out.add('.').addDecimal(digits).array();
      spelled[first] = spelled[first + 1];
      spelled[first + 1] = '.';
    }
    return out.add(exponent < 10 ? "e-0" : "e-").addDecimal(exponent);
  }
}
