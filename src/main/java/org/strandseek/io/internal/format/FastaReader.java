package org.strandseek.io.internal.format;

import java.io.IOException;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.internal.Words;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * FASTA, or a bare sequence as one record without a header. Blanks, digits and comment lines are
 * dropped here; whether the letters belong to the alphabet is checked later, on all threads.
 */
final class FastaReader implements DivisibleReader {
  private final ByteInput input;
  private final Alphabet alphabet;
  private final boolean bare;

  /** Whether nothing but blanks has been taken from the current line. */
  private boolean lineStart = true;

  /** The letters in the record's last whole line; 0 before the first. */
  private int width;

  /** After a wrong guess at the lines ahead, the line at which guessing may go on. */
  private long guessAgainAt;

  private final long[] words = new long[1 << 11];

  private boolean stopAtSlashes;
  private boolean sawSlashes;

  FastaReader(ByteInput input, Alphabet alphabet, boolean bare) {
    this.bare = bare;
    this.input = input;
    this.alphabet = alphabet;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    int first = input.skipSpace();
    while (first == ';' || first == '#') {
      input.skipLine();
      first = input.skipSpace();
    }
    if (first == '>') {
      input.position++;
      input.readLine(header, ByteInput.LONGEST_LINE);
    } else if (input.startsWith("ORIGIN")) {
      // Pasted from a GenBank page together with its heading.
      input.skipLine();
    }
    lineStart = true;
    width = 0;
    return first >= 0;
  }

  /** Without a header, a copy would fuse with the record before it. */
  @Override
  public boolean isText() {
    return !bare;
  }

  @Override
  public DivisibleReader forParts(ByteInput parts) {
    return new FastaReader(parts, alphabet, false);
  }

  @Override
  public void beginPart() {
    lineStart = true;
    width = 0;
    guessAgainAt = 0;
  }

  /** A header is best, since the part after it needs nothing of the one before. */
  @Override
  public int findCut(byte[] text, int length) {
    int cut = Cuts.fastaRecord(text, 0, length);
    cut = cut >= 0 ? cut : Cuts.fastaLine(text, 0, length);
    return cut < 0 && length > 1 && ByteRuns.isLetter(text[0]) && ByteRuns.isLetter(text[1])
        ? 1
        : cut;
  }

  @Override
  public boolean continuesRecord(byte first) {
    return first != '>';
  }

  /** Two letters may also stand in a header or a comment. */
  @Override
  public boolean endsAtCut(byte last) {
    return last == '\n' || !lineStart;
  }

  /** Begins the sequence of a GenBank or EMBL record, which a line of {@code //} ends. */
  void beginOrigin() {
    lineStart = true;
    stopAtSlashes = true;
    sawSlashes = false;
  }

  boolean sawSlashes() {
    return sawSlashes;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = 0;
    while (true) {
      count += copyLines(target, offset + count, most - count);
      if (count == most) {
        return count;
      }
      int next = input.peek();
      if (next < 0 || (next == '>' && lineStart)) {
        return count;
      }
      if (Symbols.isGap(next)) {
        target[offset + count++] = (byte) next;
        input.position++;
        lineStart = false;
      } else if (!ByteRuns.isLetter(next)) {
        skipOther(next);
        if (sawSlashes && stopAtSlashes) {
          return count;
        }
      }
    }
  }

  /** Copies lines that hold letters alone, as far as the buffer has them. */
  private int copyLines(byte[] target, int offset, int most) {
    int count = 0;
    while (true) {
      int copied = input.copyLetters(target, offset + count, most - count);
      count += copied;
      int end = count == most ? 0 : input.bufferedLineEnd();
      if (end == 0) {
        lineStart &= copied == 0;
        return count;
      }
      input.position += end;
      input.line++;
      width = lineStart && copied > 0 ? copied : width;
      lineStart = true;
      if (width > 0 && input.line >= guessAgainAt) {
        count += copyEvenLines(target, offset + count, most - count, end);
      }
    }
  }

  /**
   * The hot loop. Guesses that lines are as wide as the last, and copies each whose end is where it
   * should be without looking at it. All are checked together afterwards, and dropped if need be.
   */
  private int copyEvenLines(byte[] target, int offset, int most, int end) {
    int stride = width + end;
    int room =
        Math.min(Math.min(most, 8 * words.length) / width, (input.limit - input.position) / stride);
    int lines = copyRows(input.buffer, input.position, stride, target, offset, width, room);
    if (lines > 0 && !areLetters(target, offset, lines * width)) {
      guessAgainAt = input.line + 4L * lines;
      return 0;
    }
    input.position += lines * stride;
    input.line += lines;
    return lines * width;
  }

  private static int copyRows(
      byte[] source, int from, int stride, byte[] target, int offset, int width, int most) {
    byte firstOfEnd = source[from - stride + width];
    int rows = 0;
    for (int at = from;
        rows < most && source[at + width] == firstOfEnd && source[at + stride - 1] == '\n';
        at += stride) {
      System.arraycopy(source, at, target, offset + width * rows++, width);
    }
    return rows;
  }

  /** In the sense of {@link ByteRuns#isLetter}. */
  private boolean areLetters(byte[] text, int from, int length) {
    Words.set(text, from + length, 'A' * Words.ONES);
    int count = (length + 7) / 8;
    Words.copy(text, from, words, count);
    keepNonLetters(words, count);
    return Words.nextNonZero(words, 0, count) == count;
  }

  /** In place, since Java 17 vectorises that far better than an OR over all words. */
  private static void keepNonLetters(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = (words[i] ^ (0x40 * Words.ONES)) & 0xC0C0C0C0C0C0C0C0L;
    }
  }

  private void skipOther(int next) throws IOException {
    if (input.skipLineEnd()) {
      lineStart = true;
    } else if (next >= '0' && next <= '9') {
      input.position++;
    } else if (next == ' ' || next == '\t' || next == '\f' || next == 0x1A || next == 0xA0) {
      input.position++;
    } else if (input.startsWith("\u00C2\u00A0")) {
      // The no-break space of web pages; 0xA0 alone is its Latin-1 form.
      input.position += 2;
    } else if (lineStart && (next == ';' || input.startsWith("//"))) {
      sawSlashes = next == '/';
      input.skipLine();
    } else if (next == '>') {
      throw input.error(
          "'>' in the middle of a sequence line; if files were joined, the first lacked its last"
              + " newline");
    } else if (!input.skipByteOrderMark()) {
      throw input.error(
          Utf8.describe(next)
              + " is not a "
              + Symbols.letterName(alphabet)
              + "; to search any file as bytes, use --alphabet text");
    }
  }
}
