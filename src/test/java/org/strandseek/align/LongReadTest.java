package org.strandseek.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strandseek.testing.Texts.reverseComplement;

import htsjdk.samtools.CigarElement;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.testing.LongReads;
import org.strandseek.testing.Texts;

/** Reads with known origins, errors and structural variants, through the library. */
class LongReadTest {
  private static final String GENOME = Texts.dna(new Random(1), 300_000);
  private static final Aligner ALIGNER = aligner(GENOME);

  private static Aligner aligner(String genome) {
    try {
      return Aligner.builder()
          .longReads()
          .build(ReferenceIndex.of(Texts.source(">c\n" + genome), Execution.defaults()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String part(int from, int to) {
    return GENOME.substring(from, to);
  }

  /** Aligns a noisy copy, on the strand that the seed picks, and replays its records. */
  private static List<SAMRecord> align(String template, double errorRate, int seed) {
    String read =
        LongReads.noisy(
            new Random(seed), seed % 2 == 0 ? template : reverseComplement(template), errorRate);
    List<SAMRecord> records = ALIGNER.align("read", read);
    LongReads.replay(records, read, GENOME);
    return records;
  }

  private static List<CigarElement> longGaps(SAMRecord record) {
    return record.getCigar().getCigarElements().stream()
        .filter(run -> run.getOperator().isIndel() && run.getLength() > 20)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.002, 0.02, 0.08, 0.15})
  void aReadIsPlacedFromEndToEndWhateverItsErrors(double errorRate) {
    for (int seed = 0; seed < 30; seed++) {
      int start = seed == 0 ? 0 : new Random(seed).nextInt(250_000);
      int end = start + 400 + 60 * seed * seed;
      List<SAMRecord> records = align(part(start, end), errorRate, seed);
      assertThat(records).hasSize(1);
      assertThat(records.get(0).getStart())
          .isCloseTo(start + 1, within((int) (100 * Math.sqrt(errorRate))));
      assertThat(records.get(0).getEnd())
          .isCloseTo(end, within((int) (100 * Math.sqrt(errorRate))));
      assertThat(records.get(0).getMappingQuality()).isGreaterThanOrEqualTo(30);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 75, 300, 2000, 10_000})
  void aLongInsertionOrDeletionIsOneGap(int length) {
    int seed = 0;
    for (double errorRate : new double[] {0, 0.002, 0.02, 0.08}) {
      String left = part(20_000, 32_000);
      Map<String, String> templates =
          Map.of(
              "D", left + part(32_000 + length, 44_000),
              "I of new letters", left + Texts.dna(new Random(-1), length) + part(32_000, 33_000),
              "I from elsewhere",
                  part(30_000, 32_000) + part(200_000, 200_000 + length) + part(32_000, 34_000),
              "I in tandem", left + part(32_000 - length, 34_000));
      for (Map.Entry<String, String> template : new TreeMap<>(templates).entrySet()) {
        for (int strand = 0; strand < 2; strand++) {
          List<SAMRecord> records = align(template.getValue(), errorRate, seed++);
          assertThat(records).as("%s at %s", template.getKey(), errorRate).hasSize(1);
          assertThat(longGaps(records.get(0)))
              .as("%s at %s", template.getKey(), errorRate)
              .singleElement()
              .satisfies(
                  gap -> {
                    assertThat(template.getKey()).startsWith(gap.getOperator().name());
                    assertThat(gap.getLength())
                        .isCloseTo(
                            length, within((int) (4 * Math.sqrt(errorRate * (length + 100)))));
                  });
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"60, 0", "300, 0.002", "300, 0.08", "3000, 0", "10000, 0.08"})
  void anInversionIsThreeParts(int length, double errorRate) {
    for (int seed = 0; seed < 4; seed++) {
      List<SAMRecord> records =
          new ArrayList<>(
              align(
                  part(5000, 9000)
                      + reverseComplement(part(9000, 9000 + length))
                      + part(9000 + length, 22_000),
                  errorRate,
                  seed));
      records.sort(Comparator.comparingInt(SAMRecord::getStart));
      boolean reverse = seed % 2 == 1;
      assertThat(records)
          .map(SAMRecord::getReadNegativeStrandFlag)
          .containsExactly(reverse, !reverse, reverse);
      assertThat(records.get(0).getMappingQuality()).isEqualTo(60);
      assertThat(records.get(1).getStart()).isCloseTo(9001, within(25));
      assertThat(records.get(1).getEnd()).isCloseTo(9000 + length, within(25));
    }
  }

  @Test
  void aSecondTurnRoundASmallCircleIsNoInsertion() {
    String circle = part(0, 3000);
    String read = circle.substring(1000) + circle + circle.substring(0, 2500);
    List<SAMRecord> records = aligner(circle).align("read", read);
    LongReads.replay(records, read, circle);
    assertThat(records)
        .map(SAMRecord::getCigarString)
        .containsExactly("2000S3000M2500S", "5000S2500M", "2000M5500S");
  }

  @Test
  void aContigOfManyPartsHasEachOnceAndClippedHard() {
    StringBuilder contig = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      String piece = part(14_000 * (19 - i), 14_000 * (19 - i) + 900);
      contig.append(i % 3 == 0 ? reverseComplement(piece) : piece);
    }
    for (int seed = 0; seed < 2; seed++) {
      List<SAMRecord> records = align(contig.toString(), 0.01, seed);
      assertThat(records).hasSize(20);
      assertThat(records.subList(1, 20)).allMatch(record -> record.getReadLength() < 1000);
    }
  }

  @Test
  void qualityComesFromTheRivals() {
    String copy = part(0, 6000);
    StringBuilder variant = new StringBuilder(copy);
    for (int at = 300; at < 3000; at += 300) {
      variant.setCharAt(at, copy.charAt(at) == 'A' ? 'C' : 'A');
    }
    Aligner aligner = aligner(copy + part(10_000, 40_001) + variant);
    SAMRecord told = aligner.align("told", variant).get(0);
    assertThat(told.getStart()).isEqualTo(36_002);
    assertThat(told.getMappingQuality()).isEqualTo(60);
    assertThat(aligner.align("untold", copy.substring(3000)).get(0).getMappingQuality()).isZero();
  }

  @Test
  void gapsLieLeftmostOnEitherStrand() {
    String genome =
        part(0, 1000)
            + "G"
            + "CA".repeat(10)
            + "T"
            + part(1000, 2000)
            + "CTTTTTTG"
            + part(2000, 3000);
    String read = genome.replace("GCACACACA", "GCACA").replace("CTTTTTTG", "CTTTTTTTG");
    for (String strand : List.of(read, reverseComplement(read))) {
      assertThat(aligner(genome).align("read", strand).get(0).getCigarString())
          .isEqualTo("1001M4D1018M1I1007M");
    }
  }

  @Test
  void lettersThatAreNoBasesMatchNothing() {
    String genome = part(0, 2000) + "N".repeat(30) + part(2030, 4000);
    SAMRecord record =
        aligner(genome)
            .align("read", genome.substring(0, 3000) + "R" + genome.substring(3001))
            .get(0);
    assertThat(record.getCigar().getReferenceLength()).isEqualTo(4000);
    assertThat(record.getIntegerAttribute("NM")).isGreaterThanOrEqualTo(31);
  }

  @Test
  void whatIsUnrelatedOrEmptyIsUnmapped() {
    for (String read : List.of("", "ACGT", "N".repeat(5000), Texts.dna(new Random(2), 200_000))) {
      assertThat(ALIGNER.align("read", read))
          .singleElement()
          .matches(SAMRecord::getReadUnmappedFlag);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "CA", "GGAAT", "ACGGTCATTGCAGTTACCGATCAGGCATTCGAAGCTA"})
  void aReadWithinATandemRepeatIsPlacedWithoutConfidence(String unit) {
    String genome = part(0, 1000) + unit.repeat(200_000 / unit.length()) + part(1000, 2000);
    String read = LongReads.noisy(new Random(1), genome.substring(50_000, 70_000), 0.02);
    List<SAMRecord> records = aligner(genome).align("read", read);
    LongReads.replay(records, read, genome);
    assertThat(records).allMatch(record -> record.getMappingQuality() < 30);
    assertThat(
            records.stream().mapToInt(record -> LongReads.outline(record.getCigar()).get(1)).sum())
        .isGreaterThan(19_000);
  }

  @ParameterizedTest
  @CsvSource({
    "500, 6, 1",
    "500, 6, 2",
    "171, 40, 1",
    "2000, 3, 1",
    "500, 6, -2",
    "30, 30, 2",
    "60, 20, 2",
    "60, 20, -3"
  })
  void unitsMoreOrLessInAPerfectTandemRepeatAreOneGap(int period, int units, int more) {
    String unit = part(100_000, 100_000 + period);
    Aligner aligner = aligner(part(0, 2500) + unit.repeat(units) + part(2500, 5000));
    for (double errorRate : new double[] {0, 0.02, 0.08}) {
      String read =
          LongReads.noisy(
              new Random(units),
              part(0, 2500) + unit.repeat(units + more) + part(2500, 5000),
              errorRate);
      List<SAMRecord> records = aligner.align("read", read);
      assertThat(records).hasSize(1);
      assertThat(longGaps(records.get(0)))
          .as("at %s", errorRate)
          .singleElement()
          .satisfies(
              gap ->
                  assertThat(
                          gap.getOperator().name().equals("I") ? gap.getLength() : -gap.getLength())
                      .isCloseTo(more * period, within(Math.min(40, period / 2))));
    }
  }

  @Test
  void unknownLettersAreMismatchesAndWhatIsUnrelatedIsTwoGaps() {
    String scaffold = part(0, 2000) + "N".repeat(100) + part(2100, 4000);
    assertThat(aligner(scaffold).align("filled", part(0, 4000)).get(0).getCigarString())
        .isEqualTo("4000M");
    assertThat(ALIGNER.align("gapped", scaffold).get(0).getCigarString()).isEqualTo("4000M");
    List<SAMRecord> replaced =
        align(part(0, 2000) + Texts.dna(new Random(5), 200) + part(2200, 4000), 0, 0);
    assertThat(replaced)
        .singleElement()
        .satisfies(record -> assertThat(longGaps(record)).hasSize(2));
  }

  @Test
  void aCleanStretchDoesNotDecideTheScoresOfANoisyRead() {
    String read = LongReads.noisy(new Random(1), part(0, 8000), 0.13) + part(100_000, 103_000);
    SAMRecord primary = ALIGNER.align("read", read).get(0);
    assertThat(primary.getStart()).isLessThan(30);
    assertThat(primary.getEnd()).isGreaterThan(7970);
  }
}
