package org.strandseek.compare.internal.match;

import java.util.SplittableRandom;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Words;
import org.strandseek.match.RollingHash;

/** Whether two arrays share any window of a length, by Rabin-Karp; it stops at the first. */
final class SharedWindow {
  private SharedWindow() {}

  static boolean exists(Span a, Span b, int length) {
    Span stored = a.length() <= b.length() ? a : b;
    Span scanned = a.length() <= b.length() ? b : a;
    if (stored.length() < length) {
      return false;
    }
    // Every agreement is verified, so a random base only guards the time.
    RollingHash hash =
        RollingHash.of(
            new SplittableRandom().nextLong(RollingHash.LARGE_PRIME), RollingHash.LARGE_PRIME);
    RollingHash.Window window = hash.window(length);
    int windows = stored.length() - length + 1;
    int[] starts = new int[(int) Math.min(Integer.MAX_VALUE - 8, 2L * windows)];
    long[] hashes = new long[starts.length];
    long current = hash.hash(stored.bytes(), stored.from(), stored.from() + length);
    // The earlier window that the last one equalled. In a repeat, one more letter then proves the
    // next equality, which would otherwise cost the whole length again.
    int twin = -1;
    for (int at = 0; at < windows; at++) {
      current =
          at == 0 ? current : window.roll(current, stored.at(at - 1), stored.at(at + length - 1));
      if (twin >= 0 && stored.at(twin + length) == stored.at(at + length - 1)) {
        twin++;
        continue;
      }
      int slot = find(starts, hashes, current, stored, stored, at, length);
      twin = starts[slot] - 1;
      if (twin < 0) {
        starts[slot] = at + 1;
        hashes[slot] = current;
      }
    }
    current = hash.hash(scanned.bytes(), scanned.from(), scanned.from() + length);
    for (int at = 0; at + length <= scanned.length(); at++) {
      current =
          at == 0 ? current : window.roll(current, scanned.at(at - 1), scanned.at(at + length - 1));
      if (starts[find(starts, hashes, current, stored, scanned, at, length)] != 0) {
        return true;
      }
    }
    return false;
  }

  /** The slot that holds a window, as its start plus one, or the empty slot where it belongs. */
  private static int find(
      int[] starts, long[] hashes, long hash, Span stored, Span text, int at, int length) {
    int slot = (int) Math.multiplyHigh((hash * Words.SPREAD) >>> 1, 2L * starts.length);
    while (starts[slot] != 0
        && (hashes[slot] != hash
            || Words.commonPrefix(
                    stored.bytes(),
                    stored.from() + starts[slot] - 1,
                    text.bytes(),
                    text.from() + at,
                    length)
                < length)) {
      slot = slot + 1 == starts.length ? 0 : slot + 1;
    }
    return slot;
  }
}
