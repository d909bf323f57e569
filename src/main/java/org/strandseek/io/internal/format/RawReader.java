package org.strandseek.io.internal.format;

import java.io.IOException;
import org.strandseek.internal.Bytes;

/** Content that is one record as it stands: a text file, or letters given as a string. */
public final class RawReader implements RecordReader {
  private final ByteInput input;
  private boolean begun;

  public RawReader(ByteInput input) {
    this.input = input;
  }

  @Override
  public boolean next(Bytes header) {
    boolean first = !begun;
    begun = true;
    return first;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    return input.asStream().readNBytes(target, offset, most);
  }
}
