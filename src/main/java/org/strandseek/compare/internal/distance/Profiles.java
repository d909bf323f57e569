package org.strandseek.compare.internal.distance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For a letter of A, its price in each column of a band, worked out as the band gets there. */
final class Profiles {
  /** The most prices that are kept, of all letters together. */
  private static final int MOST = 1 << 20;

  private final Prices prices;
  private final long[][] byLetter = new long[256][0];
  private final int[] filledTo = new int[256];
  private int kept;

  Profiles(Prices prices) {
    this.prices = prices;
  }

  /** Forgets the columns' letters. */
  void clear() {
    Arrays.fill(filledTo, 0);
  }

  /**
   * The prices of {@code letters[from, to)}, less an insertion and a deletion; null if there is no
   * room for them. {@code from} never goes back, but after a clearing.
   */
  long @Nullable [] of(byte letter, byte[] letters, int from, int to) {
    int index = letter & 0xFF;
    long[] profile = byLetter[index];
    if (profile.length < to) {
      if (letters.length - profile.length > MOST - kept) {
        return null;
      }
      kept += letters.length - profile.length;
      profile = Arrays.copyOf(profile, letters.length);
      byLetter[index] = profile;
    }
    for (int j = Math.max(from, filledTo[index]); j < to; j++) {
      profile[j] = prices.pair(letter, letters[j]) - prices.insertion - prices.deletion;
    }
    filledTo[index] = Math.max(filledTo[index], to);
    return profile;
  }
}
