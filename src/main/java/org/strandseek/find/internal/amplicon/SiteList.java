package org.strandseek.find.internal.amplicon;

import org.strandseek.internal.Longs;

/**
 * Where one oligo binds one strand of a chunk, by start. Sites that are alike and evenly spaced are
 * kept as one run, so a repeat of any length takes a few words.
 */
final class SiteList {
  /** A site, as indexes into the chunk's letters. */
  record Site(int start, int end, int errors) {}

  /** For each run: its first site's start, then that site's number, 32 bits each. */
  private final Longs firsts = new Longs();

  /** For each run: the step between its starts in 32 bits, then length and errors in 16 each. */
  private final Longs shapes = new Longs();

  private int size;
  private int lastStart;
  private int shortest = Integer.MAX_VALUE;
  private int longest;

  void clear() {
    firsts.clear();
    shapes.clear();
    size = 0;
    shortest = Integer.MAX_VALUE;
    longest = 0;
  }

  void add(int start, int length, int errors) {
    int run = shapes.size() - 1;
    int shape = length << 16 | errors;
    int step = start - lastStart;
    if (run >= 0
        && step > 0
        && (int) shapes.get(run) == shape
        && (count(run) == 1 || step(run) == step)) {
      shapes.set(run, (long) step << 32 | shape);
    } else {
      firsts.add((long) start << 32 | size);
      shapes.add(1L << 32 | shape);
    }
    size++;
    lastStart = start;
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
  }

  int size() {
    return size;
  }

  int shortest() {
    return shortest;
  }

  int longest() {
    return longest;
  }

  Site get(int number) {
    int low = 0;
    for (int high = firsts.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (firstNumber(middle) <= number) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int start = firstStart(low) + (number - firstNumber(low)) * step(low);
    int shape = (int) shapes.get(low);
    return new Site(start, start + (shape >>> 16), shape & 0xFFFF);
  }

  /** How many sites start before an index, which is the number of the first that does not. */
  int before(int index) {
    int runs = 0;
    for (int high = firsts.size(); runs < high; ) {
      int middle = (runs + high) >>> 1;
      if (firstStart(middle) < index) {
        runs = middle + 1;
      } else {
        high = middle;
      }
    }
    int run = runs - 1;
    return run < 0
        ? 0
        : firstNumber(run) + Math.min(count(run), (index - firstStart(run) - 1) / step(run) + 1);
  }

  private int firstStart(int run) {
    return (int) (firsts.get(run) >>> 32);
  }

  private int firstNumber(int run) {
    return (int) firsts.get(run);
  }

  private int step(int run) {
    return (int) (shapes.get(run) >>> 32);
  }

  private int count(int run) {
    return (run + 1 < firsts.size() ? firstNumber(run + 1) : size) - firstNumber(run);
  }
}
