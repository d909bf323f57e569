package org.strandseek.io.internal.chunk;

import java.util.Arrays;

/** Segments in the order of their letters. Clearing keeps the objects for reuse. */
public final class Segments {
  private Segment[] segments = {};
  private int size;

  public int size() {
    return size;
  }

  public Segment get(int index) {
    return segments[index];
  }

  /** Adds a segment, whose fields still hold what its last use left. */
  public Segment add() {
    if (size == segments.length) {
      segments = Arrays.copyOf(segments, size + size / 4 + 1);
      for (int i = size; i < segments.length; i++) {
        segments[i] = new Segment();
      }
    }
    return segments[size++];
  }

  public void clear() {
    size = 0;
  }

  /** The last segment of a record that has one here. */
  public Segment lastOf(long number) {
    // A record has several only where an index has cut it down to some stretches.
    int index = (int) (number - segments[0].number);
    while (index + 1 < size && segments[index + 1].number <= number) {
      index++;
    }
    return segments[index];
  }

  /** The index of the first segment that ends after a letter's index; {@link #size} if none. */
  public int indexAt(int letter) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (segments[middle].to > letter) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
