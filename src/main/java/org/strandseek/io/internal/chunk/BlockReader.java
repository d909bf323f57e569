package org.strandseek.io.internal.chunk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.DivisibleReader;

/**
 * Has FASTA and FASTQ parsed by the threads that search them. {@link #fill} only finds a cut and
 * gives the chunk the block of raw bytes before it. {@link Chunk#complete} parses that as if it
 * were a file, and then, in its turn, has the file's own reader put it in place.
 *
 * <p>That reader takes over for the end of the file, where no cut is found, and from the first
 * block that has an error or proves wrongly cut. So all errors are its own. The chunks of that
 * block and of those under way stay empty.
 */
public final class BlockReader implements ChunkSource {
  private static final int FIRST_WINDOW = 1 << 12;

  /** Room for three long reads. */
  private static final int LAST_WINDOW = 1 << 21;

  private static final int LARGEST_BLOCK = 1 << 26;

  private final ChunkReader reader;
  private final DivisibleReader format;
  private final Unparsed unparsed;

  // For fill. A chunk keeps its block, so that both stay in one core's cache.
  private final Map<Chunk, Block> blocks = new IdentityHashMap<>();
  private final Bytes window = new Bytes();
  private CountDownLatch lastPlaced = new CountDownLatch(0);
  private boolean inRecord;
  private boolean handedBack;

  // For the blocks, each in its turn.
  private long line;
  private volatile boolean failed;

  private BlockReader(ChunkReader reader, DivisibleReader format, Unparsed unparsed) {
    this.reader = reader;
    this.format = format;
    this.unparsed = unparsed;
    this.line = reader.input().lineNumber();
  }

  /**
   * The chunks of a reader that has given none yet. Each must be completed, by the thread that
   * filled it and before that waits for another.
   */
  public static ChunkSource over(ChunkReader reader, Execution execution) throws IOException {
    Optional<DivisibleReader> format = reader.divisibleFormat();
    if (format.isEmpty()) {
      return reader;
    }
    try {
      Optional<Unparsed> file =
          UnparsedFile.behind(reader.source(), reader.input(), execution.progress());
      return new BlockReader(
          reader,
          format.get(),
          file.isPresent() ? file.get() : new UnparsedStream(reader.input().detach()));
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  @Override
  public void fill(Chunk chunk, int weight) throws IOException {
    if (!handedBack) {
      int size = Math.min(LARGEST_BLOCK, Math.max(weight, reader.needs().context() + 1));
      int cut = failed ? -1 : findCut(size);
      if (cut >= 0) {
        chunk.clear(reader.source());
        if (!blocks.containsKey(chunk)) {
          blocks.put(chunk, new Block());
        }
        byte[] near = window.array();
        chunk.completeBy(
            Objects.requireNonNull(blocks.get(chunk)).take(size + cut, near[cut - 1], near[cut]));
        return;
      }
      await(lastPlaced);
      reader.input().restart(unparsed.rest(), line);
      handedBack = true;
    }
    reader.fill(chunk, weight);
  }

  /** Its index in the window, which then begins so many bytes ahead; or -1. */
  private int findCut(int ahead) throws IOException {
    for (int length = FIRST_WINDOW; length <= LAST_WINDOW; length *= 8) {
      unparsed.peek(ahead, length, window);
      int cut = format.findCut(window.array(), window.size());
      if (cut >= 0 || window.size() < length) {
        return cut;
      }
    }
    return -1;
  }

  private static void await(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  @Override
  public void close() throws IOException {
    try (reader) {
      unparsed.close();
    }
  }

  /** The bytes between two cuts, and the buffers to parse them. */
  private final class Block implements Chunk.Completion {
    private final Bytes buffer = new Bytes();
    private final ByteInput input =
        new ByteInput(reader.source().name(), InputStream.nullInputStream());
    private final DivisibleReader records = format.forParts(input);
    private InputStream content = InputStream.nullInputStream();
    private long lines;
    private int length;
    private byte lastByte;
    private boolean beginsInRecord;
    private boolean endsInRecord;
    private CountDownLatch turn = lastPlaced;
    private CountDownLatch placed = lastPlaced;

    Block take(int length, byte lastByte, byte nextByte) {
      this.length = length;
      this.lastByte = lastByte;
      content = unparsed.take(length, buffer);
      beginsInRecord = inRecord;
      endsInRecord = format.continuesRecord(nextByte);
      inRecord = endsInRecord;
      turn = lastPlaced;
      placed = new CountDownLatch(1);
      lastPlaced = placed;
      return this;
    }

    @Override
    public void complete(Chunk chunk) throws IOException {
      long recordsBefore = -1;
      try {
        boolean parsed = parse(chunk);
        await(turn);
        recordsBefore = place(chunk, parsed);
      } finally {
        if (recordsBefore < 0) {
          failed = true;
        }
        placed.countDown();
      }
      if (recordsBefore < 0) {
        chunk.clear(reader.source());
      } else {
        chunk.renumber(recordsBefore);
      }
    }

    private boolean parse(Chunk chunk) throws IOException {
      // Tiny records take much more room in a chunk than in a file.
      long mostWeight = 2L * length + 1000;
      try {
        if (format.echoFormat().equals("FASTQ") && parsePlainFastq(chunk, mostWeight)) {
          return true;
        }
        input.restart(content, 0);
        records.beginPart();
        boolean whole = reader.onPart(input, records, beginsInRecord).fillWhole(chunk, mostWeight);
        lines = input.lineNumber();
        return whole && records.endsAtCut(lastByte);
      } catch (InputException foundAgainInOrder) {
        return false;
      }
    }

    private boolean parsePlainFastq(Chunk chunk, long mostWeight) throws IOException {
      buffer.fillFrom(content, length);
      if (!PlainFastq.parse(buffer.array(), length, chunk, mostWeight)) {
        chunk.clear(reader.source());
        content = new ByteArrayInputStream(buffer.array(), 0, length);
        return false;
      }
      lines = 4L * chunk.size();
      if (reader.needs().verbatim()) {
        chunk.verbatim.write(buffer.array(), 0, length);
        chunk.verbatimFormat = format.echoFormat();
      }
      return true;
    }

    /** Returns the number of records before the block, or -1 if it is given back. */
    private long place(Chunk chunk, boolean parsed) {
      if (failed || !parsed) {
        unparsed.giveBack(length, buffer);
        return -1;
      }
      line += lines;
      return reader.adopt(chunk, endsInRecord);
    }
  }
}
