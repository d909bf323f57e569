package org.strandseek.spark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.codec.Bgzf;
import org.strandseek.io.internal.codec.WholeInflater;

/** The content of a plain or BGZF file from one cut to another. */
final class Content extends BlockInputStream {
  private final Storage.File file;
  private final boolean bgzf;
  private final @Nullable Cut to;
  private final InputStream in;
  private final WholeInflater inflater = new WholeInflater();
  private final byte[] stored = new byte[Bgzf.LARGEST];
  private final Bytes block = new Bytes();
  private long offset;
  private int position;

  /**
   * The bytes still to be passed over at the start, and still to be given once at the last offset.
   */
  private long skip;

  private long left = Long.MAX_VALUE;

  Content(Storage storage, Storage.File file, boolean bgzf, Cut from, @Nullable Cut to)
      throws IOException {
    this.file = file;
    this.bgzf = bgzf;
    this.to = to;
    this.in = storage.open(file, from.offset());
    this.offset = from.offset();
    this.skip = from.skip();
  }

  @Override
  public int read(byte[] target, int at, int length) throws IOException {
    while (position == block.size()) {
      if (!nextBlock()) {
        return -1;
      }
    }
    int count = Math.min(length, block.size() - position);
    System.arraycopy(block.array(), position, target, at, count);
    position += count;
    return count;
  }

  private boolean nextBlock() throws IOException {
    if (to != null && offset == to.offset() && left == Long.MAX_VALUE) {
      left = to.skip();
    }
    if (left == 0 || offset >= file.size()) {
      return false;
    }
    block.clear();
    offset += bgzf ? inflateBlock() : copyBlock();
    if (left != Long.MAX_VALUE) {
      block.setSize((int) Math.min(left, block.size()));
      left -= block.size();
    }
    position = (int) Math.min(skip, block.size());
    skip -= position;
    return true;
  }

  private int copyBlock() throws IOException {
    long end = to != null && offset < to.offset() ? to.offset() : file.size();
    int size = (int) Math.min(stored.length, end - offset);
    take(0, size);
    block.add(stored, 0, size);
    return size;
  }

  private int inflateBlock() throws IOException {
    take(0, Bgzf.HEADER);
    if (!Bgzf.isHeader(stored, Bgzf.HEADER)) {
      throw new IOException(
          "no BGZF block begins at byte "
              + offset
              + "; if it is partly plain gzip, raise --split-size");
    }
    int size = Math.max(Bgzf.HEADER, Bgzf.blockSize(stored));
    take(Bgzf.HEADER, size);
    Bgzf.inflate(stored, 0, size, inflater, block);
    return size;
  }

  private void take(int from, int end) throws IOException {
    if (in.readNBytes(stored, from, end - from) < end - from) {
      throw new EOFException("the file is cut short");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
