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

  public void clear() {
    size = 0;
  }

  public void sort() {
    Arrays.sort(values, 0, size);
  }
}
