package org.strandseek.io.internal.format;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.io.internal.codec.Transcoder;

/** A buffer over a source's content that counts lines. Parsers' hot loops work on its fields. */
public final class ByteInput implements Closeable {
  /** The longest header, or other line that is held whole. */
  public static final int LONGEST_LINE = 1 << 20;

  private static final int SIZE = 1 << 18;

  /** A literal is only copied through, and people make them in loops. */
  private static final int LITERAL_SIZE = 1 << 8;

  private static final int PADDING = 16;

  /**
   * Holds a zero at {@code limit}, which ends any run of letters, and room to read a word there.
   */
  final byte[] buffer;

  int position;
  int limit;

  /** The number of the line at {@code position}, from 1. */
  long line = 1;

  private final String name;
  private final Closeable origin;
  private InputStream in;
  private @Nullable OutputStream copy;
  private int copied;

  private @Nullable String suspicion;

  public ByteInput(String name, InputStream in) {
    this(name, in, SIZE);
  }

  private ByteInput(String name, InputStream in, int size) {
    this.name = name;
    this.origin = in;
    this.in = in;
    this.buffer = new byte[size + PADDING];
  }

  /** Opens a source's content, decompressed. */
  public static ByteInput open(Source source, Execution execution) throws IOException {
    return new ByteInput(
        source.name(), Codec.open(source, execution), source.isLiteral() ? LITERAL_SIZE : SIZE);
  }

  String name() {
    return name;
  }

  /** The number of the line that is read next, from 1. */
  public long lineNumber() {
    return line;
  }

  /** From here on, reads UTF-16 or UTF-32 as UTF-8, and drops a byte-order mark. */
  void decodeText() throws IOException {
    Charset wide = Transcoder.detect(buffer, position, ensure(8));
    if (wide != null) {
      InputStream head = new ByteArrayInputStream(Arrays.copyOfRange(buffer, position, limit));
      in = new Transcoder(name, new SequenceInputStream(head, in), wide);
      limit = position;
      buffer[limit] = 0;
    }
    skipByteOrderMark();
  }

  boolean skipByteOrderMark() throws IOException {
    if (peek() != 0xEF || !startsWith("\u00EF\u00BB\u00BF")) {
      return false;
    }
    flushCopy();
    position += 3;
    copied = position;
    return true;
  }

  /** Buffers {@code count} bytes if there are as many; returns how many are buffered. */
  int ensure(int count) throws IOException {
    if (limit - position < count) {
      flushCopy();
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      copied = 0;
      for (int read = 0; limit < count && read >= 0; limit += Math.max(0, read)) {
        read = in.read(buffer, limit, buffer.length - PADDING - limit);
      }
      buffer[limit] = 0;
    }
    return limit - position;
  }

  /** The next byte, not yet taken, or -1 at the end. */
  int peek() throws IOException {
    return position < limit || ensure(1) > 0 ? buffer[position] & 0xFF : -1;
  }

