package org.strandseek.io.internal.chunk;

import java.util.Arrays;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.ByteRuns;

/**
 * Parses a block of FASTQ as sequencers write it, in one loop and in place: four lines a record,
 * with an ID in ASCII and letters alone. It gives up on all else, which is the general reader's.
 */
final class PlainFastq {
  private PlainFastq() {}

  /**
   * Fills an empty chunk from {@code text[0, length)}, which ends with a line; false to give up.
   */
  static boolean parse(byte[] text, int length, Chunk chunk, long mostWeight) {
    // A record has as many qualities as letters, so a line with more is no part of one.
    chunk.letters.reserve(length / 2);
    int at = 0;
    while (at >= 0 && at < length && chunk.weight() <= mostWeight) {
      at = addRecord(text, at, length, chunk);
    }
    return at == length;
  }

  /** Returns where the record ends, or -1. */
  private static int addRecord(byte[] text, int start, int length, Chunk chunk) {
    int idEnd = ByteRuns.printableEnd(text, start);
    int titleEnd = ByteRuns.lineEnd(text, idEnd, length);
    if (text[start] != '@'
        || idEnd == start + 1
        || (idEnd < titleEnd && text[idEnd] != ' ' && text[idEnd] != '\t')
        || titleEnd - start > ByteInput.LONGEST_LINE) {
      return -1;
    }
    int letters = nextLine(text, titleEnd);
    if (letters < 0 || letters == length || text[letters] == '@') {
      return -1;
    }
    int from = chunk.letters.size();
    int count = ByteRuns.copyLetters(text, letters, chunk.letters(), from, length / 2 - from);
    int plus = nextLine(text, letters + count);
    if (plus < 0 || plus == length || text[plus] != '+') {
      return -1;
    }
    int plusEnd = text[plus + 1] == '\n' ? plus + 1 : ByteRuns.lineEnd(text, plus, length);
    int qualities = nextLine(text, plusEnd);
    if (qualities < 0
        || qualities == length
        || (plusEnd > plus + 1
            && !Arrays.equals(text, plus + 1, plusEnd, text, start + 1, titleEnd))
        || ByteRuns.printableEnd(text, qualities) != qualities + count) {
      return -1;
    }
    int end = nextLine(text, qualities + count);
    chunk.letters.setSize(from + count);
    Segment segment = chunk.segments().add();
    segment.number = chunk.size();
    segment.from = from;
    segment.to = from + count;
    segment.ownFrom = from;
    segment.ownTo = from + count;
    segment.origin = 0;
    segment.circularLength = -1;
    segment.last = true;
    segment.hasQualities = false;
    segment.idFrom = chunk.headers.size();
    segment.idTo = chunk.headers.add(text, start + 1, idEnd).size();
    segment.verbatimTo = end;
    return end;
  }

  /** The index after the line end that should be at an index; else -1. */
  private static int nextLine(byte[] text, int at) {
    int length = ByteRuns.lineEndLength(text, at);
    return length == 0 ? -1 : at + length;
  }
}
