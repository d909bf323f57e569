package org.strandseek.align.internal.run;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.pair.PairSample;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Portions;
import org.strandseek.io.Execution;
import org.strandseek.io.internal.chunk.Chunk;

/** The aligning of one lane: batches of reads on all threads, their records in input order. */
final class LaneRun {
  /** The weight of the first batch, from which insert sizes are estimated: some 2,000 pairs. */
  private static final int FIRST_BATCH = 360_000;

  /** A batch that has this many bytes of records goes on only as they are written. */
  private static final int PORTION = 1 << 23;

  private final SeedIndex index;
  private final AlignSettings settings;
  private final LaneReader reader;
  private final boolean paired;
  private volatile @Nullable PairModel pairing;

  LaneRun(SeedIndex index, AlignSettings settings, LaneReader reader, boolean paired) {
    this.index = index;
    this.settings = settings;
    this.reader = reader;
    this.paired = paired;
    this.pairing = settings.pairing();
  }

  /** Reads no more than it takes to know what makes a pair proper. */
  PairModel learnPairing() throws IOException {
    PairModel given = pairing;
    return given != null
        ? given
        : estimate(new Chunk(), new Chunk(), new ReadAligner(index, settings));
  }

  /** Reads the first batch into the chunks. */
  private PairModel estimate(Chunk reads, Chunk mates, ReadAligner aligner) throws IOException {
    reader.fill(reads, mates, FIRST_BATCH);
    PairSample sample = new PairSample();
    for (int i = 0; i < reads.size(); i++) {
      if (reads.segment(i).hasMate) {
        aligner.sample(reads, mates, i, sample);
      }
    }
    return sample.learn(settings.orientation(), settings.insert());
  }

  /** Adds to the counts, and returns what made a pair proper if the lane has pairs. */
  Optional<PairModel> run(Execution execution, Supplier<SamLine.Buffer> buffers, AlignCounts counts)
      throws IOException {
    Portions.run(
        execution.threads(),
        1,
        Math.max(1, execution.chunkSize() / 8),
        () -> new Batch(buffers.get(), counts));
    return Optional.ofNullable(paired ? pairing : null);
  }

  private final class Batch implements Portions.Batch {
    private final SamLine.Buffer buffer;
    private final AlignCounts counts;
    private final Chunk reads = new Chunk();
    private final Chunk mates = new Chunk();
    private final ReadAligner aligner = new ReadAligner(index, settings);
    private int next;

    Batch(SamLine.Buffer buffer, AlignCounts counts) {
      this.counts = counts;
      this.buffer = buffer;
    }

    @Override
    public boolean read(int weight) throws IOException {
      next = 0;
      if (!paired || pairing != null) {
        return reader.fill(reads, mates, weight);
      }
      // Here, because no other batch is read meanwhile.
      pairing = estimate(reads, mates, aligner);
      return reads.size() > 0;
    }

    @Override
    public double work() throws IOException {
      reads.complete();
      while (!isDone() && buffer.size() < PORTION) {
        if (aligner.hasPending()) {
          aligner.reportNext(buffer);
        } else if (reads.segment(next).hasMate) {
          aligner.alignPair(reads, mates, next++, Objects.requireNonNull(pairing), buffer);
        } else {
          aligner.alignSingle(reads, next++, buffer);
        }
      }
      return (double) buffer.size() / PORTION;
    }

    @Override
    public boolean isDone() {
      return next == reads.size() && !aligner.hasPending();
    }

    @Override
    public long progress() {
      return reads.weight() * next / reads.size();
    }

    @Override
    public boolean write() throws IOException {
      buffer.drain();
      aligner.moveCounts(counts);
      return true;
    }
  }
}
