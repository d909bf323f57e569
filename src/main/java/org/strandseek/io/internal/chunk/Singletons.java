package org.strandseek.io.internal.chunk;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.SamFlags;

/**
 * Watches the reads without a mate among interleaved pairs. Pairs that are sorted by position, or
 * named in an unknown way, would all pass for such reads, and single reads that are numbered from 1
 * would begin with a pair. Those are refused.
 */
final class Singletons {
  /** Enough to meet a mate in sorted pairs, or where a file of second mates was appended. */
  private static final int MOST_REMEMBERED = 100_000;

  private final Consumer<String> warnings;

  /** By name, the marks of mates that came alone. */
  private final Map<String, Integer> orphans = new HashMap<>();

  private final Bytes lastPair = new Bytes();
  private boolean anyPair;
  private @Nullable String firstPlace;
  private long count;

  Singletons(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Takes a chunk whose last read has a mate. */
  void notePair(Chunk reads) {
    anyPair = true;
    lastPair.clear();
    lastPair.add(reads.headers(), reads.last().nameFrom, reads.last().nameTo);
  }

  /** Takes a chunk whose last read has none. */
  void noteSingleton(Chunk reads) throws InputException {
    Segment read = reads.last();
    if (!SamFlags.isPrimary(read.flags)) {
      return;
    }
    String name = MateNames.name(reads, read);
    String pair = lastPair.toString();
    if (anyPair
        && name.startsWith(pair)
        && name.substring(pair.length()).matches("([._/][1-3])?")) {
      throw new InputException(
          reads.place(read)
              + ": has no mate, but is named like the two reads before it, so the names do not show"
              + " which reads are pairs");
    }
    if (count++ == 0) {
      firstPlace = reads.place(read);
    }
    int mark = MateNames.mark(reads, read);
    if (mark != 0) {
      noteOrphan(reads.place(read), name, mark);
    }
  }

  private void noteOrphan(String place, String name, int mark) throws InputException {
    if (orphans.getOrDefault(name, mark) != mark) {
      throw new InputException(
          place
              + ": its mate came earlier, so the reads are out of step; 'samtools collate' orders"
              + " the pairs of SAM or BAM");
    }
    if (orphans.isEmpty()) {
      warnings.accept(
          place + ": has no mate beside it, so it and any others such are taken as single reads");
    }
    if (orphans.size() < MOST_REMEMBERED) {
      orphans.put(name, mark);
    }
  }

  /** At the end of the reads. */
  void finish() throws InputException {
    if (!anyPair && count > 1) {
      throw new InputException(
          firstPlace
              + ": has no mate, nor has any other read: they are single, out of step, or named in"
              + " a way for which there is --no-name-check");
    }
  }
}
