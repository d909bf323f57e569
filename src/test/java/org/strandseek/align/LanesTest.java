package org.strandseek.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.testing.Texts;

class LanesTest {
  private static final String GENOME = Texts.dna(new Random(1), 20_000);
  private static final Execution TINY = Execution.defaults().withThreads(3).withChunkSize(900);

  private static ReferenceIndex index(String name) throws IOException {
    return ReferenceIndex.of(Source.literal(name, GENOME), Execution.defaults());
  }

  private static Reads pairs(int count, int insert) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      int at = 100 * i;
      text.append(">p" + i + "\n" + GENOME.substring(at, at + 50) + "\n>p" + i + "\n")
          .append(Texts.reverseComplement(GENOME.substring(at + insert - 50, at + insert)) + "\n");
    }
    return Reads.interleaved(Texts.source(text.toString()));
  }

  @Test
  void eachLaneHasItsOwnGroupAndInsertSizes() throws IOException {
    Aligner aligner = Aligner.builder().readGroup("rest").build(index("g"));
    List<Lane> lanes =
        List.of(
            Lane.of(pairs(30, 200)).withReadGroup("short"),
            Lane.of(Reads.single(Source.literal("lost", "ACGTTGCA".repeat(6)))),
            Lane.of(pairs(40, 3000)));
    List<SAMRecord> records = new ArrayList<>();
    try (Aligner.Run run = aligner.open(lanes, TINY)) {
      assertThat(run.header().getReadGroups())
          .extracting(group -> group.getId())
          .containsExactly("short", "rest");
      assertThat(run.align(records::add))
          .isEqualTo(
              new AlignTotals(
                  141,
                  140,
                  0,
                  140,
                  Map.of(0, 140L),
                  Map.of(200, 30L, 3000, 40L),
                  List.of(
                      new AlignTotals.ProperPairs(Orientation.FR, 180, 220),
                      new AlignTotals.ProperPairs(Orientation.FR, 2980, 3020))));
      assertThatThrownBy(() -> run.align(records::add)).isInstanceOf(IllegalStateException.class);
    }
    assertThat(records.subList(0, 60))
        .allMatch(read -> read.getReadGroup().getId().equals("short"));
    assertThat(records.subList(60, 141))
        .allMatch(read -> read.getReadGroup().getId().equals("rest"));
  }

  @Test
  void recordsKeepTheirOwnGroupsAndUnsignedArrays() throws IOException {
    String sam =
        "@RG\tID:x\tSM:s\nr\t516\t*\t0\t0\t*\t*\t0\t0\t"
            + GENOME.substring(0, 50)
            + "\t*\tML:B:C,250\tRG:Z:x\n";
    List<SAMRecord> records = new ArrayList<>();
    Aligner.builder().build(index("g")).align(Reads.single(Texts.source(sam)), TINY, records::add);
    assertThat(records.get(0).getReadGroup().getSample()).isEqualTo("s");
    assertThat(records.get(0).getSAMString()).startsWith("r\t512\tg\t1\t").contains("ML:B:C,250");
  }

  @Test
  void singleCallsShareNothingButTheirBuffers() throws IOException {
    Aligner aligner = Aligner.builder().build(index("A/duck/1(H5N8)"));
    assertThatThrownBy(() -> aligner.align("bad", "ACGE"))
        .isInstanceOf(IllegalArgumentException.class);
    List<SAMRecord> records =
        IntStream.range(0, 300)
            .parallel()
            .mapToObj(i -> aligner.align("r" + i, GENOME.substring(7 * i, 8 * i + 40)).get(0))
            .toList();
    for (int i = 0; i < records.size(); i++) {
      assertThat(records.get(i).getSAMString())
          .startsWith("r" + i + "\t0\tA/duck/1(H5N8)\t" + (7 * i + 1) + "\t")
          .contains("\t" + GENOME.substring(7 * i, 8 * i + 40) + "\t");
    }
    assertThat(aligner.header().getSequence("A/duck/1(H5N8)").getSequenceLength())
        .isEqualTo(20_000);
  }
}
