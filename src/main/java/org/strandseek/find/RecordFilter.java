package org.strandseek.find;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.MateReader;
import org.strandseek.io.internal.chunk.Segment;

/**
 * Sorts records by whether they contain a hit, and writes them unchanged and in order. Reads from
 * SAM or BAM are written as FASTQ, and other binary formats as FASTA. Immutable.
 */
public final class RecordFilter {
  /**
   * Where records go. The streams are neither flushed nor closed; one that is not wanted may be
   * {@link OutputStream#nullOutputStream}.
   */
  public record Outputs(OutputStream matched, OutputStream unmatched) {}

  private final Finder finder;
  private final long first;
  private final long last;
  private final boolean both;

  private RecordFilter(Finder finder, long first, long last, boolean both) {
    this.finder = finder;
    this.first = first;
    this.last = last;
    this.both = both;
  }

  /**
   * Returns the filter in which any hit of a search counts. Its best and most hits play no part.
   */
  public static RecordFilter of(Finder finder) {
    return new RecordFilter(finder, 0, 0, false);
  }

  /** Returns this filter counting only hits that lie wholly in a record's first letters. */
  public RecordFilter withinFirst(long letters) {
    Failures.require(letters > 0, "the number of letters must be at least 1");
    return new RecordFilter(finder, letters, last, both);
  }

  /** The same for its last letters. Together with {@link #withinFirst}, either place counts. */
  public RecordFilter withinLast(long letters) {
    Failures.require(letters > 0, "the number of letters must be at least 1");
    return new RecordFilter(finder, first, letters, both);
  }

  /** Returns this filter taking a pair as matched only if both mates are, not if either is. */
  public RecordFilter requiringBoth() {
    return new RecordFilter(finder, first, last, true);
  }

  /** Filters records of any length. The totals' results are the records that matched. */
  public Totals filter(List<Source> sources, Execution execution, Outputs outputs)
      throws IOException {
    Tally tally = new Tally();
    try (Router router = new Router(new IdentityHashMap<>(), outputs);
        ChunkStream chunks =
            new ChunkStream(sources, source -> IndexChunks.openWhole(source, needs(), execution))) {
      Carry carry = new Carry();
      Pipeline.run(
          execution.threads(),
          () -> new Records(chunks, execution.chunkSize(), router, carry, tally));
    }
    return tally.totals();
  }

  /**
   * Filters pairs, keeping mates together. Where both mates' outputs are the same stream, they
   * alternate in it. The totals count reads, two for a pair.
   */
  public Totals filter(Reads pairs, Execution execution, Outputs firstMates, Outputs secondMates)
      throws IOException {
    Failures.require(pairs.isPaired(), "the reads have no mates");
    Tally tally = new Tally();
    IdentityHashMap<OutputStream, RecordStream> streams = new IdentityHashMap<>();
    try (Router one = new Router(streams, firstMates);
        Router two = new Router(streams, secondMates);
        MateReader reader = new MateReader(pairs, needs(), execution)) {
      Pipeline.run(
          execution.threads(), () -> new Pairs(reader, execution.chunkSize(), one, two, tally));
    }
    return tally.totals();
  }

  private ChunkReader.Needs needs() {
    return finder.needs(0, true);
  }

  /** What a record's hits so far say: whether one counts, and the latest start of any. */
  private static final class Carry {
    boolean matched;
    long latestStart = -1;
  }

  /** A chunk, and what the hits in each of its segments say. */
  private final class Marks {
    final Chunk chunk = new Chunk();
    private final ChunkSearch search = new ChunkSearch(finder, chunk, false);
    private boolean[] matched = new boolean[0];
    private long[] latestStart = new long[0];

    void search() throws InputException {
      if (matched.length < chunk.size()) {
        matched = new boolean[2 * chunk.size()];
        latestStart = new long[matched.length];
      }
      Arrays.fill(matched, false);
      Arrays.fill(latestStart, -1);
      for (search.begin(); !search.isDone(); ) {
        for (Hit hit : search.next()) {
          int index = (int) (hit.record().number() - chunk.segment(0).number);
          // In interleaved reads, a chunk has every second record.
          index =
              chunk.size() > 1
                  ? index / (int) (chunk.segment(1).number - chunk.segment(0).number)
                  : index;
          boolean spansOrigin = hit.end() > hit.record().circularLength().orElse(Long.MAX_VALUE);
          matched[index] |= (first == 0 && last == 0) || (hit.end() <= first && !spansOrigin);
          latestStart[index] = spansOrigin ? latestStart[index] : hit.start();
        }
      }
    }

    /** Adds a segment to its record's state; once that is its last, says whether it matched. */
    boolean settle(int index, Carry carry) {
      Segment segment = chunk.segment(index);
      carry.matched |= matched[index];
      carry.latestStart = Math.max(carry.latestStart, latestStart[index]);
      if (!segment.last) {
        return false;
      }
      boolean result =
          carry.matched || carry.latestStart >= Math.max(0, segment.position(segment.ownTo) - last);
      carry.matched = false;
      carry.latestStart = -1;
      return result;
    }
  }

  private final class Records implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final int weight;
    private final Router router;
    private final Carry carry;
    private final Tally tally;
    private final Marks marks = new Marks();

    Records(ChunkStream chunks, int weight, Router router, Carry carry, Tally tally) {
      this.chunks = chunks;
      this.weight = weight;
      this.router = router;
      this.carry = carry;
      this.tally = tally;
    }

    @Override
    public boolean read() throws IOException {
      return chunks.fill(marks.chunk, weight);
    }

    @Override
    public void work() throws IOException {
      marks.search();
    }

    @Override
    public boolean write() throws IOException {
      for (int i = 0; i < marks.chunk.size(); i++) {
        router.route(marks.chunk, i, marks.settle(i, carry), tally);
      }
      tally.addChunk(marks.chunk);
      router.flush();
      return true;
    }
  }

  private final class Pairs implements Pipeline.Batch {
    private final MateReader reader;
    private final int weight;
    private final Router one;
    private final Router two;
    private final Tally tally;
    private final Marks reads = new Marks();
    private final Marks mates = new Marks();
    private final Carry carry = new Carry();

    Pairs(MateReader reader, int weight, Router one, Router two, Tally tally) {
      this.reader = reader;
      this.weight = weight;
      this.one = one;
      this.two = two;
      this.tally = tally;
    }

    @Override
    public boolean read() throws IOException {
      return reader.fill(reads.chunk, mates.chunk, Math.max(1, weight / 2));
    }

    @Override
    public void work() throws IOException {
      reads.search();
      mates.search();
    }

    @Override
    public boolean write() throws IOException {
      for (int i = 0; i < reads.chunk.size(); i++) {
        boolean read = reads.settle(i, carry);
        boolean mate = mates.settle(i, carry);
        boolean matched = both ? read && mate : read || mate;
        one.route(reads.chunk, i, matched, tally);
        two.route(mates.chunk, i, matched, tally);
      }
      tally.addChunk(reads.chunk);
      tally.addChunk(mates.chunk);
      one.flush();
      two.flush();
      return true;
    }
  }
}
