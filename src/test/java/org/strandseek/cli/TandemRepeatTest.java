package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Texts;

/** What {@code align} reports for reads with more placements than it lists. */
class TandemRepeatTest {
  private static final String FLANK = Texts.dna(new Random(1), 999) + "T";
  private static final String READ = "CA".repeat(30);

  /** {@link #READ} with one substitution. */
  private static final String BROKEN = "CA".repeat(15) + "GA" + "CA".repeat(14);

  @TempDir Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    String lone = "G" + READ + "G" + Texts.dna(new Random(2), 300) + BROKEN;
    reference = fasta("ref.fa", List.of(FLANK + "CA".repeat(4000), lone));
  }

  private Path fasta(String name, List<String> records) throws IOException {
    return Files.writeString(folder.resolve(name), Texts.fasta(records, 80));
  }

  private record Row(int flag, int start, int quality, boolean exact) {
    static Row of(String line) {
      String[] fields = line.split("\t", -1);
      return new Row(
          Integer.parseInt(fields[1]),
          Integer.parseInt(fields[3]),
          Integer.parseInt(fields[4]),
          line.contains("NM:i:0"));
    }

    boolean isProper() {
      return (flag & 2) != 0;
    }
  }

  private static List<Row> align(String line, Object... files) {
    return Cli.run("align " + line, files)
        .quiet()
        .lines()
        .filter(row -> !row.startsWith("@"))
        .map(Row::of)
        .toList();
  }

  @Test
  void tiesSpreadEvenlyAndCanAllBeListed() throws IOException {
    List<Row> rows = align("% %", reference, fasta("reads.fa", Collections.nCopies(200, READ)));
    assertThat(rows).hasSize(200).allMatch(row -> row.exact && row.quality == 0);
    assertThat(rows).as("on the lone copy").filteredOn(row -> row.start == 2).hasSizeLessThan(4);
    assertThat(
            rows.stream()
                .filter(row -> row.start > 1000)
                .collect(
                    Collectors.groupingBy(row -> (row.start - 1001) / 2000, Collectors.counting()))
                .values())
        .hasSize(4)
        .allMatch(count -> count > 30);
    assertThat(align("--placements all-best % %", reference, fasta("one.fa", List.of(READ))))
        .hasSize(4000 - 30 + 1 + 1)
        .doesNotHaveDuplicates();
  }

  @Test
  void unlistedRivalsLowerTheQuality() throws IOException {
    assertThat(align("% %", reference, fasta("reads.fa", List.of(BROKEN))))
        .containsExactly(new Row(0, 363, 0, true));
  }

  @Test
  void matesFindEachOther() throws IOException {
    Path seconds = fasta("2.fa", Collections.nCopies(40, Texts.reverseComplement(READ)));
    String line = "--insert-size 250,12 % % %";
    assertThat(align(line, reference, fasta("1.fa", Collections.nCopies(40, READ)), seconds))
        .hasSize(80)
        .allMatch(row -> row.isProper() && row.exact && row.quality == 0);
    Path unique = fasta("1.fa", Collections.nCopies(40, FLANK.substring(900, 960)));
    assertThat(align(line, reference, unique, seconds))
        .hasSize(80)
        .allMatch(row -> row.isProper() && row.exact)
        .allMatch(row -> row.quality == (row.start == 901 ? 60 : 0));
  }
}
