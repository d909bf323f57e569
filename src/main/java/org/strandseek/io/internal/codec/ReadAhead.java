package org.strandseek.io.internal.codec;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Pipeline;

/** A stream whose bytes another thread produces, a bounded number of blocks ahead of the reader. */
final class ReadAhead extends BlockInputStream {
  /** Takes a copy of each stretch of content, in order; false once the reader has gone. */
  interface Blocks {
    boolean offer(byte[] bytes, int from, int to) throws IOException;
  }

  interface Producer {
    void produce(Blocks blocks) throws IOException;
  }

  private static final int BLOCK = 1 << 18;
  private static final int DEPTH = 12;

  private final Closeable origin;
  private final UnaryOperator<IOException> explain;

  // Guarded by this. The reader works on the head of the queue and recycles it when it is used up.
  private final Deque<Bytes> filled = new ArrayDeque<>();
  private final Deque<Bytes> spare = new ArrayDeque<>();
  private boolean ended;
  private boolean closed;
  private @Nullable Throwable failure;

  private int position;

  ReadAhead(Closeable origin, Producer producer, UnaryOperator<IOException> explain) {
    this.origin = origin;
    this.explain = explain;
    Pipeline.daemon(() -> produce(producer)).start();
  }

  /** Offers all of a stream, and closes it. */
  static void pump(InputStream stream, Blocks blocks) throws IOException {
    try (stream) {
      byte[] block = new byte[BLOCK];
      int count = stream.read(block);
      while (count >= 0 && blocks.offer(block, 0, count)) {
        count = stream.read(block);
      }
    }
  }

  private void produce(Producer producer) {
    Throwable thrown = null;
    try {
      producer.produce(this::offer);
    } catch (Throwable t) {
      thrown = t;
    }
    synchronized (this) {
      failure = thrown;
      ended = true;
      notifyAll();
    }
  }

  private boolean offer(byte[] bytes, int from, int to) throws IOException {
    int at = from;
    while (to - at > BLOCK && offerBlock(bytes, at, BLOCK)) {
      at += BLOCK;
    }
    return offerBlock(bytes, at, to - at);
  }

  private boolean offerBlock(byte[] bytes, int from, int length) throws IOException {
    Bytes block;
    synchronized (this) {
      while (filled.size() == DEPTH && !closed) {
        await();
      }
      if (closed || length == 0) {
        return !closed;
      }
      block = spare.isEmpty() ? new Bytes() : spare.pop();
    }
    block.clear();
    block.add(bytes, from, from + length);
    synchronized (this) {
      filled.add(block);
      notifyAll();
    }
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Bytes block = head();
    if (block == null) {
      return -1;
    }
    int count = Math.min(length, block.size() - position);
    System.arraycopy(block.array(), position, target, offset, count);
    position += count;
    if (position == block.size()) {
      position = 0;
      synchronized (this) {
        spare.push(filled.remove());
        notifyAll();
      }
    }
    return count;
  }

  private synchronized @Nullable Bytes head() throws IOException {
    while (filled.isEmpty() && !ended && !closed) {
      await();
    }
    if (closed) {
      throw new IOException("the input was closed");
    }
    if (filled.isEmpty() && failure != null) {
      throw explain.apply(Failures.rethrow(failure));
    }
    return filled.peek();
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private void await() throws IOException {
    try {
      wait();
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    origin.close();
  }
}
