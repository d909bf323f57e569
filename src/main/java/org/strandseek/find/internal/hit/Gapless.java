package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.util.Arrays;
import org.strandseek.internal.Longs;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.internal.Symbols;

/**
 * A stretch of a chunk without its alignment gaps, as a chunk of its own, and the way back. Its
 * segments count their positions from their own start.
 */
public final class Gapless {
  private final Chunk gapped;
  private final Chunk chunk = new Chunk();
  private final Longs parents = new Longs();

  /** For each letter, its index in the gapped chunk. */
  private int[] indexes = new int[0];

  public Gapless(Chunk gapped) {
    this.gapped = gapped;
  }

  /**
   * Takes the letters at {@code [first, last)}, and so many more that are no gaps on each side.
   * They are checked here, where an error can give their true position.
   */
  public void load(int first, int last, int context, Symbols symbols) throws InputException {
    int from = first;
    for (int left = context; left > 0 && from > 0; ) {
      left -= Symbols.isAlignmentGap(gapped.letters()[--from]) ? 0 : 1;
    }
    int to = last;
    for (int left = context; left > 0 && to < gapped.letterCount(); ) {
      left -= Symbols.isAlignmentGap(gapped.letters()[to++]) ? 0 : 1;
    }
    gapped.checkLetters(symbols, from, to);
    if (indexes.length < to - from) {
      indexes = new int[to - from];
    }
    try {
      chunk.clear(gapped.source());
    } catch (IOException e) {
      throw new IllegalStateException("this chunk never has a temporary file to close", e);
    }
    parents.clear();
    for (int index = gapped.segments().indexAt(from);
        index < gapped.size() && gapped.segment(index).from < to;
        index++) {
      add(gapped.segment(index), from, to);
      parents.add(index);
    }
  }

  private void add(Segment parent, int from, int to) {
    int start = chunk.letterCount();
    int end = start;
    for (int i = Math.max(from, parent.from); i < Math.min(to, parent.to); i++) {
      if (!Symbols.isAlignmentGap(gapped.letters()[i])) {
        indexes[end++] = i;
      }
    }
    Segment segment = chunk.addSegment("", parent.number, 0, end - start);
    for (int i = start; i < end; i++) {
      chunk.letters()[i] = gapped.letters()[indexes[i]];
    }
    segment.ownFrom = Math.max(start, indexOf(parent.ownFrom));
    segment.ownTo = Math.max(start, indexOf(parent.ownTo));
    segment.circularLength = parent.circularLength;
  }

  public Chunk chunk() {
    return chunk;
  }

  /** The index of the gapped chunk's segment that a segment came from. */
  public int parent(int segment) {
    return (int) parents.get(segment);
  }

  /** Where a letter stands in the gapped chunk. */
  public int gappedIndex(int index) {
    return indexes[index];
  }

  /** The index of the first letter at or after an index of the gapped chunk. */
  public int indexOf(int gappedIndex) {
    int found = Arrays.binarySearch(indexes, 0, chunk.letterCount(), gappedIndex);
    return found < 0 ? -found - 1 : found;
  }
}
