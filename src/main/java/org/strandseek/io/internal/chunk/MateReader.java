package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;

/**
 * Reads whole reads, and their mates in step: read i of one chunk goes with read i of the other.
 */
public final class MateReader implements Closeable {
  private final ChunkReader first;

  /** The same as the first for interleaved pairs; null for single reads. */
  private final @Nullable ChunkReader second;

  private final Consumer<String> warnings;

  /** Among single reads, bit 1 or 2 once a first or a second mate has come. */
  private int matesSeen;

  public MateReader(Reads reads, ChunkReader.Needs needs, Execution execution) throws IOException {
    warnings = execution.warnings();
    first = new ChunkReader(reads.sources().get(0), needs, execution);
    try {
      second =
          reads.sources().size() == 2
              ? new ChunkReader(reads.sources().get(1), needs, execution)
              : reads.isPaired() ? first : null;
    } catch (IOException | RuntimeException e) {
      first.close();
      throw e;
    }
  }

  /** Fills the chunks until the first weighs {@code weight}; false if no read was left. */
  public boolean fill(Chunk reads, Chunk mates, int weight) throws IOException {
    reads.clear(first.source());
    mates.clear(second == null ? first.source() : second.source());
    while (reads.weight() < weight && mates.weight() < 4L * weight) {
      boolean more = first.addRead(reads);
      if (second != null && (more || second != first) && second.addRead(mates) != more) {
        Chunk longer = more ? reads : mates;
        String other = (more ? mates : reads).source().name();
        throw new InputException(
            longer.place(longer.segment(longer.size() - 1))
                + ": has no mate, because "
                + other
                + " ends first");
      }
      if (!more) {
        break;
      }
      Segment read = reads.segment(reads.size() - 1);
      if (second == null) {
        noteMate(reads, read);
      } else {
        checkNames(reads, read, mates, mates.segment(mates.size() - 1));
        checkOrder(reads, read, mates, mates.segment(mates.size() - 1));
      }
    }
    return reads.size() > 0;
  }

  private void noteMate(Chunk reads, Segment read) {
    int both = 0b110;
    int before = matesSeen;
    matesSeen |= (1 << mate(reads, read)) & both;
    if (matesSeen == both && before != both) {
      warnings.accept(
          reads.source().name()
              + " holds pairs, which are taken as single reads; if each second mate follows its"
              + " first, use --interleaved");
    }
  }

  /** Two files may be given in either order on purpose, but within one the first mate is first. */
  private void checkOrder(Chunk reads, Segment read, Chunk mates, Segment mate)
      throws InputException {
    int number = mate(reads, read);
    if (number != 0 && (number == mate(mates, mate) || (number == 2 && second == first))) {
      throw new InputException(
          reads.place(read)
              + " and "
              + mates.place(mate)
              + " should be a first and a second mate, but are marked "
              + number
              + " and "
              + mate(mates, mate)
              + "; 'samtools collate' orders the pairs of SAM or BAM");
    }
  }

  /** 1 or 2 by the record's flags or its name's ending; else 0. */
  private static int mate(Chunk chunk, Segment read) {
    return read.mate != 0 || nameEnd(chunk, read) == read.idTo
        ? read.mate
        : chunk.headers()[read.idTo - 1] - '0';
  }

  private static void checkNames(Chunk reads, Segment read, Chunk mates, Segment mate)
      throws InputException {
    if (!Arrays.equals(
        reads.headers(),
        read.idFrom,
        nameEnd(reads, read),
        mates.headers(),
        mate.idFrom,
        nameEnd(mates, mate))) {
      throw new InputException(
          reads.place(read)
              + " and "
              + mates.place(mate)
              + " should be mates but their names differ in more than /1 and /2; the reads are out"
              + " of step");
    }
  }

  /** Where a read's name ends in its chunk's headers: before any /1 or /2. */
  public static int nameEnd(Chunk chunk, Segment read) {
    byte[] headers = chunk.headers();
    int end = read.idTo;
    boolean numbered =
        end - read.idFrom > 2
            && headers[end - 2] == '/'
            && (headers[end - 1] == '1' || headers[end - 1] == '2');
    return numbered ? end - 2 : end;
  }

  @Override
  public void close() throws IOException {
    try (first) {
      if (second != null && second != first) {
        second.close();
      }
    }
  }
}
