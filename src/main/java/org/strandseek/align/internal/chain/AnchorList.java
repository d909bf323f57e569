package org.strandseek.align.internal.chain;

import java.util.Arrays;

/**
 * Points at which one strand of a read meets the reference, in the order of that strand. Each lies
 * within a seed's match. Reusable.
 */
final class AnchorList {
  private int[] reads = new int[256];
  private long[] positions = new long[256];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int read, long position) {
    if (size == reads.length) {
      reads = Arrays.copyOf(reads, 2 * size);
      positions = Arrays.copyOf(positions, 2 * size);
    }
    reads[size] = read;
    positions[size++] = position;
  }

  int size() {
    return size;
  }

  int read(int anchor) {
    return reads[anchor];
  }

  long position(int anchor) {
    return positions[anchor];
  }

  long diagonal(int anchor) {
    return positions[anchor] - reads[anchor];
  }
}
