package org.strandseek.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strandseek.testing.Texts.reverseComplement;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.testing.AffineOracle;
import org.strandseek.testing.Texts;

/** How single reads are clipped, gapped and split. */
class SpellingTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final String CONTIG = Texts.dna(new Random(1), 8000);

  private static Aligner aligner(String contig, Aligner.Builder builder) throws IOException {
    return builder.build(
        ReferenceIndex.of(Source.literal("c", contig), Execution.defaults().withThreads(1)));
  }

  private static String part(int from, int length) {
    return CONTIG.substring(from, from + length);
  }

  /** Letters that differ from the contig's at each of these positions. */
  private static String unlike(int from, int length) {
    return new StringBuilder(reverseComplement(part(from, length))).reverse().toString();
  }

  private static String summary(SAMRecord record) {
    return record.getAlignmentStart() + " " + record.getCigarString();
  }

  @Test
  void endsThatDoNotFitAreClippedUnlessThatIsForbidden() throws IOException {
    Aligner clipping = aligner(CONTIG, Aligner.builder());
    Aligner whole = aligner(CONTIG, Aligner.builder().endToEnd());
    for (int n = 2; n <= 7; n++) {
      int m = 150 - n;
      List<String> reads =
          List.of(
              part(500, m) + "N".repeat(n),
              part(8000 - m, m) + part(0, n),
              part(9, n) + part(0, m));
      assertThat(reads.stream().map(read -> clipping.align("r", read).get(0)))
          .allMatch(record -> !record.hasAttribute("XL") && record.getIntegerAttribute("NM") == 0)
          .map(SpellingTest::summary)
          .containsExactly(
              "501 " + m + "M" + n + "S",
              (8001 - m) + " " + m + "M" + n + "S",
              "1 " + n + "S" + m + "M");
      assertThat(reads.stream().map(read -> whole.align("r", read).get(0).getCigarString()))
          .allMatch(cigar -> cigar.matches("(\\d+[MI])+"));
    }
    assertThat(summary(clipping.align("r", part(500, 149) + unlike(649, 1)).get(0)))
        .isEqualTo("501 150M");
  }

  @Test
  void uracilInTheReferenceIsThymine() throws IOException {
    String read = part(500, 60) + part(580, 60) + "NN";
    assertThat(
            aligner(CONTIG.replace('T', 'U'), Aligner.builder())
                .align("r", read)
                .get(0)
                .getSAMString())
        .contains("M20D")
        .isEqualTo(aligner(CONTIG, Aligner.builder()).align("r", read).get(0).getSAMString());
  }

  @Test
  void longGapsAreSpelledLeftmostWhereverTheyLieInTheRead() throws IOException {
    String unit = "A" + Texts.dna(new Random(2), 48) + "C";
    String left = part(0, 199) + "G";
    String right = "T" + part(200, 199);
    Aligner once = aligner(left + unit + right, Aligner.builder());
    Aligner never = aligner(left + right, Aligner.builder());
    for (int before = 25; before <= 75; before += 5) {
      String head = left.substring(200 - before);
      String tail = right.substring(0, 100 - before);
      assertThat(
              List.of(
                  once.align("r", head + tail).get(0),
                  never.align("r", head + unit + tail).get(0),
                  once.align("r", head + unit + unit + tail).get(0)))
          .allMatch(record -> record.getMappingQuality() == 60)
          .map(SAMRecord::getCigarString)
          .containsExactly(
              before + "M50D" + (100 - before) + "M",
              before + "M50I" + (100 - before) + "M",
              before + "M50I" + (150 - before) + "M");
    }
  }

  @Test
  void aTandemCopyIsAnInsertionThoughClippingItWouldScoreMore() throws IOException {
    String unit = "A" + Texts.dna(new Random(2), 48) + "C";
    String left = part(0, 199) + "G";
    String right = "T" + part(200, 199);
    Aligner aligner = aligner(left + unit + right, Aligner.builder());
    for (int before = 12; before <= 38; before++) {
      String read = left.substring(200 - before) + unit + unit + right.substring(0, 50 - before);
      assertThat(aligner.align("r", read).get(0).getCigarString())
          .isEqualTo(before + "M50I" + (100 - before) + "M");
    }
  }

  @Test
  void theBestAlignmentIsFound() throws IOException {
    Random random = new Random(3);
    Aligner aligner = aligner(CONTIG, Aligner.builder().eqx());
    int local = 0;
    for (int round = 0; round < 150 * ROUNDS; round++) {
      int from = 40 + random.nextInt(7700);
      int cut = random.nextInt(90);
      int gap = random.nextInt(random.nextBoolean() ? 4 : 30);
      String sample =
          random.nextBoolean()
              ? part(from, cut) + Texts.dna(random, gap) + part(from + cut, 90 - cut)
              : part(from, cut) + part(from + cut + gap, 90 - cut);
      String read =
          Texts.mutate(random, "ACGT", sample, random.nextInt(3), true)
              + Texts.dna(random, random.nextInt(8));
      SAMRecord record = aligner.align("r", read).get(0);
      if (!record.getReadUnmappedFlag()) {
        local += record.hasAttribute("XL") ? 1 : 0;
        assertThat(AffineOracle.replays(record, CONTIG)).isTrue();
        assertThat(AffineOracle.clipped(record.getCigar()))
            .as(record.getSAMString())
            .isEqualTo(AffineOracle.clipped(read, part(from - 35, 200)));
      }
    }
    assertThat(local).isBetween(60 * ROUNDS, 130 * ROUNDS);
  }

  @Test
  void aReadAndItsReverseComplementAlignAlike() throws IOException {
    Random random = new Random(4);
    StringBuilder contig = new StringBuilder();
    while (contig.length() < 3000) {
      contig.append(Texts.dna(random, 40)).append(Texts.repeat(random, "ACGT", random.nextInt(30)));
    }
    Aligner.Builder all = Aligner.builder().placements(Placements.ALL);
    int mapped = 0;
    for (Aligner aligner :
        List.of(aligner(contig.toString(), all), aligner(contig.toString(), all.endToEnd()))) {
      for (int round = 0; round < 600 * ROUNDS; round++) {
        int from = random.nextInt(2900);
        String read =
            Texts.dna(random, random.nextInt(3))
                + Texts.mutate(
                    random, "ACGTN", contig.substring(from, from + 100), random.nextInt(8), true)
                + Texts.dna(random, random.nextInt(3));
        List<SAMRecord> forward = aligner.align("r", read);
        mapped += forward.get(0).getReadUnmappedFlag() ? 0 : 1;
        assertThat(spellings(aligner.align("r", reverseComplement(read))))
            .as(read)
            .isEqualTo(spellings(forward));
      }
    }
    assertThat(mapped).isGreaterThan(800 * ROUNDS);
  }

  private static List<String> spellings(List<SAMRecord> records) {
    return records.stream()
        .map(record -> summary(record) + " " + record.getAttribute("MD"))
        .sorted()
        .toList();
  }

  @Test
  void theOtherPartsOfAChimericReadAreSupplementaryOnRequest() throws IOException {
    String read = part(1000, 70) + "NN" + reverseComplement(part(5000, 50)) + "NN" + part(3000, 40);
    assertThat(aligner(CONTIG, Aligner.builder()).align("r", read))
        .singleElement()
        .matches(record -> record.getMappingQuality() == 60 && !record.hasAttribute("SA"));
    List<SAMRecord> records = aligner(CONTIG, Aligner.builder().split()).align("r", read);
    String first = "c,1001,+,70M94S,60,0;";
    String second = "c,5001,-,42S50M72S,40,0;";
    String third = "c,3001,+,124S40M,30,0;";
    assertThat(records)
        .allMatch(record -> record.getReadLength() == read.length() && record.isValid() == null)
        .map(record -> record.getFlags() + " " + summary(record) + " " + record.getAttribute("SA"))
        .containsExactly(
            "0 1001 70M94S " + second + third,
            "2064 5001 42S50M72S " + first + third,
            "2048 3001 124S40M " + first + second);
  }

  @Test
  void aReadWithinItsBudgetIsSplitToo() throws IOException {
    String read = part(1000, 1000) + "NN" + part(6000, 45);
    assertThat(aligner(CONTIG, Aligner.builder().split()).align("r", read))
        .map(record -> summary(record) + " " + record.hasAttribute("XL"))
        .containsExactly("1001 1000M47S false", "6001 1002S45M true");
  }

  @Test
  void eachPartHasItsOwnRivals() throws IOException {
    String read = part(1000, 80) + "NN" + part(5000, 68);
    assertThat(aligner(CONTIG + part(4900, 300), Aligner.builder().split()).align("r", read))
        .map(SAMRecord::getMappingQuality)
        .containsExactly(60, 0);
  }

  @Test
  void aTailOfGsDoesNotMakeTheRestUnsure() throws IOException {
    String contig = CONTIG + ("T" + "G".repeat(25)).repeat(40);
    SAMRecord record =
        aligner(contig, Aligner.builder())
            .align("r", part(700, 40) + "NN" + "G".repeat(22) + "NN".repeat(3) + "G".repeat(30))
            .get(0);
    assertThat(summary(record) + " " + record.getMappingQuality()).isEqualTo("701 40M60S 30");
  }
}
