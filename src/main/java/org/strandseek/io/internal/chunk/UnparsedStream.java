package org.strandseek.io.internal.chunk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.ByteRuns;

/** Content that comes once and in order: from a pipe, or from a decompressor. */
final class UnparsedStream implements Unparsed {
  private final InputStream in;
  private final Bytes unread = new Bytes();
  private final Bytes returned = new Bytes();
  private int lastLength;

  UnparsedStream(InputStream in) {
    this.in = in;
  }

  @Override
  public void peek(int ahead, int length, Bytes window) throws IOException {
    unread.fillFrom(in, ahead + length);
    window.clear();
    window.add(
        unread.array(), Math.min(unread.size(), ahead), Math.min(unread.size(), ahead + length));
  }

  /** How many lines end in the next bytes, which have been peeked past. */
  int countLines(int length) {
    return countLines(0, length);
  }

  private int countLines(int from, int to) {
    byte[] text = unread.array();
    int lines = 0;
    int at = from;
    for (; at + 8 <= to; at += 8) {
      lines += ByteRuns.countLineFeeds(text, at);
    }
    for (; at < to; at++) {
      lines += text[at] == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** The bytes of the next lines; -1 if they are over {@code most}, or near the content's end. */
  int lengthOfLines(int lines, int most) throws IOException {
    int left = lines;
    // In one read, most of what is needed.
    unread.fillFrom(in, lastLength);
    for (int at = 0; at < most && unread.fillFrom(in, at + FIRST_WINDOW); at += FIRST_WINDOW) {
      int count = countLines(at, at + FIRST_WINDOW);
      if (count >= left) {
        int end = at;
        while (left > 0) {
          left -= unread.array()[end++] == '\n' ? 1 : 0;
        }
        return end;
      }
      left -= count;
    }
    return -1;
  }

  @Override
  public InputStream take(int length, Bytes buffer) {
    lastLength = length;
    buffer.swap(unread);
    unread.clear();
    unread.add(buffer.array(), length, buffer.size());
    return new ByteArrayInputStream(buffer.array(), 0, length);
  }

  @Override
  public void giveBack(int length, Bytes buffer) {
    returned.add(buffer.array(), 0, length);
  }

  @Override
  public InputStream rest() {
    returned.add(unread);
    return new SequenceInputStream(
        new ByteArrayInputStream(returned.array(), 0, returned.size()), in);
  }

  /** The stream is its reader's. */
  @Override
  public void close() {}
}
