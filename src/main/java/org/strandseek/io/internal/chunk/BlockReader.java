package org.strandseek.io.internal.chunk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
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
  private final ChunkReader reader;
  private final DivisibleReader format;
  private final Unparsed unparsed;
  private final Turns turns = new Turns();

  // For fill. A chunk keeps its block, so that both stay in one core's cache.
  private final Map<Chunk, Block> blocks = new HashMap<>();
  private final Bytes window = new Bytes();
  private boolean inRecord;
  private boolean handedBack;

  // For the blocks, each in its turn.
  private long line;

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
      int size = Math.min(Unparsed.LARGEST_BLOCK, Math.max(weight, reader.needs().context() + 1));
      int cut = turns.hasFailed() ? -1 : unparsed.findCut(format, size, window);
      if (cut >= 0) {
        chunk.clear(reader.source());
        Block block = blocks.computeIfAbsent(chunk, Block::new);
        block.take(size + cut, window.array()[cut - 1], window.array()[cut]);
        return;
      }
      turns.awaitAll();
      reader.input().restart(unparsed.rest(), line);
      handedBack = true;
    }
    reader.fill(chunk, weight);
  }

  @Override
  public void close() throws IOException {
    try (reader) {
      unparsed.close();
    }
  }

  /** The bytes between two cuts, and the buffers to parse them into a chunk. */
  private final class Block implements Turns.Steps {
    private final Chunk chunk;
    private final Bytes buffer = new Bytes();
    private final ByteInput input =
        new ByteInput(reader.source().name(), InputStream.nullInputStream());
    private final DivisibleReader records = format.forParts(input);
    private InputStream content = InputStream.nullInputStream();
    private int length;
    private byte lastByte;
    private boolean beginsInRecord;
    private boolean endsInRecord;
    private long lines;
    private long recordsBefore;

    Block(Chunk chunk) {
      this.chunk = chunk;
    }

    void take(int length, byte lastByte, byte nextByte) {
      this.length = length;
      this.lastByte = lastByte;
      content = unparsed.take(length, buffer);
      beginsInRecord = inRecord;
      endsInRecord = format.continuesRecord(nextByte);
      inRecord = endsInRecord;
      Turns.Turn turn = turns.next();
      chunk.completeBy(
          () -> {
            if (turn.take(this)) {
              chunk.renumber(recordsBefore);
            } else {
              chunk.clear(reader.source());
            }
          });
    }

    @Override
    public boolean parse() throws IOException {
      // Tiny records take much more room in a chunk than in a file.
      long mostWeight = 2L * length + 1000;
      if (reader.isFastq() && parsePlainFastq(mostWeight)) {
        return true;
      }
      input.restart(content, 0);
      records.beginPart();
      boolean whole = reader.onPart(input, records, beginsInRecord).fillWhole(chunk, mostWeight);
      lines = input.lineNumber();
      // A file may begin with a block's worth of comments.
      return whole && chunk.size() > 0 && records.endsAtCut(lastByte);
    }

    private boolean parsePlainFastq(long mostWeight) throws IOException {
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

    @Override
    public void place() {
      line += lines;
      recordsBefore = reader.adopt(chunk, endsInRecord);
    }

    @Override
    public void giveBack() {
      unparsed.giveBack(length, buffer);
    }
  }
}
