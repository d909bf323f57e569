package org.strandseek.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.CollectionAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

/** Splits, searched one by one in this process, against the search of the whole file. */
class SplitTest {
  private final Cluster.Tasks tasks =
      new Cluster.Tasks(new Storage(new Configuration()), new CollectionAccumulator<>(), 1);

  @TempDir Path folder;

  private static String row(Hit hit) {
    return List.of(
            hit.record().number(),
            hit.record().id(),
            hit.start(),
            hit.end(),
            hit.strand(),
            hit.cigar())
        .toString();
  }

  /** Joined BGZF files, so that blocks are small. */
  private static byte[] bgzf(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < content.length; at += 700) {
      try (OutputStream out = Codec.GZIP.encoder(bytes, 1)) {
        out.write(content, at, Math.min(700, content.length - at));
      }
    }
    return bytes.toByteArray();
  }

  private int check(byte[] content, long splitSize, Finder finder) throws IOException {
    Path file = Files.write(folder.resolve("in"), content);
    List<String> expected = new ArrayList<>();
    finder.search(Source.of(file), hit -> expected.add(row(hit)));
    List<String> found = new ArrayList<>();
    List<Split> splits =
        new Splitter(tasks.storage(), splitSize, Splitter.Grain.LETTERS)
            .split(0, tasks.storage().list(file.toString()).get(0));
    Survey start = Survey.START;
    for (Split split : splits) {
      Survey end =
          split.to() == null ? null : start.after(split, Survey.of(split, Alphabet.DNA, tasks));
      new SearchTask(split, start, end)
          .search(new PatternSearcher(finder, 0), tasks, hit -> found.add(row(hit)));
      start = end;
    }
    assertThat(found).isNotEmpty().isEqualTo(expected);
    return splits.size();
  }

  @Test
  void hitsAcrossCutsAreFoundOnceWithTheirCoordinates() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<String> records =
          Stream.generate(
                  () -> Texts.dna(random, random.nextInt(random.nextBoolean() ? 3000 : 100)))
              .limit(12)
              .toList();
      String text =
          round % 4 == 3
              ? records.stream()
                  .map(letters -> "@\n" + letters + "\n+\n" + "@".repeat(letters.length()) + "\n")
                  .collect(Collectors.joining())
              : Texts.fasta(records, 1 + random.nextInt(200))
                  .replace(">r3", ";a > note\n\n >")
                  .replace("\n", round % 3 == 0 ? "\r\n" : "\n");
      byte[] content = text.getBytes(US_ASCII);
      Finder.Builder builder = Finder.builder(Motif.of(round % 5 == 0 ? "LR" : "ACGTCA")).edits(1);
      assertThat(
              check(
                  round % 2 == 0 ? content : bgzf(content),
                  20 + random.nextInt(300),
                  (round % 5 == 0 ? builder.translate(1) : builder).build()))
          .isGreaterThan(1);
    }
  }

  @Test
  void aChromosomeOnOneLineIsCutAndOtherFilesAreNot() throws IOException {
    byte[] line = (">c\n" + Texts.dna(new Random(2), 3_000_000) + "\n").getBytes(US_ASCII);
    Finder finder = Finder.builder(Motif.of("GAATTC")).build();
    assertThat(check(line, 500_000, finder)).isEqualTo(4);
    assertThat(check(Texts.gzip(line), 100_000, finder)).isEqualTo(1);
    assertThat(check("@a\nGAA\nTTC\n+\nIII\nIII\n".repeat(100).getBytes(US_ASCII), 100, finder))
        .isEqualTo(1);
  }
}
