package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.sam.SamFlags;

/**
 * Reads whole reads, and their mates in step: read i of one chunk goes with read i of the other, if
 * {@link Segment#hasMate} says so.
 */
public final class MateReader implements Closeable {
  /** One for each source. */
  private final List<ChunkReader> readers = new ArrayList<>();

  private final boolean paired;
  private final boolean checksNames;
  private final Consumer<String> warnings;
  private final Singletons singletons;

  /** In interleaved pairs, the read that may be the mate of the one before it. */
  private final Chunk ahead = new Chunk();

  /** Among single reads, bit 1 or 2 once a first or a second mate has come. */
  private int matesSeen;

  /** Opens a source of reads. */
  public interface ReaderFactory {
    ChunkReader open(Source source) throws IOException;
  }

  public MateReader(Reads reads, ReaderFactory factory, Execution execution) throws IOException {
    paired = reads.isPaired();
    checksNames = reads.checksNames();
    warnings = execution.warnings();
    singletons = new Singletons(warnings);
    try {
      for (Source source : reads.sources()) {
        readers.add(factory.open(source));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
    ahead.clear(reads.sources().get(0));
  }

  /** For parts of the same files. What it would warn of is noted by {@link #adopt}. */
  private MateReader(MateReader whole, List<ChunkReader> parts) {
    paired = whole.paired;
    checksNames = whole.checksNames;
    warnings = warning -> {};
    singletons = whole.singletons;
    readers.addAll(parts);
  }

  /**
   * The readers, if parts of their files can be read apart. Interleaved pairs may have singletons,
   * and two pipes may have one writer, which stalls unless they are read in step.
   */
  Optional<List<ChunkReader>> divisibleReaders() {
    boolean divisible = !paired || readers.size() == 2;
    for (ChunkReader reader : readers) {
      divisible &= reader.isFastq() && reader.divisibleFormat().isPresent();
      divisible &= !paired || reader.source().path().filter(Files::isRegularFile).isPresent();
    }
    return divisible ? Optional.of(readers) : Optional.empty();
  }

  MateReader onParts(List<ChunkReader> parts) {
    return new MateReader(this, parts);
  }

  /** Goes on as if it had read what a reader of the next parts has. */
  void adopt(MateReader part) {
    noteMates(part.matesSeen);
  }

  /** Fills the chunks until the first weighs {@code weight}; false if no read was left. */
  public boolean fill(Chunk reads, Chunk mates, int weight) throws IOException {
    reads.clear(readers.get(0).source());
    mates.clear(readers.get(readers.size() - 1).source());
    boolean more = true;
    while (more && reads.weight() < weight && mates.weight() < 4L * weight) {
      if (!paired) {
        more = addSingle(reads);
      } else if (readers.size() == 1 && checksNames) {
        more = addByName(reads, mates);
      } else {
        more = addByPlace(reads, mates);
      }
    }
    return reads.size() > 0;
  }

  private boolean addSingle(Chunk reads) throws IOException {
    if (!readers.get(0).addRead(reads)) {
      return false;
    }
    reads.last().hasMate = false;
    noteMates(1 << MateNames.mark(reads, reads.last()));
    return true;
  }

  private void noteMates(int marks) {
    int both = 0b110;
    int before = matesSeen;
    matesSeen |= marks & both;
    if (matesSeen == both && before != both) {
      warnings.accept(
          readers.get(0).source().name()
              + " holds pairs, which are taken as single reads; if each second mate follows its"
              + " first, use --interleaved");
    }
  }

  private boolean addByPlace(Chunk reads, Chunk mates) throws IOException {
    boolean more = readers.get(0).addRead(reads);
    if (readers.get(readers.size() - 1).addRead(mates) != more) {
      Chunk longer = more ? reads : mates;
      throw new InputException(
          longer.place(longer.last())
              + ": has no mate, because "
              + (more ? mates : reads).source().name()
              + " ends first");
    }
    if (more) {
      join(reads, mates);
    }
    return more;
  }

  private boolean addByName(Chunk reads, Chunk mates) throws IOException {
    ChunkReader reader = readers.get(0);
    if (ahead.size() > 0) {
      reads.takeRead(ahead);
    } else if (!reader.addRead(reads)) {
      singletons.finish();
      return false;
    }
    if (reader.addRead(ahead) && couldBeMates(reads, ahead)) {
      mates.takeRead(ahead);
      join(reads, mates);
      singletons.notePair(reads);
    } else {
      reads.last().hasMate = false;
      mates.addStandIn(reads.last().number);
      singletons.noteSingleton(reads);
    }
    return true;
  }

  private static boolean couldBeMates(Chunk reads, Chunk mates) {
    return SamFlags.isPrimary(reads.last().flags | mates.last().flags)
        && (MateNames.areSame(reads, mates) || MateNames.numberOffset(reads, mates).isPresent());
  }

  /** Makes the chunks' last reads a pair of one name. */
  private void join(Chunk reads, Chunk mates) throws InputException {
    reads.last().hasMate = true;
    if (!MateNames.areSame(reads, mates)) {
      OptionalInt offset = MateNames.numberOffset(reads, mates);
      if (offset.isPresent()) {
        MateNames.dropNumber(reads, offset.getAsInt());
      } else if (checksNames) {
        throw new InputException(
            places(reads, mates)
                + " should be mates but their names differ; the reads are out of step, or else"
                + " there is --no-name-check");
      }
      MateNames.share(reads, mates);
    }
    checkOrder(reads, mates);
  }

  /** Two files may be given in either order on purpose, but within one the first mate is first. */
  private void checkOrder(Chunk reads, Chunk mates) throws InputException {
    int first = mark(reads);
    int second = mark(mates);
    if (first != 0 && (first == second || (first == 2 && readers.size() == 1))) {
      throw new InputException(
          places(reads, mates)
              + " should be a first and a second mate, but are marked "
              + first
              + " and "
              + second
              + "; 'samtools collate' orders the pairs of SAM or BAM");
    }
  }

  private int mark(Chunk chunk) {
    return checksNames ? MateNames.mark(chunk, chunk.last()) : SamFlags.mate(chunk.last().flags);
  }

  private static String places(Chunk reads, Chunk mates) {
    return reads.place(reads.last()) + " and " + mates.place(mates.last());
  }

  @Override
  public void close() throws IOException {
    ahead.verbatim.close();
    for (ChunkReader reader : readers) {
      reader.close();
    }
  }
}
