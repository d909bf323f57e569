package org.strandseek.io.internal.chunk;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.DivisibleReader;

/**
 * As {@link BlockReader}, for whole reads from FASTQ: one file of single reads, or two of mates.
 * The second file is cut after as many lines as the first.
 */
public final class MateBlocks {
  /** A block of mates may have so many times the bytes of their reads'. */
  private static final int MOST_LOPSIDED = 16;

  private final MateReader reader;
  private final List<ChunkReader> readers;
  private final Turns turns = new Turns();
  private final List<UnparsedStream> unparsed = new ArrayList<>();
  private final Map<Chunk, Block> blocks = new HashMap<>();
  private final Bytes window = new Bytes();
  private boolean handedBack;

  /** How many records the blocks have had, counted by each in its turn. */
  private long records;

  private MateBlocks(MateReader reader, List<ChunkReader> readers) {
    this.reader = reader;
    this.readers = readers;
  }

  /** Empty if the reader's files are of another kind. */
  public static Optional<MateBlocks> over(MateReader reader) {
    return reader.divisibleReaders().map(readers -> new MateBlocks(reader, readers));
  }

  /**
   * As {@link MateReader#fill}, which it takes over from for good. The first chunk must be
   * completed, which fills both.
   */
  public boolean fill(Chunk reads, Chunk mates, int weight) throws IOException {
    if (!handedBack) {
      while (unparsed.size() < readers.size()) {
        unparsed.add(new UnparsedStream(readers.get(unparsed.size()).input().detach()));
      }
      // A read's qualities are as long as its letters.
      int[] lengths = findCuts(2 * Math.min(weight, Unparsed.LARGEST_BLOCK / MOST_LOPSIDED));
      if (lengths.length > 0) {
        reads.clear(readers.get(0).source());
        blocks.computeIfAbsent(reads, unseen -> new Block()).take(lengths, List.of(reads, mates));
        return true;
      }
      turns.awaitAll();
      for (int file = 0; file < readers.size(); file++) {
        ByteInput input = readers.get(file).input();
        input.restart(unparsed.get(file).rest(), input.lineNumber() + 4 * records);
      }
      handedBack = true;
    }
    return reader.fill(reads, mates, weight);
  }

  /** The length of each file's next block; none if there are to be no more. */
  private int[] findCuts(int size) throws IOException {
    DivisibleReader format = readers.get(0).divisibleFormat().orElseThrow();
    int cut = turns.hasFailed() ? -1 : unparsed.get(0).findCut(format, size, window);
    if (cut < 0) {
      return new int[0];
    }
    int length = size + cut;
    if (readers.size() == 1) {
      return new int[] {length};
    }
    int other =
        unparsed.get(1).lengthOfLines(unparsed.get(0).countLines(length), MOST_LOPSIDED * length);
    return other < 0 ? new int[0] : new int[] {length, other};
  }

  /** As many reads from each file, and the buffers to parse them. */
  private final class Block implements Turns.Steps {
    private final List<Bytes> buffers = new ArrayList<>();
    private final List<ByteInput> inputs = new ArrayList<>();
    private int[] lengths = {};
    private List<Chunk> chunks = List.of();
    private MateReader part = reader;
    private long recordsBefore;

    Block() {
      for (ChunkReader file : readers) {
        buffers.add(new Bytes());
        inputs.add(new ByteInput(file.source().name(), InputStream.nullInputStream()));
      }
    }

    void take(int[] lengths, List<Chunk> chunks) {
      this.lengths = lengths;
      this.chunks = chunks;
      for (int file = 0; file < lengths.length; file++) {
        inputs.get(file).restart(unparsed.get(file).take(lengths[file], buffers.get(file)), 0);
      }
      Turns.Turn turn = turns.next();
      chunks.get(0).completeBy(() -> complete(turn));
    }

    private void complete(Turns.Turn turn) throws IOException {
      boolean placed = turn.take(this);
      for (Chunk chunk : chunks) {
        if (placed) {
          chunk.renumber(recordsBefore);
        } else {
          chunk.clear(chunk.source());
        }
      }
    }

    @Override
    public boolean parse() throws IOException {
      List<ChunkReader> parts = new ArrayList<>();
      for (int file = 0; file < lengths.length; file++) {
        ChunkReader whole = readers.get(file);
        DivisibleReader format = whole.divisibleFormat().orElseThrow().forParts(inputs.get(file));
        parts.add(whole.onPart(inputs.get(file), format, false));
      }
      part = reader.onParts(parts);
      part.fill(chunks.get(0), chunks.get(1), Integer.MAX_VALUE);
      for (int file = 0; file < lengths.length; file++) {
        Chunk chunk = chunks.get(file);
        if (inputs.get(file).lineNumber() != 4L * chunk.size() || hasUnnamed(chunk)) {
          return false;
        }
      }
      return true;
    }

    /** Such a read is named by its number, which its mate's name is then checked against. */
    private static boolean hasUnnamed(Chunk chunk) {
      for (int i = 0; i < chunk.size(); i++) {
        if (chunk.segment(i).idFrom == chunk.segment(i).idTo) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void place() {
      for (int file = 0; file < lengths.length; file++) {
        recordsBefore = readers.get(file).adopt(chunks.get(file), false);
      }
      reader.adopt(part);
      records += chunks.get(0).size();
    }

    @Override
    public void giveBack() {
      for (int file = 0; file < lengths.length; file++) {
        unparsed.get(file).giveBack(lengths[file], buffers.get(file));
      }
    }
  }
}
