package org.strandseek.align.internal.run;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.pair.PairSample;
import org.strandseek.align.internal.pair.Pairing;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Portions;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.MateReader;
import org.strandseek.seq.Alphabet;

/** One run of the aligner: batches of reads on all threads, their records in input order. */
public final class AlignRun {
  /** The weight of the first batch, from which insert sizes are estimated: some 2,000 pairs. */
  private static final int FIRST_BATCH = 360_000;

  /** A batch that has this many bytes of records goes on only as they are written. */
  private static final int PORTION = 1 << 23;

  private static final ChunkReader.Needs NEEDS = ChunkReader.Needs.letters(Alphabet.DNA);

  private final SeedIndex index;
  private final AlignSettings settings;
  private final Execution execution;
  private final AlignCounts counts = new AlignCounts();
  private volatile @Nullable Pairing pairing;

  public AlignRun(SeedIndex index, AlignSettings settings, Execution execution) {
    this.index = index;
    this.settings = settings;
    this.execution = execution;
    this.pairing = settings.pairing();
  }

  /** What makes a pair proper, as given or, once pairs have been read, as estimated. */
  public Optional<Pairing> pairing() {
    return Optional.ofNullable(pairing);
  }

  /** The pairing that a run on these pairs would use, for runs on later parts of them. */
  public Pairing firstPairing(Reads pairs) throws IOException {
    try (MateReader reader = new MateReader(pairs, NEEDS, execution)) {
      Pairing given = settings.pairing();
      return given != null
          ? given
          : estimate(reader, new Chunk(), new Chunk(), new ReadAligner(index, settings));
    }
  }

  /** Reads the first batch into the chunks. */
  private Pairing estimate(MateReader reader, Chunk reads, Chunk mates, ReadAligner aligner)
      throws IOException {
    reader.fill(reads, mates, FIRST_BATCH);
    PairSample sample = new PairSample();
    for (int i = 0; i < reads.size(); i++) {
      aligner.sample(reads, mates, i, sample);
    }
    return sample.learn(settings.orientation(), settings.insert());
  }

  public AlignCounts run(Reads reads, Supplier<SamLine.Buffer> buffers) throws IOException {
    try (MateReader reader = new MateReader(reads, NEEDS, execution)) {
      Portions.run(
          execution.threads(),
          1,
          Math.max(1, execution.chunkSize() / 8),
          () -> new Batch(reader, reads.isPaired(), buffers.get()));
    }
    if (counts.tooShort > 0) {
      execution
          .warnings()
          .accept(
              "reads so short for their budget that they fit almost anywhere are left unmapped,"
                  + " with XT:i:1; there are "
                  + counts.tooShort);
    }
    return counts;
  }

  private final class Batch implements Portions.Batch {
    private final MateReader reader;
    private final boolean paired;
    private final SamLine.Buffer buffer;
    private final Chunk reads = new Chunk();
    private final Chunk mates = new Chunk();
    private final ReadAligner aligner = new ReadAligner(index, settings);
    private int next;

    Batch(MateReader reader, boolean paired, SamLine.Buffer buffer) {
      this.reader = reader;
      this.paired = paired;
      this.buffer = buffer;
    }

    @Override
    public boolean read(int weight) throws IOException {
      next = 0;
      if (!paired || pairing != null) {
        return reader.fill(reads, mates, weight);
      }
      // Here, because no other batch is read meanwhile.
      pairing = estimate(reader, reads, mates, aligner);
      return reads.size() > 0;
    }

    @Override
    public double work() throws InputException {
      for (; next < reads.size() && buffer.size() < PORTION; next++) {
        if (paired) {
          aligner.alignPair(reads, mates, next, Objects.requireNonNull(pairing), buffer);
        } else {
          aligner.alignSingle(reads, next, buffer);
        }
      }
      return (double) buffer.size() / PORTION;
    }

    @Override
    public boolean isDone() {
      return next == reads.size();
    }

    @Override
    public long progress() {
      return reads.weight() * next / reads.size();
    }

    @Override
    public boolean write() throws IOException {
      buffer.drain();
      counts.add(aligner.takeCounts());
      return true;
    }
  }
}
