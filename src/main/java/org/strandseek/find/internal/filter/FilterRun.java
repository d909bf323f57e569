package org.strandseek.find.internal.filter;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strandseek.find.Hit;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.hit.MotifSearch;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.BlockReader;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.MateBlocks;
import org.strandseek.io.internal.chunk.MateReader;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.format.SamReader;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.search.internal.run.ChunkSearch;
import org.strandseek.search.internal.run.Tally;
import org.strandseek.seq.internal.Symbols;

/** One run of a filter: chunks are searched on all threads, and their records routed in order. */
public final class FilterRun implements Closeable {
  private final CompiledSearch compiled;
  private final long first;
  private final long last;
  private final boolean both;
  private final Execution execution;
  private final Tally tally = new Tally();
  private final RecordStreams streams;
  private final List<Router> routers = new ArrayList<>();

  /** Hits count in the {@code first} or {@code last} letters, or anywhere if those are both 0. */
  public FilterRun(
      CompiledSearch compiled,
      long first,
      long last,
      boolean both,
      SamReader.Echo format,
      Execution execution) {
    this.streams = new RecordStreams(format, execution.threads());
    this.compiled = compiled;
    this.first = first;
    this.last = last;
    this.both = both;
    this.execution = execution;
  }

  /** A router that is closed with this run. */
  public Router router(OutputStream matched, OutputStream unmatched) {
    Router router = new Router(streams.of(matched), streams.of(unmatched));
    routers.add(router);
    return router;
  }

  public Totals records(List<Source> sources, Router router) throws IOException {
    ChunkReader.Needs needs = compiled.needs(true);
    try (ChunkStream chunks =
        new ChunkStream(
            sources,
            source ->
                BlockReader.over(
                    streams.admit(ContigReader.open(source, needs, execution), false),
                    execution))) {
      Carry carry = new Carry();
      Pipeline.run(execution.threads(), () -> new RecordBatch(chunks, router, carry));
    }
    streams.finish();
    return tally.totals();
  }

  public Totals pairs(Reads pairs, Router one, Router two) throws IOException {
    try (MateReader reader =
        new MateReader(
            pairs,
            source -> streams.admit(new ChunkReader(source, compiled.needs(true), execution), true),
            execution)) {
      Optional<MateBlocks> blocks = MateBlocks.over(reader);
      Pipeline.run(execution.threads(), () -> new PairBatch(reader, blocks, one, two));
    }
    streams.finish();
    return tally.totals();
  }

  @Override
  public void close() throws IOException {
    for (Router router : routers) {
      router.close();
    }
  }

  /** What a record's hits so far say: whether one counts, and the latest start of any. */
  private static final class Carry {
    boolean matched;
    long latestStart = -1;
  }

  /** A chunk, and what the hits in each of its segments say. */
  private final class Marks {
    final Chunk chunk = new Chunk();
    private final ChunkSearch<Hit> search =
        new ChunkSearch<>(MotifSearch.unspelled(compiled), chunk);
    private boolean[] matched = new boolean[0];
    private long[] latestStart = new long[0];

    void search() throws InputException {
      if (matched.length < chunk.size()) {
        matched = new boolean[2 * chunk.size()];
        latestStart = new long[matched.length];
      }
      Arrays.fill(matched, false);
      Arrays.fill(latestStart, -1);
      int index = 0;
      for (search.begin(); !search.isDone(); ) {
        for (Hit hit : search.next()) {
          while (chunk.segment(index).number < hit.record().number()) {
            index++;
          }
          boolean spansOrigin = hit.end() > hit.record().circularLength().orElse(Long.MAX_VALUE);
          matched[index] |= (first == 0 && last == 0) || (hit.end() <= first && !spansOrigin);
          latestStart[index] = spansOrigin ? latestStart[index] : hit.start();
        }
        if (!search.isDone()) {
          skipWhatCannotCount();
        }
      }
    }

