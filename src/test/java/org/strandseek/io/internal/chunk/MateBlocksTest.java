package org.strandseek.io.internal.chunk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

/** Reads and mates in blocks, held to one reader that takes them in step. */
class MateBlocksTest {
  private static final String[] ODDITIES = {"\n", "\r", " ", "x", "\n@\nA\n+\nI\n", "\n@r\n\n+\n"};

  @TempDir Path folder;

  private Source file(Random random, int mate, int reads, String mark) throws IOException {
    StringBuilder text = new StringBuilder();
    String end = random.nextInt(4) == 0 ? "\r\n" : "\n";
    int longest = 20 + random.nextInt(200);
    for (int read = 0; read < reads; read++) {
      String letters = Texts.dna(random, random.nextInt(longest));
      String qualities = Texts.dna(random, letters.length()).replace('C', '@').replace('G', '+');
      int marked = random.nextInt(2000) == 0 ? 3 - mate : mate;
      String name = "@r" + read + (mark.isEmpty() ? "" : mark + marked);
      text.append(String.join(end, name + " x", letters, "+", qualities, ""));
    }
    if (random.nextInt(4) == 0) {
      text.insert(random.nextInt(text.length()), ODDITIES[random.nextInt(ODDITIES.length)]);
    }
    return Source.of(Files.writeString(folder.resolve(mate + ".fq"), text, ISO_8859_1));
  }

  /** All that is read and warned of, or else the error. */
  private static final class Outcome {
    final List<String> lines = new ArrayList<>();
    int blocks;
    private boolean begun;

    /** With no threads, reads without blocks. */
    Outcome(Reads files, int weight, int threads) throws IOException {
      List<String> warnings = Collections.synchronizedList(new ArrayList<>());
      Execution execution = Execution.defaults().withWarnings(warnings::add);
      ChunkReader.Needs needs = new ChunkReader.Needs(Alphabet.DNA, Topology.LINEAR, 9, true);
      try (MateReader reader =
          new MateReader(files, source -> new ChunkReader(source, needs, execution), execution)) {
        Optional<MateBlocks> inBlocks = threads == 0 ? Optional.empty() : MateBlocks.over(reader);
        Pipeline.run(Math.max(1, threads), () -> batch(reader, inBlocks, weight));
        lines.addAll(warnings);
      } catch (InputException e) {
        lines.clear();
        lines.add(e.getMessage());
      }
    }

    private Pipeline.Batch batch(MateReader reader, Optional<MateBlocks> inBlocks, int weight) {
      Chunk reads = new Chunk();
      Chunk mates = new Chunk();
      return new Pipeline.Batch() {
        private boolean wasEmpty;

        @Override
        public boolean read() throws IOException {
          // As in align, the first reads come from the reader itself.
          return inBlocks.isPresent() && begun
              ? inBlocks.get().fill(reads, mates, weight)
              : (begun = reader.fill(reads, mates, weight));
        }

        @Override
        public void work() throws IOException {
          wasEmpty = reads.size() == 0;
          reads.complete();
        }

        @Override
        public boolean write() throws IOException {
          blocks += wasEmpty && reads.size() > 0 ? 1 : 0;
          for (int i = 0; i < reads.size(); i++) {
            lines.add(describe(reads, i) + (reads.segment(i).hasMate ? describe(mates, i) : ""));
          }
          return true;
        }
      };
    }

    private static String describe(Chunk chunk, int index) throws IOException {
      Segment read = chunk.segment(index);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(chunk.letters(), read.ownFrom, read.ownTo - read.ownFrom);
      bytes.write(chunk.qualities(), read.from, read.to - read.from);
      chunk
          .verbatim()
          .copyTo(index == 0 ? 0 : chunk.segment(index - 1).verbatimTo, read.verbatimTo, bytes);
      return chunk.place(read) + MateNames.name(chunk, read) + bytes.toString(ISO_8859_1);
    }
  }

  @Test
  void readsWarningsAndErrorsAreThoseOfOneReader() throws IOException {
    int inBlocks = 0;
    int refusedAfterBlocks = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      int count = 100 + random.nextInt(300);
      String mark = List.of("", "/", ".").get(random.nextInt(3));
      Source first = file(random, 1, count, mark);
      Reads files =
          seed % 3 == 0
              ? Reads.single(first)
              : Reads.paired(first, file(random, 2, seed % 20 == 1 ? count / 2 : count, mark));
      files = seed % 7 == 0 ? files.withoutNameCheck() : files;
      Outcome found = new Outcome(files, 1 + random.nextInt(3000), 1 + random.nextInt(4));
      assertThat(found.lines).as("seed %d", seed).isEqualTo(new Outcome(files, 1 << 20, 0).lines);
      inBlocks += found.blocks > 2 && found.lines.size() > 1 ? 1 : 0;
      refusedAfterBlocks += found.blocks > 0 && found.lines.size() == 1 ? 1 : 0;
    }
    assertThat(inBlocks).isGreaterThan(200);
    assertThat(refusedAfterBlocks).isGreaterThan(50);
  }

  @Test
  void twoStreamsAreReadInStep() throws IOException {
    byte[] read = "@r\nA\n+\nI\n".getBytes(ISO_8859_1);
    Reads pipes = Reads.paired(Texts.source(read), Texts.source(read));
    Execution execution = Execution.defaults();
    ChunkReader.Needs needs = ChunkReader.Needs.letters(Alphabet.DNA);
    try (MateReader reader =
        new MateReader(pipes, source -> new ChunkReader(source, needs, execution), execution)) {
      assertThat(MateBlocks.over(reader)).isEmpty();
    }
  }
}
