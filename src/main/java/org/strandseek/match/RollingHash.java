package org.strandseek.match;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.strandseek.seq.internal.Dna;

/** A string's symbol IDs read as the digits of a number in some base, modulo some modulus. */
public final class RollingHash {
  /** The prime 2^61 - 1: the default modulus, and the largest allowed. */
  public static final long LARGE_PRIME = (1L << 61) - 1;

  private final long base;
  private final long modulus;
  private final int[] ids;

  /** floor(base x 2^63 / modulus), with which a product is reduced without a division (Shoup). */
  private final long quotient;

  private RollingHash(long base, long modulus, IntUnaryOperator id) {
    if (base < 0 || modulus < 2 || modulus > LARGE_PRIME) {
      throw new IllegalArgumentException(
          "the base must not be negative and the modulus must be from 2 to 2^61 - 1, not "
              + base
              + " and "
              + modulus);
    }
    this.base = base % modulus;
    this.modulus = modulus;
    this.ids = new int[256];
    Arrays.setAll(ids, symbol -> (int) (id.applyAsInt(symbol) % modulus));
    this.quotient =
        BigInteger.valueOf(this.base)
            .shiftLeft(63)
            .divide(BigInteger.valueOf(modulus))
            .longValueExact();
  }

  /** Returns the hash whose IDs are the bytes' own values, 0 to 255. */
  public static RollingHash of(long base, long modulus) {
    return new RollingHash(base, modulus, symbol -> symbol);
  }

  /** Returns the hash whose IDs are the indexes in {@code symbols}; any other byte counts as 0. */
  public static RollingHash of(long base, long modulus, String symbols) {
    return new RollingHash(base, modulus, symbol -> Math.max(0, symbols.indexOf(symbol)));
  }

  /**
   * Returns base 4 over the 2-bit IDs of A, C, G and T in either case; U counts as T and any other
   * byte as A. Up to 30 bases the hash is the sequence itself.
   */
  public static RollingHash dna() {
    return new RollingHash(4, LARGE_PRIME, symbol -> Dna.id((byte) symbol) & 3);
  }

  /** Returns the hash of {@code text[from, to)}, by Horner's rule. */
  public long hash(byte[] text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length);
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = append(hash, text[i]);
    }
    return hash;
  }

  /** Prepares to roll over windows of a length, in O(length + alphabet). */
  public Window window(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a window needs at least one symbol, not " + length);
    }
    return new Window(length);
  }

  private long append(long hash, byte symbol) {
    return reduce(timesBase(hash) + ids[symbol & 0xFF]);
  }

  private long timesBase(long value) {
    // The estimate of the quotient is exact or one too low, and the products' overflows cancel.
    return reduce(value * base - Math.multiplyHigh(2 * value, quotient) * modulus);
  }

  private long reduce(long belowTwiceModulus) {
    long less = belowTwiceModulus - modulus;
    return less + (less >> 63 & modulus);
  }

  /** Moves the hash of a window of fixed length along a text. */
  public final class Window {
    /** What each symbol adds to the hash as a window's first. */
    private final long[] leading = new long[256];

    private Window(int length) {
      long power = 1;
      for (int i = 1; i < length; i++) {
        power = timesBase(power);
      }
      long[] multiples = new long[Arrays.stream(ids).max().orElseThrow() + 1];
      for (int id = 1; id < multiples.length; id++) {
        multiples[id] = reduce(multiples[id - 1] + power);
      }
      Arrays.setAll(leading, symbol -> multiples[ids[symbol]]);
    }

    /** Returns the hash of the window one symbol on, in constant time. */
    public long roll(long hash, byte leaving, byte entering) {
      return append(reduce(hash + modulus - leading[leaving & 0xFF]), entering);
    }
  }
}
