package org.strandseek.match;

import java.math.BigInteger;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Rabin-Karp: compares a rolling hash of each window with the pattern's. The constructors verify
 * each agreement symbol by symbol (Las Vegas), so the result is always right and the expected time
 * is O(n + m x occurrences).
 */
public final class RabinKarpMatcher implements ExactMatcher {
  private final byte[] pattern;
  private final RollingHash hash;
  private final RollingHash.Window window;
  private final long target;
  private final boolean verify;

  /** Hashes a pattern, which must not be empty, in base 257 modulo 2^61 - 1. */
  public RabinKarpMatcher(byte[] pattern) {
    // Not 256: powers of two repeat with period 61 under this modulus.
    this(pattern, RollingHash.of(257, RollingHash.LARGE_PRIME));
  }

  /** Hashes a pattern, which must not be empty, with any base, modulus and symbol IDs. */
  public RabinKarpMatcher(byte[] pattern, RollingHash hash) {
    this(pattern, hash, true);
  }

  private RabinKarpMatcher(byte[] pattern, RollingHash hash, boolean verify) {
    this.pattern = Patterns.checkedCopy(pattern);
    this.hash = hash;
    this.window = hash.window(pattern.length);
    this.target = hash.hash(this.pattern, 0, pattern.length);
    this.verify = verify;
  }

  /** Returns {@link #monteCarlo(byte[], long, long)} with a fresh seed and the modulus 2^61 - 1. */
  public static RabinKarpMatcher monteCarlo(byte[] pattern) {
    return monteCarlo(pattern, new SplittableRandom().nextLong(), RollingHash.LARGE_PRIME);
  }

  /**
   * Returns a matcher that trusts the hash: O(n) always, and it misses no occurrence, but it may
   * report a false one. The base is drawn from the seed, since any fixed base has sure collisions.
   *
   * <p>The hashes of two different strings differ by a polynomial in the base of degree below m,
   * which has at most m - 1 roots. So for a prime modulus p above 255, and a text chosen without
   * knowing the seed, the chance of any false occurrence is at most n (m - 1) / p.
   */
  public static RabinKarpMatcher monteCarlo(byte[] pattern, long seed, long primeModulus) {
    if (primeModulus < 2 || !BigInteger.valueOf(primeModulus).isProbablePrime(64)) {
      throw new IllegalArgumentException(
          "the modulus must be prime, and " + primeModulus + " is not");
    }
    long base = new SplittableRandom(seed).nextLong(primeModulus);
    return new RabinKarpMatcher(pattern, RollingHash.of(base, primeModulus), false);
  }

  @Override
  public long search(byte[] text, int from, int to, IntPredicate onMatch) {
    Objects.checkFromToIndex(from, to, text.length);
    int m = pattern.length;
    if (to - from < m) {
      return 0;
    }
    long work = m;
    long current = hash.hash(text, from, from + m);
    for (int at = from; ; at++, work++) {
      if (current == target) {
        int matched = verify ? Patterns.commonPrefix(pattern, text, at) : m;
        work += verify ? Math.min(matched + 1, m) : 0;
        if (matched == m && !onMatch.test(at)) {
          return work;
        }
      }
      if (at + m == to) {
        return work;
      }
      current = window.roll(current, text[at], text[at + m]);
    }
  }
}
