package org.strandseek.io.internal.chunk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

/** Blocks that are parsed apart, held to one reader that takes the file from end to end. */
class BlockReaderTest {
  private static final String[] ODDITIES = {
    "\n",
    "\r\n",
    "\r",
    " ",
    "\n;a comment >x\n",
    "\n >late\n",
    "\n>\n",
    "12",
    "-",
    "\u00C2\u00A0",
    "\n//\n",
    "\u00EF\u00BB\u00BF",
    ">",
    "@",
    "\n+",
    "\n@",
    "\0",
    "\n\n",
    "\n@r\n\n+\n\n"
  };

  @TempDir Path folder;

  private static String fasta(Random random) {
    StringBuilder text = new StringBuilder();
    String end = random.nextInt(4) == 0 ? "\r\n" : "\n";
    int width = random.nextInt(3) == 0 ? 100_000 : 1 + random.nextInt(80);
    for (int records = 1 + random.nextInt(12); records > 0; records--) {
      text.append('>')
          .append(random.nextInt(5) == 0 ? "" : "r" + records + " ")
          .append(random.nextInt(30) == 0 ? Texts.dna(random, 6000) : "")
          .append(end);
      String letters = Texts.dna(random, random.nextInt(1 << random.nextInt(15)));
      for (int at = 0; at < letters.length(); at += width) {
        text.append(letters, at, Math.min(letters.length(), at + width)).append(end);
      }
    }
    return text.toString();
  }

  private static String fastq(Random random) {
    StringBuilder text = new StringBuilder();
    String end = random.nextInt(4) == 0 ? "\r\n" : "\n";
    boolean wraps = random.nextInt(3) == 0;
    int longest = 1 << (2 + random.nextInt(11));
    for (int records = 1 + random.nextInt(60); records > 0; records--) {
      String letters = Texts.dna(random, random.nextInt(longest));
      // Qualities that look like titles and '+' lines, and when wrapped like whole records.
      String qualities = Texts.dna(random, letters.length()).replace('C', '@').replace('G', '+');
      String wrap = wraps && random.nextInt(4) == 0 ? "(..)(?=.)" : "(?!)(.)";
      String title = random.nextInt(40) == 0 ? "" : "r" + records + (records % 2 == 0 ? " x" : "");
      text.append('@').append(title).append(end);
      text.append(letters.replaceAll(wrap, "$1" + end)).append(end);
      text.append('+').append(records % 3 == 0 ? title : "").append(end);
      text.append(qualities.replaceAll(wrap, "$1" + end)).append(end);
    }
    return text.toString();
  }

  /** Each record as its number, ID, letters and bytes; or else the error. */
  private static final class Outcome {
    final List<String> records = new ArrayList<>();
    final AtomicLong progress = new AtomicLong();
    int blocks;
    private final int context;
    private final StringBuilder letters = new StringBuilder();
    private final ByteArrayOutputStream verbatim = new ByteArrayOutputStream();
    private final List<String> windows = new ArrayList<>();
    private final List<long[]> places = new ArrayList<>();

    /** With no threads, reads without blocks. */
    Outcome(Source source, int context, int weight, int threads) throws IOException {
      this.context = context;
      Execution execution = Execution.defaults().withProgress(progress::addAndGet);
      ChunkReader.Needs needs =
          new ChunkReader.Needs(Alphabet.DNA, Topology.AS_DECLARED, context, true);
      try (ChunkStream chunks =
          new ChunkStream(
              List.of(source),
              opened -> {
                ChunkReader reader = new ChunkReader(opened, needs, execution);
                return threads == 0 ? reader : BlockReader.over(reader, execution);
              })) {
        Pipeline.run(Math.max(1, threads), () -> batch(chunks, weight));
      } catch (InputException e) {
        records.clear();
        records.add("refused: " + e.getMessage());
      }
    }

    private Pipeline.Batch batch(ChunkStream chunks, int weight) {
      Chunk chunk = new Chunk();
      return new Pipeline.Batch() {
        private boolean wasEmpty;

        @Override
        public boolean read() throws IOException {
          return chunks.fill(chunk, weight);
        }

        @Override
        public void work() throws IOException {
          wasEmpty = chunk.size() == 0;
          chunk.complete();
        }

        @Override
        public boolean write() throws IOException {
          blocks += wasEmpty && chunk.size() > 0 ? 1 : 0;
          for (int i = 0; i < chunk.size(); i++) {
            add(chunk, chunk.segment(i), i == 0 ? 0 : chunk.segment(i - 1).verbatimTo);
          }
          return true;
        }
      };
    }

