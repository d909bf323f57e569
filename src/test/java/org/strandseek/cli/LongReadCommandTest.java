package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strandseek.testing.Texts.reverseComplement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.LongReads;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

class LongReadCommandTest {
  private static final String GENOME = Texts.dna(new Random(1), 60_000);
  private static final String CHIMERA =
      GENOME.substring(1000, 4000) + reverseComplement(GENOME.substring(40_000, 41_000));

  @TempDir Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    reference = Files.writeString(folder.resolve("ref.fa"), ">c\n" + GENOME + "\n");
  }

  private static List<String> fields(String sam, int... columns) {
    return Result.columnsOf(sam.lines().filter(line -> !line.startsWith("@")), columns);
  }

  @Test
  void onlyAReadOfOver1500BasesGoesTheLongWayByItself() {
    String reads = ">a\n" + GENOME.substring(0, 1500) + "\n>b\n" + GENOME.substring(0, 1501) + "\n";
    String sam = Cli.pipe(reads, "align %", reference).quiet();
    assertThat(fields(sam, 0, 3, 5)).containsExactly("a 1 1500M", "b 1 1501M");
    assertThat(sam.lines().filter(line -> line.contains("\tXL:i:1")))
        .singleElement()
        .asString()
        .startsWith("b");
    assertThat(
            Cli.pipe(reads, "align % --long", reference)
                .quiet()
                .lines()
                .filter(line -> line.contains("\tXL:i:1")))
        .hasSize(2);

    Result endToEnd = Cli.pipe(reads + reads, "align % --end-to-end", reference);
    assertThat(fields(endToEnd.ok(), 1)).containsExactly("0", "4", "0", "4");
    assertThat(endToEnd.ok().lines().filter(line -> line.contains("\tXT:i:1"))).hasSize(2);
    assertThat(endToEnd.err().lines()).singleElement().asString().contains("1500", "there are 2");
    Cli.pipe(reads, "align % --long --end-to-end", reference).fails(2, "exclude");
  }

  @Test
  void otherPartsGetRecordsOnlyIfAskedFor() {
    Result plain = Cli.pipe(">r\n" + CHIMERA, "align %", reference);
    assertThat(fields(plain.ok(), 1)).containsExactly("0");
    assertThat(plain.err()).contains("--split or --long");
    for (String option : List.of("--split", "--long")) {
      assertThat(fields(Cli.pipe(">r\n" + CHIMERA, "align % " + option, reference).quiet(), 1, 3))
          .containsExactly("0 1001", "2064 40001");
    }
  }

  @Test
  void modificationsStayWholeOnEveryRecord() {
    String tags = "\tMM:Z:C+m,3,0;\tML:B:C,200,17";
    String sam =
        Cli.pipe(
                "r\t4\t*\t0\t0\t*\t*\t0\t0\t" + CHIMERA + "\t*" + tags + "\n",
                "align % --long",
                reference)
            .quiet();
    assertThat(fields(sam, 9)).containsExactly(CHIMERA, reverseComplement(CHIMERA));
    assertThat(sam.lines().filter(line -> line.endsWith(tags))).hasSize(2);
  }

  @Test
  void aLongReadMayHaveAShortMate() {
    String pair =
        ">p/1\n"
            + GENOME.substring(100, 2100)
            + "\n>p/2\n"
            + reverseComplement(GENOME.substring(3000, 3100))
            + "\n";
    assertThat(
            fields(
                Cli.pipe(pair, "align % --interleaved --insert-size 3000", reference).ok(),
                1,
                3,
                5,
                7,
                8))
        .containsExactly("99 101 2000M 3001 3000", "147 3001 100M 101 -3000");
    assertThat(fields(Cli.pipe(pair, "align % --interleaved --end-to-end", reference).ok(), 1, 3))
        .containsExactly("101 3001", "153 3001");
  }

  @Test
  void pafHasARowForEachMappedRecord() {
    String shortRead = reverseComplement(GENOME.substring(500, 600) + "NNNNNNNNNN");
    Result result =
        Cli.pipe(
            ">s\n"
                + shortRead
                + "\n>u\nNNNN\n>l\n"
                + GENOME.substring(0, 1000)
                + GENOME.substring(1100, 3000),
            "align % --format paf",
            reference);
    assertThat(fields(result.ok(), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11))
        .containsExactly(
            "s 110 10 110 - c 60000 500 600 100 100 60",
            "l 2900 0 2900 + c 60000 0 3000 2900 3000 60");
    assertThat(result.ok().lines().map(row -> row.substring(row.lastIndexOf('\t') + 1)))
        .satisfiesExactly(
            cg -> assertThat(cg).isEqualTo("cg:Z:100M"),
            cg -> assertThat(cg).matches("cg:Z:\\d+M100D\\d+M"));
    assertThat(result.err()).contains("unmapped reads; there are 1");
    Cli.pipe("", "align % --format paf --sort", reference).fails(2, "PAF");
  }

  @Test
  void threadsChangeNothing() {
    Random random = new Random(2);
    StringBuilder reads = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      int start = random.nextInt(50_000);
      reads
          .append(">r\n")
          .append(
              LongReads.noisy(
                  random,
                  GENOME.substring(start, start + random.nextInt(8000)) + CHIMERA.substring(2500),
                  random.nextDouble() / 6))
          .append('\n');
    }
    List<String> outputs =
        Stream.of(1, 4)
            .map(
                threads ->
                    Cli.pipe(reads.toString(), "align % --long -t %", reference, threads)
                        .quiet()
                        .replaceFirst("@PG.*\n", ""))
            .toList();
    assertThat(fields(outputs.get(0), 1)).hasSizeGreaterThan(800);
    assertThat(outputs.get(0).equals(outputs.get(1))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.bam", "out.cram"})
  void aCigarOfOver65535OperationsSurvivesBamAndCram(String name) throws Exception {
    Outside.programs("samtools");
    String genome = Texts.dna(new Random(3), 1_200_000);
    Files.writeString(reference, ">c\n" + genome + "\n");
    String read = ">r\n" + LongReads.noisy(new Random(4), genome, 0.06) + "\n";
    List<String> cigars = fields(Cli.pipe(read, "align %", reference).quiet(), 5);
    assertThat(cigars.get(0).chars().filter(Character::isLetter).count()).isGreaterThan(65_535);
    Cli.pipe(read, "align % --sort -o %", reference, folder.resolve(name)).quiet();
    String viewed =
        Result.ofShell(folder, "REF_PATH=. samtools view -T ref.fa \"$1\" c:1100000-1100001", name)
            .quiet();
    assertThat(fields(viewed, 5).equals(cigars)).isTrue();
  }
}
