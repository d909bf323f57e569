package org.strandseek.io.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Failures;

/**
 * Every member of a gzip stream, inflated by zlib as its bytes come. This reader judges all that is
 * odd or damaged.
 *
 * <p>The JDK's reader stops silently between members on a pipe and ignores a damaged later header.
 * That of Commons Compress is sound, but feeds zlib in steps of 8 KB and is slow to load.
 */
final class GzipMembers extends BlockInputStream {
  private final InputStream in;
  private final GzipFrame frame;
  private final byte[] buffer = new byte[1 << 17];
  private final Inflater inflater = new Inflater(true);
  private int position;
  private int limit;
  private boolean inMember;

  GzipMembers(InputStream in) {
    this.in = in;
    this.frame = new GzipFrame();
  }

  /** Goes on within a member, at a block that follows a window of content. */
  GzipMembers(InputStream in, byte[] window, GzipFrame frame) {
    this.in = in;
    this.frame = frame;
    inMember = true;
    inflater.setDictionary(window);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (length > 0 && (inMember || GzipFrame.skipHeader(this::nextByte))) {
      int count = inflate(target, offset, length);
      frame.add(target, offset, offset + count);
      inMember = !inflater.finished();
      if (!inMember) {
        frame.checkTrailer(this::nextByte);
        inflater.reset();
      }
      if (count > 0) {
        return count;
      }
    }
    return length == 0 ? 0 : -1;
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      throw new EOFException();
    }
    inflater.setInput(buffer, position, limit - position);
    try {
      int count = inflater.inflate(target, offset, length);
      position = limit - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new IOException(Failures.reason(e), e);
    }
  }

  private int nextByte() throws IOException {
    return fill() ? buffer[position++] & 0xFF : -1;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
