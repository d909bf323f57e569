package org.strandseek.io.internal.codec;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes BGZF, deflating on several threads. Blocks are cut at fixed sizes and never by {@link
 * #flush}, so the bytes depend on the content alone.
 */
public final class BgzfOutputStream extends OutputStream {
  /** Leaves room in a block for data that deflating makes larger. */
  private static final int CONTENT = 0xFF00;

  private final OutputStream out;
  private final OrderedTasks<Block> tasks;
  private final boolean ends;

  private final Deque<Block> spare = new ArrayDeque<>();
  private final List<Block> all = new ArrayList<>();
  private Block current;
  private boolean closed;

  public BgzfOutputStream(OutputStream out, int threads) {
    this(out, threads, true);
  }

  /** For a part of a file: closing writes no end block, and leaves the stream below open. */
  public static OutputStream withoutEnd(OutputStream out, int threads) {
    return new BgzfOutputStream(out, threads, false);
  }

  private BgzfOutputStream(OutputStream out, int threads, boolean ends) {
    this.ends = ends;
    this.out = out;
    this.tasks = new OrderedTasks<>(threads, 4 * threads + 8, this::writeBlock);
    this.current = newBlock();
  }

  private Block newBlock() {
    Block block = new Block();
    all.add(block);
    return block;
  }

  @Override
  public void write(int value) throws IOException {
    current.content[current.length++] = (byte) value;
    if (current.length == CONTENT) {
      submit();
    }
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int step = Math.min(length - done, CONTENT - current.length);
      System.arraycopy(bytes, from + done, current.content, current.length, step);
      current.length += step;
      done += step;
      if (current.length == CONTENT) {
        submit();
      }
    }
  }

  private void submit() throws IOException {
    tasks.submit(current::deflate);
    current = spare.isEmpty() ? newBlock() : spare.pop();
  }

  private void writeBlock(Block block) throws IOException {
    out.write(block.deflated, 0, block.size);
    block.length = 0;
    spare.push(block);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    if (current.length > 0) {
      submit();
    }
    tasks.finish();
    if (ends) {
      out.write(Bgzf.endBlock());
      out.close();
    }
    all.forEach(Block::release);
  }

  private static final class Block {
    final byte[] content = new byte[CONTENT];
    final byte[] deflated = new byte[Bgzf.LARGEST];

    final @Nullable LibdeflateCompressor compressor = Gzip.libdeflate();
    int length;
    int size;

    Block deflate() {
      int room = Bgzf.LARGEST - Bgzf.HEADER - Bgzf.TRAILER;
      int count;
      if (compressor != null) {
        count = compressor.deflateCompress(content, 0, length, deflated, Bgzf.HEADER, room);
      } else {
        Deflater zlib = new Deflater(Gzip.LEVEL, true);
        zlib.setInput(content, 0, length);
        zlib.finish();
        count = zlib.deflate(deflated, Bgzf.HEADER, room);
        zlib.end();
      }
      CRC32 crc = new CRC32();
      crc.update(content, 0, length);
      size = Bgzf.frame(deflated, count, (int) crc.getValue(), length);
      return this;
    }

    void release() {
      if (compressor != null) {
        compressor.close();
      }
    }
  }
}
