package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strandseek.testing.Texts.reverseComplement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Which pairs are proper, and how mates are chosen together. */
class AlignPairsTest {
  private static final String CONTIG = Texts.dna(new Random(1), 12_000);
  private static final String ADAPTER = "AGATCGGAAGAGC" + Texts.dna(new Random(2), 140);

  @TempDir Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    reference = Files.writeString(folder.resolve("ref.fa"), ">c\n" + CONTIG + "\n");
  }

  private static String part(int from, int length) {
    return CONTIG.substring(from, from + length);
  }

  private static String pair(String first, String second) {
    return ">p\n" + first + "\n>p\n" + second + "\n";
  }

  /** With another base at each of so many places, evenly spread. */
  private static String withSnps(String letters, int count) {
    StringBuilder changed = new StringBuilder(letters);
    for (int snp = 1; snp <= count; snp++) {
      int at = snp * letters.length() / (count + 1);
      changed.setCharAt(at, letters.charAt(at) == 'A' ? 'C' : 'A');
    }
    return changed.toString();
  }

  private List<String> align(String pairs, String options, int... columns) {
    String sam = Cli.pipe(pairs, "align % --interleaved " + options, reference).quiet();
    return Result.columnsOf(sam.lines().filter(line -> !line.startsWith("@")), columns);
  }

  @Test
  void matesThatReadIntoAdapterAreProperWithTheInsertsLength() {
    StringBuilder pairs = new StringBuilder();
    for (int size = 25; size < 150; size++) {
      String insert = part(70 * size, size);
      String forward = (insert + ADAPTER).substring(0, 150);
      String reverse = (reverseComplement(insert) + ADAPTER).substring(0, 150);
      pairs.append(size % 2 == 0 ? pair(forward, reverse) : pair(reverse, forward));
    }
    for (String options : List.of("", "--insert-size 400,20")) {
      List<String> records = align(pairs.toString(), options, 1, 8);
      for (int size = 25; size < 150; size++) {
        assertThat(records.subList(2 * (size - 25), 2 * (size - 24)))
            .isEqualTo(
                size % 2 == 0
                    ? List.of("99 " + size, "147 -" + size)
                    : List.of("83 -" + size, "163 " + size));
      }
    }
  }

  @Test
  void aShortMatchInsideTheOverlapOfForeignMatesIsNoPlacement() {
    Random random = new Random(3);
    String insert = Texts.dna(random, 80) + "NN" + part(500, 24) + "NN" + Texts.dna(random, 80);
    assertThat(
            align(
                pair(insert.substring(0, 150), reverseComplement(insert).substring(0, 150)), "", 1))
        .containsExactly("77", "141");
  }

  @ParameterizedTest
  @CsvSource({"1, 147 c 2301 20", "2, 147 c 2301 3", "3, 147 c 2301 0", "4, 145 other 1 60"})
  void aMateBesideItsPartnerBeatsABetterCopyElsewhere(int snps, String expected)
      throws IOException {
    String mate = withSnps(part(2300, 100), snps);
    Files.writeString(reference, ">c\n" + CONTIG + "\n>other\n" + mate + "\n");
    String pair = pair(part(2000, 100), reverseComplement(mate));
    for (String options :
        List.of("", "--end-to-end", "--placements all-best", "--placements all")) {
      List<String> records = align(pair, options, 1, 2, 3, 4);
      assertThat(records.get(1)).as(options).isEqualTo(expected);
      boolean both = options.endsWith("all") || (options.endsWith("all-best") && snps < 4);
      assertThat(records).as(options).hasSize(both ? 3 : 2);
    }
  }

  @Test
  void equallyGoodPairsAreAllChosen() throws IOException {
    Files.writeString(reference, ">c\n" + part(0, 1500).repeat(3) + "\n");
    StringBuilder pairs = new StringBuilder();
    for (int number = 0; number < 30; number++) {
      pairs.append(
          pair(part(0, 80), reverseComplement(part(200, 80))).replace(">p", ">p" + number));
    }
    assertThat(align(pairs.toString(), "", 1, 3, 4))
        .containsOnly("99 1 0", "147 201 0", "99 1501 0", "147 1701 0", "99 3001 0", "147 3201 0");
  }

  /** The last pair's second mate has no seed, so only a look in the right window finds it. */
  @ParameterizedTest
  @CsvSource({"fr, 99, 147", "rf, 83, 163", "ff, 67, 131"})
  void theOrientationIsLearnedOrGiven(String orientation, String firstFlag, String secondFlag) {
    StringBuilder pairs = new StringBuilder();
    String last = "";
    for (int number = 0; number <= 30; number++) {
      String first = part(200 * number, 100);
      String second = withSnps(part(200 * number + 2900 + number % 7, 100), number == 30 ? 7 : 0);
      last =
          pair(
              orientation.equals("rf") ? reverseComplement(first) : first,
              orientation.equals("fr") ? reverseComplement(second) : second);
      pairs.append(last);
    }
    for (String options : List.of("", "--insert-size 3000")) {
      assertThat(align(pairs.toString(), options, 1)).containsOnly(firstFlag, secondFlag);
    }
    assertThat(align(last, "--insert-size 3000 --orientation " + orientation, 1, 8))
        .containsExactly(firstFlag + " 3002", secondFlag + " -3002");
    assertThat(
            align(pairs.toString(), "--orientation " + (orientation.equals("fr") ? "rf" : "fr"), 1))
        .allMatch(flag -> (Integer.parseInt(flag) & 2) == 0);
  }

  @Test
  void supplementaryRecordsDescribeTheMateAsThePrimaryDoes() {
    String pair = pair(part(1000, 90) + "NN" + part(9000, 58), reverseComplement(part(1200, 150)));
    assertThat(align(pair, "--split", 1, 3, 5, 7, 11))
        .containsExactly(
            "99 1001 90M60S 1201 SA:Z:c,9001,+,92S58M,48,0;",
            "2147 9001 92S58M 1201 SA:Z:c,1001,+,90M60S,60,0;",
            "147 1201 150M 1001 MC:Z:90M60S");
    Cli.run("align x y --split --end-to-end").fails(2, "--split");
  }
}
