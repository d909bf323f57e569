package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Texts;

class IndexCommandTest {
  /** Written by release 0.1.0: a family of 71 copies, a gap, a microsatellite and an RNA. */
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1-repeats.ssi");

  @TempDir Path folder;

  private Path index(Path reference) {
    Path index = Path.of(folder.resolve(reference.getFileName()) + ".ssi");
    Cli.run("index % -o %", reference, index).quiet();
    return index;
  }

  /** The lines of a command's output, but for where they name the command or the file. */
  private static List<String> lines(String command, Path reference, Object... after) {
    List<Object> arguments = new ArrayList<>(List.of(after));
    arguments.add(0, reference);
    return Cli.run(command, arguments.toArray())
        .quiet()
        .lines()
        .filter(line -> !line.startsWith("@PG"))
        .map(line -> line.replace(reference.toString(), ""))
        .toList();
  }

  private static String genbank(String name, String topology, String letters) {
    return "LOCUS  %s %d bp DNA %s\nORIGIN\n 1 %s\n//\n"
        .formatted(name, letters.length(), topology, letters);
  }

  @Test
  void circularRecordsStayCircular() throws IOException {
    Random random = new Random(1);
    String head = Texts.dna(random, 60);
    String tail = Texts.dna(random, 60);
    String letters = head + Texts.dna(random, 20_000) + tail;
    Path file =
        Files.writeString(
            folder.resolve("ref.gb"),
            genbank("ring", "circular", letters)
                + genbank("rod", "linear", letters)
                + genbank("small", "circular", head + tail));
    Path index = index(file);
    String across = tail.substring(48) + head.substring(0, 12);
    String primers =
        "-F " + tail.substring(0, 20) + " -R " + Texts.reverseComplement(head.substring(40));
    for (String command :
        List.of("find -p " + across, "find -k 1 -p " + across, "amplicon " + primers)) {
      for (String topology : List.of("", "--linear", "--circular")) {
        String line = command + " -q --no-header " + topology + " %";
        assertThat(lines(line, index))
            .as(line)
            .isEqualTo(lines(line, file))
            .hasSize(topology.isEmpty() ? 2 : topology.equals("--linear") ? 0 : 3);
      }
    }
    assertThat(lines("filter -p " + across + " %", index))
        .filteredOn(line -> line.startsWith(">"))
        .containsExactly(">ring", ">small");
  }

  @Test
  void versionOneGivesTheRecordsOfVersionTwo() throws IOException {
    List<String> records = lines("filter -p A %", VERSION_1);
    Path fasta = Files.write(folder.resolve("ref.fa"), records);
    Path index = index(fasta);
    assertThat(index(VERSION_1)).hasSameBinaryContentAs(index);

    Random random = new Random(2);
    String text = String.join("", records).replaceAll(">[a-z]+", "");
    List<String> reads = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      int from = text.length() - 100 - random.nextInt(i % 4 == 0 ? 1200 : text.length() - 100);
      reads.add(Texts.mutate(random, "ACGT", text.substring(from, from + 100), i % 10, true));
    }
    Path file = Files.writeString(folder.resolve("reads.fa"), Texts.fasta(reads, 200));
    for (String command : List.of("align % %", "align --placements all % %")) {
      assertThat(lines(command, VERSION_1, file))
          .isEqualTo(lines(command, index, file))
          .anyMatch(line -> line.contains("XL:i:1"))
          .anyMatch(line -> line.contains("\trna\t"));
    }
  }
}
