package org.strandseek.discover.internal.sample;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Texts;

class PeakCutterTest {
  private static final String GENOME = ">a\nACGTACGTAC\n>b\nGGGGGCCCCC\n>c\nA\n>c\nC\n";

  private static List<String> cut(String bed, String genome, OptionalInt width, int chunk)
      throws IOException {
    return PeakCutter.read(
            Texts.source(bed),
            List.of(Texts.source(genome)),
            width,
            Execution.defaults().withChunkSize(chunk))
        .stream()
        .map(m -> m.record().id() + " " + m.start() + " " + new String(m.letters(), US_ASCII))
        .toList();
  }

  @Test
  void regionsAreTheGenomesLettersWhereverItsChunksEnd() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<String> genome = Planted.noise(random, "ACGTacgtN", 3, 1 + random.nextInt(150));
      OptionalInt width =
          round % 2 == 0 ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(60));
      StringBuilder bed = new StringBuilder();
      List<String> expected = new ArrayList<>();
      for (int row = 0; row < 12; row++) {
        int record = random.nextInt(3);
        String letters = genome.get(record);
        int start = random.nextInt(letters.length() + 1);
        int end = start + random.nextInt(letters.length() - start + 1);
        int summit = random.nextInt(end - start + 1) - 1;
        bed.append(
            "r" + record + "\t" + start + "\t" + end + "\tp\t0\t.\t1\t2\t3\t" + summit + "\n");
        if (width.isPresent()) {
          int from = (summit < 0 ? (start + end) / 2 : start + summit) - width.getAsInt() / 2;
          start = Math.max(0, from);
          end = Math.min(letters.length(), from + width.getAsInt());
        }
        expected.add("r" + record + " " + start + " " + letters.substring(start, end));
      }
      assertThat(cut(bed.toString(), Texts.fasta(genome, 60), width, 1 + random.nextInt(200)))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b\t3\t7\na\t0\t2",
        "track name=x\r\nbrowser hide all\r\n# note\r\n\r\nb\t3\t7\r\na\t0\t2\r\n",
        "chrom\tchromStart\tchromEnd\nb\t3\t7\na\t0\t2\n\t\t\n",
        "b\t3.0\t7.0\na\t0\t2e+00\n",
        "b 3  7\na 0 2\n",
        "\"chr\"\t\"start\"\t\"end\"\n\"b\"\t3\t7\n\"a\"\t0\t2\n",
        "b\t3\t7\ttwo words\t0\t-\na\t0\t2\tx\t0\t+\t0\t2\t0\t1\t2\t0\n"
      })
  void bedIsReadAsPeopleSaveIt(String bed) throws IOException {
    assertThat(cut(bed, GENOME, OptionalInt.empty(), 100)).containsExactly("b 3 GGCC", "a 0 AC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "chrA 0 2|line 2: the genome has no record 'chrA'; its names are such as 'a', 'b'",
        "a 5 11|line 2: the region ends at 11, but 'a' has 10 letters",
        "a 50 60|line 2: the region ends at 60",
        "a 5 4|line 2: the end, 4, lies before the start, 5",
        "a -1 4|line 2: the start must be a whole number from 0, not '-1'",
        "a 1 4.5|line 2: the end must be a whole number",
        "a:1-4|line 2: expected BED",
        "a 1 4 p 0 . 1 2 3 9|line 2: the summit in column 10 lies outside the region",
        "c 0 1|a second record is named 'c'"
      })
  void aBadRegionIsRefusedWithItsLine(String row, String message) {
    assertThatThrownBy(() -> cut("a 0 2\n" + row, GENOME, OptionalInt.of(4), 100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