  /** Whether the next bytes are these characters, read as Latin-1. */
  public boolean startsWith(String prefix) throws IOException {
    if (ensure(prefix.length()) < prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if ((buffer[position + i] & 0xFF) != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Takes an LF, a CRLF or a CR if one is next. */
  boolean skipLineEnd() throws IOException {
    int next = peek();
    if (next != '\n' && next != '\r') {
      return false;
    }
    position++;
    if (next == '\r' && peek() == '\n') {
      position++;
    }
    line++;
    return true;
  }

  /** Takes the end of a line and any blanks before it; takes nothing if something else follows. */
  boolean skipBlanksAndLineEnd() throws IOException {
    if (skipLineEnd()) {
      return true;
    }
    int blanks = 0;
    while (blanks < SIZE / 2
        && ensure(blanks + 1) > blanks
        && (buffer[position + blanks] == ' ' || buffer[position + blanks] == '\t')) {
      blanks++;
    }
    int next = position + blanks == limit ? '\n' : buffer[position + blanks];
    if (blanks == 0 || (next != '\n' && next != '\r')) {
      return false;
    }
    position += blanks;
    skipLineEnd();
    return true;
  }

  /** The length of the LF or CRLF that is next in the buffer; else 0. */
  int bufferedLineEnd() {
    return ByteRuns.lineEndLength(buffer, position);
  }

  /** Takes line ends, blanks, byte-order marks and a DOS end-of-file mark; returns what follows. */
  int skipSpace() throws IOException {
    while (true) {
      int next = peek();
      if (next == ' ' || next == '\t' || next == 0x1A) {
        position++;
      } else if (!skipLineEnd() && !skipByteOrderMark()) {
        return next;
      }
    }
  }

  /**
   * Whether the first line that is neither empty nor a comment is a FASTA header. Takes nothing.
   */
  public boolean isFasta() throws IOException {
    ensure(SIZE / 2);
    boolean inComment = false;
    for (int at = position; at < limit; at++) {
      byte next = buffer[at];
      inComment = next != '\n' && next != '\r' && (inComment || next == '#' || next == ';');
      if (!inComment && (next & 0xFF) > ' ') {
        return next == '>';
      }
    }
    return false;
  }

  /** Adds the rest of the line to {@code target} and takes its end; false at the end of input. */
  public boolean readLine(Bytes target, int longest) throws IOException {
    if (peek() < 0) {
      return false;
    }
    int start = target.size();
    while (peek() >= 0) {
      int end = lineEnd();
      if (end - position > longest - (target.size() - start)) {
        throw error(
            "the line is longer than the limit of " + longest + " bytes; are its line ends lost?");
      }
      target.add(buffer, position, end);
      position = end;
      if (end < limit) {
        skipLineEnd();
        break;
      }
    }
    return true;
  }

  /** The rest of the line, whose end is taken too. */
  String takeLine() throws IOException {
    Bytes text = new Bytes();
    readLine(text, LONGEST_LINE);
    return text.toString();
  }

  void skipLine() throws IOException {
    while (peek() >= 0 && !skipLineEnd()) {
      position = lineEnd();
    }
  }

  private int lineEnd() {
    return ByteRuns.lineEnd(buffer, position, limit);
  }

  /** As {@link ByteRuns#copyLetters}, for those that are next in the buffer. */
  int copyLetters(byte[] target, int offset, int most) {
    int count = ByteRuns.copyLetters(buffer, position, target, offset, most);
    position += count;
    return count;
  }

  /** Takes up to {@code length} bytes as they are; -1 at the end. */
  int read(byte[] target, int offset, int length) throws IOException {
    if (peek() < 0) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  /** The rest of the content, for binary formats. */
  InputStream asStream() {
    return new BlockInputStream() {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return ByteInput.this.read(target, offset, length);
      }
    };
  }

  /** How many bytes have been read from the stream but not taken. */
  public int buffered() {
    return limit - position;
  }

  /** Gives away the rest of the content, to be read until {@link #restart} and not to be closed. */
  public InputStream detach() {
    InputStream head = new ByteArrayInputStream(Arrays.copyOfRange(buffer, position, limit));
    InputStream tail = in;
    return new BlockInputStream() {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return (head.available() > 0 ? head : tail).read(target, offset, length);
      }
    };
  }

  /** Forgets what is buffered, and goes on with other content, whose first line has a number. */
  public void restart(InputStream content, long firstLine) {
    in = content;
    line = firstLine;
    copy = null;
    position = 0;
    limit = 0;
    copied = 0;
    buffer[0] = 0;
  }

  /** Ends any earlier copy here, and copies all that is taken from now on to {@code sink}. */
  void copyTo(@Nullable OutputStream sink) throws IOException {
    flushCopy();
    copy = sink;
  }

  private void flushCopy() throws IOException {
    if (copy != null && position > copied) {
      copy.write(buffer, copied, position - copied);
    }
    copied = position;
  }

  /** An error at the current line. */
  InputException error(String cause) {
    return error(line, cause);
  }

  public InputException error(long lineNumber, String cause) {
    return new InputException(
        suspicion != null ? suspicion : name + ", line " + lineNumber + ": " + cause);
  }

  /** Gives the message for any {@link #error}, since the content seems to be of another kind. */
  void suspect(String message) {
    suspicion = message;
  }

  @Override
  public void close() throws IOException {
    origin.close();
  }
}
