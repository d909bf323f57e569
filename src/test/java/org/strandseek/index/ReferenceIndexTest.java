package org.strandseek.index;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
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
  /** What the fixture of each format version was built from; since version 2, as GenBank. */
  private static final String ONE = "GATTACAGGCTCAATNNNNNccgtRYacgu-ACGTTGCATGCCGATTACA";

  private static final String TWO = "TTGAATTCTT";

  @TempDir Path folder;

  private static ReferenceIndex open(Path file) throws IOException {
    return ReferenceIndex.of(Source.of(file), Execution.defaults());
  }

  private static Path fixture(int version) {
    return Path.of("src/test/resources/version-" + version + ".ssi");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyFormatVersionOpensWhole(int version) throws IOException {
    ReferenceIndex index = open(fixture(version));
    Reference reference = index.internal().reference();
    assertThat(reference.contigs())
        .containsExactly(
            new Contig("one", 0, 50, "5a12af48dbd157a948324c46f54974d6", false),
            new Contig("two", 50, 10, "0d3c47f2ab21f594bdfc999fc0bf01e9", version > 1));
    assertThat(new String(reference.decode(0, 60, new Bytes()), 0, 60, US_ASCII))
        .isEqualTo((ONE + TWO).toUpperCase(Locale.ROOT));
    index.write(folder.resolve("copy.ssi"));
    assertThat(folder.resolve("copy.ssi")).hasSameBinaryContentAs(fixture(version));
    assertThat(Aligner.builder().placements(Placements.ALL).build(index).align("r", "GATTACA"))
        .map(record -> record.getAlignmentStart())
        .containsExactlyInAnyOrder(1, 44);
  }

  @Test
  void theWriterStillWritesTheNewestVersion() throws IOException {
    String genbank =
        "LOCUS  one 50 bp DNA linear\n"
            + "ORIGIN\n"
            + " 1 %s\n"
            + "//\n"
            + "LOCUS  two 10 bp DNA circular\n"
            + "ORIGIN\n"
            + " 1 %s\n"
            + "//\n";
    ReferenceIndex.of(Texts.source(genbank.formatted(ONE, TWO)), Execution.defaults())
        .write(folder.resolve("new.ssi"));
    assertThat(folder.resolve("new.ssi")).hasSameBinaryContentAs(fixture(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anyDamageIsRefused(int version) throws IOException {
    byte[] good = Files.readAllBytes(fixture(version));
    Path file = folder.resolve("bad.ssi");
    for (int at = 8; at < good.length; at++) {
      Files.write(file, Arrays.copyOf(good, at));
      assertThatThrownBy(() -> open(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut short");
      byte[] changed = good.clone();
      changed[at] ^= 4;
      Files.write(file, changed);
      assertThatThrownBy(() -> open(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(at < 12 ? "newer" : "damaged");
    }
    assertThatThrownBy(() -> ReferenceIndex.of(Texts.source(good), Execution.defaults()))
        .hasMessageContaining("plain file");
  }

  @Test
  void rnaIsAsSmallAsDnaAndEveryLetterComesBack() throws IOException {
    Random random = new Random(2);
    String dna = Texts.dna(random, 1 << 16);
    long size = Files.size(write(dna));
    assertThat(size).as("at a power of two, where the directory is largest").isLessThan(4L << 16);
    assertThat(Files.size(write(dna.replace('T', 'U')))).isLessThanOrEqualTo(size + 20);
    for (String letters : List.of("ACGU", "ACGTU", "UUUUUUUUUTN", "TTTTTTTTUR-")) {
      String text = Texts.random(random, letters, 300);
      Reference reference = open(write(text)).internal().reference();
      for (int from = 0; from < text.length(); from++) {
        int length = random.nextInt(text.length() - from + 1);
        byte[] decoded = reference.decode(from, from + length, new Bytes());
        assertThat(new String(decoded, 0, length, US_ASCII))
            .isEqualTo(text.substring(from, from + length));
      }
    }
  }

  private Path write(String text) throws IOException {
    Path file = Files.createTempFile(folder, "c", ".ssi");
    ReferenceIndex.of(Source.literal("c", text), Execution.defaults().withThreads(3)).write(file);
    return file;
  }

  @Test
  void namesThatPublishedGenomesHavePassWithOneWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    Execution execution = Execution.defaults().withWarnings(warnings::add);
    ReferenceIndex index =
        ReferenceIndex.of(Texts.source(">A/1934(H1N1)\nACGT\n>a,b\nACGT\n"), execution);
    assertThat(index.internal().reference().contigs())
        .map(Contig::name)
        .containsExactly("A/1934(H1N1)", "a,b");
    assertThat(warnings).singleElement().asString().contains("A/1934(H1N1)", "'('");
    assertThatThrownBy(() -> ReferenceIndex.of(Texts.source(">*a\nACGT\n"), execution))
        .hasMessageContaining("rename");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 3000, 70_000})
  void seedsOfEveryLengthFindTheirEvenPositions(int size) throws IOException {
    Random random = new Random(size);
    String family = Texts.dna(random, 40);
    StringBuilder built = new StringBuilder(Texts.dna(random, size));
    for (int copy = 0; copy < size / 20; copy++) {
      built.append(Texts.mutate(random, "ACGT", family, 2, true));
    }
    String text = built + "T".repeat(99) + "A".repeat(99) + Texts.repeat(random, "ACGT", 500);
    SeedIndex index = open(write(text)).internal();
    int count = 200;
    String[] seeds = new String[count];
    long[] words = new long[count];
    int[] lengths = new int[count];
    for (int i = 0; i < count; i++) {
      lengths[i] = index.depth() - i % index.depth();
      int from = text.length() - 32 - random.nextInt(i % 7 == 0 ? 700 : text.length() - 32);
      String word = Texts.mutate(random, "ACGT", text.substring(from, from + 32), i % 3 / 2, false);
      seeds[i] = word.substring(0, lengths[i]);
      words[i] = Dna.pack(word.getBytes(US_ASCII), 0, 32);
    }
    long[] ranges = new long[count + 1];
    index.findAll(words, lengths, count, ranges);
    for (int i = 0; i < count; i++) {
      String seed = seeds[i];
      int[] expected =
          IntStream.range(0, text.length())
              .filter(at -> at % 2 == 0 && text.startsWith(seed, at))
              .toArray();
      for (long range : new long[] {ranges[i], index.find(words[i], lengths[i])}) {
        assertThat(
                LongStream.range(0, SeedIndex.count(range))
                    .mapToInt(entry -> (int) index.position(SeedIndex.first(range) + entry))
                    .filter(at -> at + seed.length() <= text.length())
                    .sorted()
                    .toArray())
            .as(seed)
            .isEqualTo(expected);
      }
    }
  }
}