    private void add(Chunk chunk, Segment segment, long verbatimFrom) throws IOException {
      String text = new String(chunk.letters(), 0, chunk.letterCount(), ISO_8859_1);
      assertThat(segment.position(segment.ownFrom)).isEqualTo(letters.length());
      letters.append(text, segment.ownFrom, segment.ownTo);
      chunk.verbatim().copyTo(verbatimFrom, segment.verbatimTo, verbatim);
      if (segment.ownFrom < segment.ownTo) {
        windows.add(text.substring(segment.from, segment.to));
        places.add(
            new long[] {segment.origin, segment.position(segment.ownFrom), letters.length()});
      }
      if (segment.last) {
        checkContexts();
        records.add(
            segment.number
                + " "
                + chunk.id(segment)
                + " "
                + letters
                + " "
                + verbatim.toString(ISO_8859_1));
        letters.setLength(0);
        verbatim.reset();
      }
    }

    private void checkContexts() {
      String whole = letters.toString();
      for (int i = 0; i < windows.size(); i++) {
        long[] place = places.get(i);
        assertThat(whole.startsWith(windows.get(i), (int) place[0])).isTrue();
        assertThat(place[0]).isLessThanOrEqualTo(Math.max(0, place[1] - context));
        assertThat(place[0] + windows.get(i).length())
            .isGreaterThanOrEqualTo(Math.min(whole.length(), place[2] + context));
      }
      windows.clear();
      places.clear();
    }
  }

  @Test
  void recordsBytesAndErrorsAreThoseOfOneReader() throws IOException {
    int inBlocks = 0;
    int refusedAfterBlocks = 0;
    Path file = folder.resolve("in");
    for (int seed = 0; seed < 1200; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(seed % 2 == 0 ? fasta(random) : fastq(random));
      for (int odd = random.nextInt(4); odd > 0; odd--) {
        text.insert(random.nextInt(text.length()), ODDITIES[random.nextInt(ODDITIES.length)]);
      }
      if (seed % 10 == 0) {
        text.insert(0, "# a comment\n;another\n".repeat(random.nextInt(300)));
      }
      byte[] content = text.toString().getBytes(ISO_8859_1);
      Files.write(file, content);
      int context = random.nextInt(1 << random.nextInt(9));
      Outcome expected = new Outcome(Texts.source(content), context, 1 << 20, 0);
      Outcome found =
          new Outcome(
              random.nextBoolean() ? Source.of("in", file) : Texts.source(content),
              context,
              1 + random.nextInt(1 + content.length / 4),
              1 + random.nextInt(4));
      assertThat(found.records).as("seed %d", seed).isEqualTo(expected.records);
      boolean refused = found.records.toString().startsWith("[refused");
      if (!refused) {
        assertThat(found.progress).hasValue(content.length);
      }
      inBlocks += !refused && found.blocks > 2 ? 1 : 0;
      refusedAfterBlocks += refused && found.blocks > 0 ? 1 : 0;
    }
    assertThat(inBlocks).isGreaterThan(300);
    assertThat(refusedAfterBlocks).isGreaterThan(100);
  }

  @Test
  void aFileInUtf16IsCutAfterItIsDecoded() throws IOException {
    String text = ">a\n" + "GATTACA\n".repeat(500);
    Path file = Files.writeString(folder.resolve("in"), text, StandardCharsets.UTF_16LE);
    Outcome found = new Outcome(Source.of(file), 3, 100, 2);
    assertThat(found.records).containsExactly("1 a " + "GATTACA".repeat(500) + " " + text);
    assertThat(found.blocks).isGreaterThan(30);
  }

  @Test
  void recordsTooTinyForABlockAreLeftToOneReader() throws IOException {
    Outcome found = new Outcome(Texts.source(">\n".repeat(9000).getBytes(ISO_8859_1)), 3, 4000, 2);
    assertThat(found.records).hasSize(9000).endsWith("9000 unnamed_9000  >\n");
    assertThat(found.blocks).isZero();
  }
}
