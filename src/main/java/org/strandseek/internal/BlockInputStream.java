package org.strandseek.internal;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written in terms of blocks; a single byte is a block of one. */
public abstract class BlockInputStream extends InputStream {
  @Override
  public abstract int read(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }
}
