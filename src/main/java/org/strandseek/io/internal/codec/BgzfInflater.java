package org.strandseek.io.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.PushbackInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;

/** Inflates BGZF blocks on all threads. Ordinary gzip that was joined on is read as such. */
final class BgzfInflater implements ReadAhead.Producer {
  private static final int BLOCKS_PER_BATCH = 4;
  private static final int BATCHES_BY_ZLIB = 32;

  private final PushbackInputStream in;
  private final String name;
  private final Execution execution;
  private final byte[] header = new byte[Bgzf.HEADER];
  private long batches;
  private boolean otherFollows;
  private boolean readerGone;
  private boolean endsWithEmptyBlock;

  /** The stream must have room to take a header back. */
  BgzfInflater(PushbackInputStream in, String name, Execution execution) {
    this.in = in;
    this.name = name;
    this.execution = execution;
  }

  @Override
  public void produce(ReadAhead.Blocks blocks) throws IOException {
    Pipeline.run(execution.threads(), () -> new Batch(blocks));
    if (readerGone) {
      return;
    }
    if (otherFollows) {
      new GzipInflater(in, execution).produce(blocks);
    } else if (!endsWithEmptyBlock) {
      execution
          .warnings()
          .accept(name + ": the BGZF end block is missing, so the file may be cut short");
    }
  }

  private final class Batch implements Pipeline.Batch {
    private final ReadAhead.Blocks blocks;
    private final WholeInflater inflater = new WholeInflater();
    private final Bytes deflated = new Bytes();
    private final Bytes content = new Bytes();
    private final int[] sizes = new int[BLOCKS_PER_BATCH];
    private long number;
    private int count;
    private int lastLength;

    Batch(ReadAhead.Blocks blocks) {
      this.blocks = blocks;
    }

    @Override
    public boolean read() throws IOException {
      number = ++batches;
      deflated.clear();
      for (count = 0; count < sizes.length && !otherFollows; count++) {
        int length = in.readNBytes(header, 0, header.length);
        if (!Bgzf.isHeader(header, length)) {
          in.unread(header, 0, length);
          otherFollows = length > 0;
          break;
        }
        int size = Math.max(Bgzf.HEADER, Bgzf.blockSize(header));
        int rest = size - Bgzf.HEADER;
        if (in.readNBytes(deflated.reserve(size), deflated.size() + Bgzf.HEADER, rest) < rest) {
          throw new EOFException();
        }
        deflated.setSize(deflated.size() + size);
        sizes[count] = size;
      }
      return count > 0;
    }

    @Override
    public void work() throws IOException {
      if (number > BATCHES_BY_ZLIB) {
        inflater.preferLibdeflate();
      }
      content.clear();
      for (int i = 0, at = 0; i < count; at += sizes[i++]) {
        lastLength = Bgzf.inflate(deflated.array(), at, sizes[i], inflater, content);
      }
    }

    @Override
    public boolean write() throws IOException {
      endsWithEmptyBlock = lastLength == 0;
      readerGone = !blocks.offer(content.array(), 0, content.size());
      return !readerGone;
    }
  }
}