    /**
     * Where hits are dense, listing those that change nothing would take far longer than the rest.
     */
    private void skipWhatCannotCount() throws InputException {
      int from = search.progress();
      int index = chunk.segments().indexAt(from);
      Segment segment = chunk.segment(index);
      boolean pastFirst = (first > 0 || last > 0) && segment.position(from) >= first;
      long to = matched[index] ? segment.to : pastFirst ? segment.ownTo - last : from;
      if (to > from) {
        chunk.checkLetters(Symbols.of(compiled.query().textAlphabet(), true), from, (int) to);
        search.skipTo((int) to);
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

  private final class RecordBatch implements Pipeline.Batch {
    private final ChunkStream chunks;
    private final Router router;
    private final Carry carry;
    private final Marks marks = new Marks();

    /** Where each run of segments ends that go the same way. */
    private final Longs runs = new Longs();

    RecordBatch(ChunkStream chunks, Router router, Carry carry) {
      this.chunks = chunks;
      this.router = router;
      this.carry = carry;
    }

    @Override
    public boolean read() throws IOException {
      return chunks.fill(marks.chunk, execution.chunkSize());
    }

    @Override
    public void work() throws IOException {
      marks.chunk.complete();
      marks.search();
      // Only the first segment may go on from a chunk before, and only the last to one after.
      int size = marks.chunk.size();
      runs.clear();
      Carry none = new Carry();
      boolean before = false;
      for (int i = 1; i < size - 1; i++) {
        boolean matched = marks.settle(i, none);
        if (i == 1 || matched != before) {
          runs.add(i);
        }
        before = matched;
      }
      if (size > 1) {
        runs.add(size - 1);
      }
      runs.add(size);
    }

    @Override
    public boolean write() throws IOException {
      for (int run = 0, first = 0; first < marks.chunk.size(); run++) {
        int end = (int) runs.get(run);
        router.route(marks.chunk, first, end, marks.settle(first, carry), tally);
        first = end;
      }
      tally.addChunk(marks.chunk);
      router.flush();
      return true;
    }
  }

  private final class PairBatch implements Pipeline.Batch {
    private final MateReader reader;
    private final Optional<MateBlocks> blocks;
    private final Router one;
    private final Router two;
    private final Marks reads = new Marks();
    private final Marks mates = new Marks();
    private final Carry carry = new Carry();

    PairBatch(MateReader reader, Optional<MateBlocks> blocks, Router one, Router two) {
      this.blocks = blocks;
      this.reader = reader;
      this.one = one;
      this.two = two;
    }

    @Override
    public boolean read() throws IOException {
      int weight = Math.max(1, execution.chunkSize() / 2);
      return blocks.isPresent()
          ? blocks.get().fill(reads.chunk, mates.chunk, weight)
          : reader.fill(reads.chunk, mates.chunk, weight);
    }

    @Override
    public void work() throws IOException {
      reads.chunk.complete();
      reads.search();
      mates.search();
    }

    @Override
    public boolean write() throws IOException {
      for (int i = 0; i < reads.chunk.size(); i++) {
        boolean read = reads.settle(i, carry);
        Segment segment = reads.chunk.segment(i);
        boolean mate = segment.hasMate ? mates.settle(i, carry) : read;
        boolean matched = both ? read && mate : read || mate;
        if (!segment.hasMate
            && SamFlags.isPrimary(segment.flags)
            && !one.sharesStream(two, matched)) {
          throw new InputException(
              reads.chunk.place(segment)
                  + ": has no mate, which would put two files of mates out of step; write the pairs"
                  + " to one");
        }
        one.route(reads.chunk, i, i + 1, matched, tally);
        two.route(mates.chunk, i, i + 1, matched, tally);
      }
      tally.addChunk(reads.chunk);
      tally.addChunk(mates.chunk);
      one.flush();
      two.flush();
      return true;
    }
  }
}
