package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.seq.internal.Symbols;

/**
 * FASTQ, wrapped or not. A quality line may begin with '@' or '+', so the qualities end where they
 * are as many as the letters, and nothing else marks the end of a record.
 */
final class FastqReader implements DivisibleReader {
  /** Room for a long read's base modifications, which samtools fastq -T writes there. */
  private static final int LONGEST_TITLE = 1 << 25;

  private final ByteInput input;
  private final Bytes title = new Bytes();
  private final Bytes repeatedTitle = new Bytes();
  private @Nullable Bytes qualities;
  private long length;
  private boolean lineStart;

  FastqReader(ByteInput input) {
    this.input = input;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    int first = input.peek() == '@' ? '@' : input.skipSpace();
    if (first < 0) {
      return false;
    }
    if (first != '@') {
      throw input.error(
          "expected '@' to begin a FASTQ record but found "
              + Utf8.describe(first)
              + "; the record before it may have too many qualities");
    }
    input.position++;
    title.clear();
    input.readLine(title, LONGEST_TITLE);
    header.add(title);
    length = 0;
    lineStart = true;
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = 0;
    while (count < most) {
      int next = input.peek();
      if (lineStart && next == '+') {
        length += count;
        readRepeatedTitle();
        readQualities();
        return count;
      }
      if (ByteRuns.isLetter(next) && !(lineStart && next == '@')) {
        count += input.copyLetters(target, offset + count, most - count);
        lineStart = false;
      } else if (input.skipBlanksAndLineEnd()) {
        lineStart = true;
      } else if (Symbols.isGap(next)) {
        target[offset + count++] = (byte) next;
        input.position++;
        lineStart = false;
      } else if (next < 0) {
        throw error(input.line, "is cut short before its '+' line");
      } else {
        throw error(
            input.line,
            next == '@' ? "has no '+' line" : "has " + Utf8.describe(next) + " in its sequence");
      }
    }
    length += count;
    return count;
  }

  private void readRepeatedTitle() throws IOException {
    input.position++;
    if (input.skipLineEnd()) {
      return;
    }
    long line = input.line;
    repeatedTitle.clear();
    input.readLine(repeatedTitle, LONGEST_TITLE);
    int size = trimmedSize(repeatedTitle);
    if (size > 0
        && !Arrays.equals(repeatedTitle.array(), 0, size, title.array(), 0, trimmedSize(title))) {
      throw error(
          line,
          input.peek() < 0
              ? "is cut short in its '+' line"
              : "has a '+' line with another text, " + Utf8.quote(repeatedTitle.toString()));
    }
  }

  private static int trimmedSize(Bytes text) {
    int size = text.size();
    while (size > 0 && (text.array()[size - 1] == ' ' || text.array()[size - 1] == '\t')) {
      size--;
    }
    return size;
  }

  private void readQualities() throws IOException {
    if (qualities != null) {
      qualities.clear();
    }
    long firstLine = input.line;
    long count = 0;
    long beforeLine = 0;
    while (true) {
      count += takeQualities();
      if (count > length) {
        // Where lines came before, the last is most likely the next record's header.
        throw error(
            firstLine,
            "has "
                + length
                + " letters but "
                + (beforeLine > 0 ? beforeLine : count)
                + " qualities");
      }
      int next = input.peek();
      if ((count == length ? input.skipBlanksAndLineEnd() : input.skipLineEnd()) || next < 0) {
        if (count == length) {
          return;
        }
        if (next < 0) {
          throw error(
              firstLine, "is cut short: it has " + length + " letters but " + count + " qualities");
        }
        beforeLine = count;
      } else if (next < '!' || next > '~') {
        throw error(
            input.line,
            "has "
                + Utf8.describe(next)
                + " among its qualities, which must be '!' to '~'"
                + (beforeLine > 0
                    ? "; or it has only " + beforeLine + " qualities for " + length + " letters"
                    : ""));
      }
    }
  }

  /** Takes the run of bytes from '!' to '~' that is next in the buffer. */
  private int takeQualities() {
    byte[] buffer = input.buffer;
    int from = input.position;
    int at = ByteRuns.printableEnd(buffer, from);
    if (qualities != null && qualities.size() <= length) {
      qualities.add(buffer, from, at);
    }
    input.position = at;
    return at - from;
  }

  private InputException error(long line, String fault) {
    return input.error(line, "FASTQ record " + Utf8.quote(title.toString()) + " " + fault);
  }

  @Override
  public DivisibleReader forParts(ByteInput parts) {
    return new FastqReader(parts);
  }

  @Override
  public int findCut(byte[] text, int length) {
    return Cuts.fastqRecord(text, 0, length);
  }

  @Override
  public boolean continuesRecord(byte first) {
    return false;
  }

  /** A part that ends within a record is cut short, which is an error. */
  @Override
  public boolean endsAtCut(byte last) {
    return true;
  }

  @Override
  public void keepQualities() {
    qualities = new Bytes();
  }

  @Override
  public @Nullable Bytes qualities() {
    return qualities;
  }

  @Override
  public String echoFormat() {
    return "FASTQ";
  }
}
