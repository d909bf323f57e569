package org.strandseek.internal;

import java.util.Arrays;

/** A growable, reusable list of {@code long} values. */
public final class Longs {
  private long[] values = new long[16];
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return values[index];
  }

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public void set(int index, long value) {
    values[index] = value;
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    sort(values, 0, size);
  }

  /** Sorts a range. Most have a few values, for which the JDK's sort is much code to compile. */
  public static void sort(long[] values, int from, int to) {
    if (to - from > 32) {
      Arrays.sort(values, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      int at = i;
      for (; at > from && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }
}
