package org.strandseek.io.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;

/**
 * Inflates plain gzip in spans between the blocks that can be found in it, on several threads if
 * there are enough. {@link GzipMembers} reads the stream's end, and all from the first span that
 * fails, so a wrong guess costs only time and damage is reported in one way.
 */
final class GzipInflater implements ReadAhead.Producer {
  /** A span whose window is not yet known is nearly four times the work. Fewer gain nothing. */
  private static final int FEWEST_THREADS = 6;

  private static final int SPANS_BY_ZLIB = 4;
  private static final long HEAP_PER_THREAD = 128 << 20;

  /** A stream with no block to be found in so many bytes is not compressed, or not in blocks. */
  private static final int LONGEST_SEARCH = 1 << 22;

  private final InputStream in;
  private final int spanSize;
  private final int threads;
  private final GzipFrame frame = new GzipFrame();
  private @Nullable BlockFinder finder;

  // Reading: the bytes that no span has yet, the bit of the first at which a block begins, and the
  // window there, which is empty if a span before has failed.
  private final Bytes unread = new Bytes();
  private int firstBit;
  private CompletableFuture<Optional<byte[]>> window =
      CompletableFuture.completedFuture(Optional.of(new byte[0]));
  private long spans;

  // Writing: the bit and the window after the last span that was handed on, and the later spans.
  private int doneBit;
  private byte[] doneWindow = new byte[0];
  private final Bytes returned = new Bytes();
  private volatile boolean failed;
  private boolean readerGone;

  GzipInflater(InputStream in, Execution execution) {
    this(in, Math.min(1 << 22, Math.max(1, execution.chunkSize() / 2)), threads(execution));
  }

  GzipInflater(InputStream in, int spanSize, int threads) {
    this.in = in;
    this.spanSize = spanSize;
    this.threads = threads;
  }

  private static int threads(Execution execution) {
    Runtime machine = Runtime.getRuntime();
    int cores = Math.min(execution.threads(), machine.availableProcessors());
    int threads = (int) Math.min(cores, machine.maxMemory() / HEAP_PER_THREAD);
    return threads < FEWEST_THREADS ? 1 : threads;
  }

  @Override
  public void produce(ReadAhead.Blocks blocks) throws IOException {
    if (!GzipFrame.skipHeader(in::read)) {
      return;
    }
    Pipeline.run(threads, () -> new Batch(blocks));
    if (readerGone) {
      return;
    }
    Bytes rest = new Bytes();
    if (returned.add(unread).size() > 0) {
      new Splice(rest).blocks(returned.array(), doneBit, 8 * returned.size());
    }
    InputStream head = new ByteArrayInputStream(rest.array(), 0, rest.size());
    ReadAhead.pump(new GzipMembers(new SequenceInputStream(head, in), doneWindow, frame), blocks);
  }

  /** Reads on to the first block after a span's worth of bytes; returns its bit, or -1. */
  private int nextCut() throws IOException {
    int step = Math.min(1 << 15, spanSize + 64);
    for (int at = spanSize; at < spanSize + LONGEST_SEARCH; at += step) {
      if (!unread.fillFrom(in, at + step + BlockFinder.REACH)) {
        break;
      }
      finder = finder == null ? new BlockFinder() : finder;
      int bit = finder.find(unread.array(), at, at + step);
      if (bit >= 0) {
        return bit;
      }
    }
    return -1;
  }

  private final class Batch implements Pipeline.Batch {
    private final ReadAhead.Blocks blocks;
    private final WholeInflater inflater = new WholeInflater();

    /** The limit leaves room for an assembly's gaps, which inflate a thousandfold. */
    private final GzipSpan span =
        new GzipSpan(
            inflater, (int) Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 16 / threads));

    private CompletableFuture<Optional<byte[]>> before = window;
    private CompletableFuture<Optional<byte[]>> after = window;
    private long number;

    Batch(ReadAhead.Blocks blocks) {
      this.blocks = blocks;
    }

    @Override
    public boolean read() throws IOException {
      int cut = failed ? -1 : nextCut();
      if (cut < 0) {
        return false;
      }
      // The byte of the cut belongs to both sides.
      span.deflated.clear();
      span.deflated.add(unread.array(), 0, cut / 8 + 1);
      span.from = firstBit;
      span.to = cut;
      unread.dropFirst(cut / 8);
      firstBit = cut % 8;
      number = ++spans;
      before = window;
      after = new CompletableFuture<>();
      window = after;
      return true;
    }

    @Override
    public void work() {
      try {
        if (number > SPANS_BY_ZLIB) {
          inflater.preferLibdeflate();
        }
        boolean inflated =
            before.isDone()
                ? before.join().filter(span::inflate).isPresent()
                : span.inflateAhead() && before.join().filter(span::learn).isPresent();
        if (inflated) {
          after.complete(Optional.of(span.lastWindow()));
          span.resolveFrom(0);
        }
      } finally {
        after.complete(Optional.empty());
      }
    }

    @Override
    public boolean write() throws IOException {
      Optional<byte[]> last = after.join();
      if (last.isEmpty()) {
        failed = true;
        returned.add(span.deflated.array(), 0, span.to / 8);
        return true;
      }
      doneBit = span.to % 8;
      doneWindow = last.get();
      readerGone = !span.handOn(frame, blocks);
      return !readerGone;
    }
  }
}
