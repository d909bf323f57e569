package org.strandseek.index;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.align.Aligner;
import org.strandseek.align.Placements;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.internal.Dna;
import org.strandseek.testing.Texts;

class ReferenceIndexTest {
  /** What the fixture of each format version was built from. */
  private static final String FIXTURE_FASTA =
      ">one\nGATTACAGGCTCAATNNNNNccgtRYacgu-ACGTTGCATGCCGATTACA\n>two\nTTGAATTCTT\n";

  @TempDir Path folder;

  private static ReferenceIndex open(Path file) throws IOException {
    return ReferenceIndex.of(Source.of(file), Execution.defaults());
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1.ssi"})
  void everyFormatVersionOpensWhole(String name) throws IOException {
    ReferenceIndex index = open(Path.of("src/test/resources", name));
    Reference reference = index.internal().reference();
    assertThat(reference.contigs())
        .containsExactly(
            new Contig("one", 0, 50, "5a12af48dbd157a948324c46f54974d6"),
            new Contig("two", 50, 10, "0d3c47f2ab21f594bdfc999fc0bf01e9"));
    assertThat(new String(reference.decode(0, 60, new Bytes()), 0, 60, US_ASCII))
        .isEqualTo(FIXTURE_FASTA.replaceAll(">.*|\n", "").toUpperCase(Locale.ROOT));
    assertThat(Aligner.builder().placements(Placements.ALL).build(index).align("r", "GATTACA"))
        .map(record -> record.getAlignmentStart())
        .containsExactlyInAnyOrder(1, 44);
  }

  @Test
  void theWriterStillWritesTheNewestVersion() throws IOException {
    ReferenceIndex.of(Texts.source(FIXTURE_FASTA), Execution.defaults())
        .write(folder.resolve("new.ssi"));
    assertThat(folder.resolve("new.ssi"))
        .hasSameBinaryContentAs(Path.of("src/test/resources/version-1.ssi"));
  }

  @Test
  void anyDamageIsRefused() throws IOException {
    byte[] good = Files.readAllBytes(Path.of("src/test/resources/version-1.ssi"));
    Path file = folder.resolve("bad.ssi");
    for (int at = 8; at < good.length; at++) {
      Files.write(file, Arrays.copyOf(good, at));
      assertThatThrownBy(() -> open(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut short");
      byte[] changed = good.clone();
      changed[at] ^= 2;
      Files.write(file, changed);
      assertThatThrownBy(() -> open(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(at < 12 ? "newer" : "damaged");
    }
    assertThatThrownBy(() -> ReferenceIndex.of(Texts.source(good), Execution.defaults()))
        .hasMessageContaining("plain file");
  }

  @Test
  void seedsOfEveryLengthFindTheirEvenPositions() throws IOException {
    Random random = new Random(1);
    String text =
        Texts.dna(random, 30_000) + Texts.repeat(random, "ACGT", 5000) + Texts.dna(random, 100);
    ReferenceIndex.of(Source.literal("c", text), Execution.defaults().withThreads(3))
        .write(folder.resolve("c.ssi"));
    assertThat(Files.size(folder.resolve("c.ssi"))).isLessThan(3L * text.length());
    SeedIndex index = open(folder.resolve("c.ssi")).internal();
    for (int round = 0; round < 500; round++) {
      int length = 1 + round % index.depth();
      int from = random.nextInt(text.length() - 100);
      String seed = text.substring(from, from + length);
      long range = index.find(Dna.pack(seed.getBytes(US_ASCII), 0, length), length);
      assertThat(
              LongStream.range(0, SeedIndex.count(range))
                  .map(i -> index.position(SeedIndex.first(range) + i))
                  .filter(at -> at + length <= text.length())
                  .sorted()
                  .toArray())
          .isEqualTo(
              LongStream.range(0, text.length())
                  .filter(at -> at % 2 == 0 && text.startsWith(seed, (int) at))
                  .toArray());
    }
  }
}
