package org.strandseek.find.internal.amplicon;

import org.jspecify.annotations.Nullable;
import org.strandseek.find.internal.hit.Gapless;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.internal.Symbols;

/** A chunk as the primers see it, which is without its gaps if those are ignored. */
final class Substrate {
  private final Chunk read = new Chunk();
  private final @Nullable Gapless gapless;
  private final Symbols symbols;

  Substrate(Pcr pcr) {
    gapless = pcr.ignoresGaps() ? new Gapless(read) : null;
    symbols = pcr.panel().search().query().symbols();
  }

  /** The chunk as it was read. */
  Chunk read() {
    return read;
  }

  /** The chunk to search, into whose letters all indexes here point. */
  Chunk text() {
    return gapless == null ? read : gapless.chunk();
  }

  void prepare() throws InputException {
    if (gapless != null) {
      gapless.load(0, read.letterCount(), 0, symbols);
    }
  }

  /** The segment of the text that has a letter. */
  Segment segmentAt(int index) {
    return text().segment(text().segments().indexAt(index));
  }

  /** The segment of the chunk as it was read that has a letter. */
  Segment recordAt(int index) {
    return read.segment(read.segments().indexAt(readIndex(index)));
  }

  int readIndex(int index) {
    return gapless == null ? index : gapless.gappedIndex(index);
  }

  /** A letter's position in its record. */
  long position(int index) {
    return recordAt(index).position(readIndex(index));
  }

  /** How far a product that starts at an index may reach: in its record, and once round at most. */
  int limit(int start, int maxLength) {
    Segment segment = segmentAt(start);
    int limit = Math.min(segment.to, start + maxLength);
    if (segment.circularLength < 0) {
      return limit;
    }
    int round = (int) Math.min(read.letterCount(), readIndex(start) + segment.circularLength);
    return Math.min(limit, gapless == null ? round : gapless.indexOf(round));
  }
}
