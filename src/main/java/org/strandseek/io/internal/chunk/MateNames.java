package org.strandseek.io.internal.chunk;

import java.util.Arrays;
import java.util.OptionalInt;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.sam.SamFlags;

/** What the names of reads say about their being mates. */
final class MateNames {
  private MateNames() {}

  /** Where a read's name ends without any /1 or /2, which no single read keeps either. */
  static int unmarkedEnd(Chunk chunk, Segment read) {
    byte[] headers = chunk.headers();
    int end = read.idTo;
    boolean marked =
        end - read.idFrom > 2
            && headers[end - 2] == '/'
            && (headers[end - 1] == '1' || headers[end - 1] == '2');
    return marked ? end - 2 : end;
  }

  /** Which mate a read is marked as, by its flags or by /1 or /2: 1, 2, or 0 for neither. */
  static int mark(Chunk chunk, Segment read) {
    int flagged = SamFlags.mate(read.flags);
    return flagged != 0 || unmarkedEnd(chunk, read) == read.idTo
        ? flagged
        : chunk.headers()[read.idTo - 1] - '0';
  }

  /** Whether the last reads of two chunks have one name, but for any /1 or /2. */
  static boolean areSame(Chunk reads, Chunk mates) {
    Segment read = reads.last();
    Segment mate = mates.last();
    return Arrays.equals(
        reads.headers(), read.nameFrom, read.nameTo, mates.headers(), mate.nameFrom, mate.nameTo);
  }

  /**
   * Where the last reads' IDs have their mates' numbers, counted from their start, if they differ
   * in nothing else: .1 and .2, _1 and _2, /1 and /2, or /1 and /3 where the barcode was read
   * second. Only a remark after a semicolon may follow.
   */
  static OptionalInt numberOffset(Chunk reads, Chunk mates) {
    Segment read = reads.last();
    Segment mate = mates.last();
    byte[] one = reads.headers();
    byte[] other = mates.headers();
    int offset = Arrays.mismatch(one, read.idFrom, read.idTo, other, mate.idFrom, mate.idTo);
    int at = read.idFrom + offset;
    if (offset < 2 || read.idTo - read.idFrom != mate.idTo - mate.idFrom) {
      return OptionalInt.empty();
    }
    int mateAt = mate.idFrom + offset;
    int high = Math.max(one[at], other[mateAt]);
    boolean numbered =
        Math.min(one[at], other[mateAt]) == '1'
            && ((high == '2' && "/._".indexOf(one[at - 1]) >= 0)
                || (high == '3' && one[at - 1] == '/'))
            && (at + 1 == read.idTo || one[at + 1] == ';')
            && Arrays.equals(one, at + 1, read.idTo, other, mateAt + 1, mate.idTo);
    return numbered ? OptionalInt.of(offset) : OptionalInt.empty();
  }

  /** Names a chunk's last read by its ID without the number at an offset and its separator. */
  static void dropNumber(Chunk chunk, int offset) {
    Segment read = chunk.last();
    int at = read.idFrom + offset;
    read.nameTo = at - 1;
    if (at + 1 < read.idTo) {
      byte[] id = chunk.headers();
      read.nameFrom = chunk.headers.size();
      read.nameTo = chunk.headers.add(id, read.idFrom, at - 1).add(id, at + 1, read.idTo).size();
    }
  }

  /** Gives the last of the mates the name of the last of the reads. */
  static void share(Chunk reads, Chunk mates) {
    Segment read = reads.last();
    mates.last().nameFrom = mates.headers.size();
    mates.last().nameTo = mates.headers.add(reads.headers(), read.nameFrom, read.nameTo).size();
  }

  static String name(Chunk chunk, Segment read) {
    return Utf8.decode(chunk.headers(), read.nameFrom, read.nameTo);
  }
}
