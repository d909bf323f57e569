package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.strandseek.testing.LongReads;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Real and simulated long reads, beside minimap2 and through sniffles. */
class LongReadPeersTest {
  private static final String RACON = "/usr/share/doc/racon/examples/data/";
  private static final String PBSIM =
      "pbsim --seed 1 --data-type CLR --model_qc /usr/share/pbsim/models/model_qc_clr --length-mean"
          + " 15000 --length-sd 3000 --accuracy-sd 0.001 --difference-ratio 30:30:40 --prefix sim"
          + " --accuracy-mean 0.92 --depth $1 $2 >/dev/null 2>&1";

  @TempDir Path folder;

  private List<SAMRecord> records(String name) throws IOException {
    try (SamReader reader = SamReaderFactory.makeDefault().open(folder.resolve(name))) {
      return reader.iterator().stream()
          .filter(record -> !record.getReadUnmappedFlag() && !record.isSecondaryAlignment())
          .toList();
    }
  }

  private List<SAMRecord> ours(Object reference, Object reads) throws IOException {
    Cli.run("align --long % % -o %", reference, reads, folder.resolve("ours.sam")).quiet();
    return records("ours.sam");
  }

  /** For each read, its letters that are aligned to bases with at least a MAPQ. */
  private static Map<String, BitSet> aligned(List<SAMRecord> records, int quality) {
    Map<String, BitSet> aligned = new HashMap<>();
    for (SAMRecord record : records) {
      BitSet letters = aligned.computeIfAbsent(record.getReadName(), name -> new BitSet());
      List<Integer> outline = LongReads.outline(record.getCigar());
      int length = outline.get(0) + outline.get(1) + outline.get(2);
      int hidden = record.getReadLength() == length ? 0 : outline.get(0);
      for (AlignmentBlock block :
          record.getMappingQuality() < quality
              ? List.<AlignmentBlock>of()
              : record.getAlignmentBlocks()) {
        int from = hidden + block.getReadStart() - 1;
        int first = record.getReadNegativeStrandFlag() ? length - from - block.getLength() : from;
        letters.set(first, first + block.getLength());
      }
    }
    return aligned;
  }

  static Stream<Arguments> realInputs() {
    return Stream.of(
        Arguments.of(
            Outside.K12,
            "/usr/share/doc/python3-nanoget/examples/nanotest/reads.fastq.gz",
            "map-ont",
            0.98),
        Arguments.of(
            RACON + "sample_reference.fasta.gz", RACON + "sample_reads.fastq.gz", "map-ont", 0.98),
        Arguments.of(Outside.K12, Outside.K12.replace("MG1655-K12", "DH1"), "asm20", 0.99),
        Arguments.of(
            Outside.K12, "/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz", "asm20", 0.99));
  }

  @ParameterizedTest
  @MethodSource("realInputs")
  void wePlaceAndCoverWhatMinimap2Does(String reference, String reads, String preset, double share)
      throws Exception {
    Outside.onlyInCi();
    Outside.programs("minimap2");
    Result.ofShell(
            folder,
            "minimap2 -t 2 -ax $1 \"$2\" \"$3\" >theirs.sam",
            preset,
            Outside.file(reference),
            Outside.file(reads))
        .ok();
    Map<String, BitSet> theirs = aligned(records("theirs.sam"), 30);
    Map<String, BitSet> ours = aligned(ours(reference, reads), 0);
    assertThat((double) ours.size()).isGreaterThanOrEqualTo(0.99 * theirs.size());
    long all = theirs.values().stream().mapToLong(BitSet::cardinality).sum();
    theirs.forEach((name, letters) -> letters.and(ours.getOrDefault(name, new BitSet())));
    assertThat((double) theirs.values().stream().mapToLong(BitSet::cardinality).sum() / all)
        .isGreaterThan(share);
  }

  @Test
  void anInversionAndAnOriginGiveSupplementaryRecords() throws IOException {
    assertThat(
            ours(Outside.shared("long/t-inv.fa"), Outside.shared("long/q-inv.fa")).stream()
                .map(
                    record ->
                        record.getReadName()
                            + " "
                            + record.getFlags()
                            + " "
                            + record.getStart() / 10))
        .containsExactly(
            "read1 16 237",
            "read1 2064 59",
            "read1 2048 216",
            "read2 0 236",
            "read2 2048 167",
            "read2 2064 216");
    List<SAMRecord> mitochondrion =
        ours(
            Outside.shared("long/hifi_moth_mito_ref.fa"),
            Outside.shared("long/hifi_moth_mito_reads.fa.gz"));
    assertThat(mitochondrion)
        .filteredOn(record -> !record.getSupplementaryAlignmentFlag())
        .map(SAMRecord::getReadName)
        .hasSizeGreaterThan(95);
    assertThat(mitochondrion)
        .filteredOn(record -> record.hasAttribute("SA") && record.getStart() < 100)
        .map(SAMRecord::getReadName)
        .hasSizeGreaterThan(30);
  }

  /**
   * The flanks lie in a segmental duplication, and stray anchors reach from one across the other.
   */
  @Test
  void anInsertionInADuplicationStaysInItsCopy() throws Exception {
    String genome =
        Result.ofShell(
                folder,
                "gzip -dc \"$1\" | sed 1d | tr -dc ACGTNacgtn",
                Outside.shared("human/chr1_3M.fa.gz"))
            .ok();
    int at = 1_646_882;
    Files.writeString(
        folder.resolve("ref.fa"),
        Texts.fasta(List.of(genome.substring(at - 100_000, at + 5000)), 70));
    Files.writeString(
        folder.resolve("read.fa"),
        genome.substring(at - 2500, at)
            + Texts.dna(new Random(1), 300)
            + genome.substring(at, at + 2500));
    assertThat(ours(folder.resolve("ref.fa"), folder.resolve("read.fa")))
        .map(record -> record.getStart() + " " + record.getAttribute("NM"))
        .containsExactly("97501 300");
  }

  @Test
  void simulatedReadsFindTheirPlacesInSatelliteDna() throws Exception {
    Outside.onlyInCi();
    Outside.programs("pbsim");
    List<String> starts =
        Result.ofShell(
                folder,
                "gzip -dc \"$3\" | tr -d N >$2; "
                    + PBSIM
                    + "; awk '$1 == \"s\" && n++ % 2 == 0 { print $(NF - 4) }' sim_0001.maf",
                1.5,
                "ref.fa",
                Outside.shared("human/hg002_chr13_mat_1-4M.fa.gz"))
            .ok()
            .lines()
            .toList();
    List<SAMRecord> right = new ArrayList<>();
    for (SAMRecord record : ours(folder.resolve("ref.fa"), folder.resolve("sim_0001.fastq"))) {
      int start =
          Integer.parseInt(
              starts.get(Integer.parseInt(record.getReadName().substring("S1_".length())) - 1));
      if (!record.getSupplementaryAlignmentFlag()
          && Math.abs(record.getUnclippedStart() - start) < 100) {
        right.add(record);
      } else if (!record.getSupplementaryAlignmentFlag()) {
        assertThat(record.getMappingQuality()).as(record.getReadName()).isLessThan(30);
      }
    }
    assertThat((double) right.size()).isGreaterThan(0.99 * starts.size());
  }

  @Test
  void snifflesFindsPlantedVariantsAsWellAsFromMinimap2() throws Exception {
    Outside.onlyInCi();
    Outside.programs("pbsim", "sniffles", "minimap2", "samtools");
    String genome =
        Result.ofShell(
                folder, "gzip -dc \"$1\" | sed -n 2,6000p | tr -dc ACGT", Outside.file(Outside.K12))
            .ok();
    StringBuilder sample = new StringBuilder();
    Map<Integer, String> planted = new TreeMap<>();
    int at = 0;
    for (int length : new int[] {50, 120, 500, 2500, 10_000}) {
      for (String kind : List.of("DEL", "INS", "INV")) {
        sample.append(genome, at, at + 20_000);
        at += 20_000;
        planted.put(at, kind);
        sample.append(
            switch (kind) {
              case "INS" -> Texts.dna(new Random(at), length);
              case "INV" -> Texts.reverseComplement(genome.substring(at, at + length));
              default -> "";
            });
        at += kind.equals("INS") ? 0 : length;
      }
    }
    Files.writeString(folder.resolve("ref.fa"), Texts.fasta(List.of(genome), 70));
    Files.writeString(
        folder.resolve("sample.fa"),
        Texts.fasta(List.of(sample + genome.substring(at, at + 20_000)), 70));
    Result.ofShell(
            folder,
            PBSIM
                + "; minimap2 -t 2 -ax map-ont ref.fa sim_0001.fastq | samtools sort --write-index"
                + " -o theirs.bam##idx##theirs.bam.bai",
            20,
            "sample.fa")
        .ok();
    Cli.run(
            "align --long % % --sort -o %",
            folder.resolve("ref.fa"), folder.resolve("sim_0001.fastq"), folder.resolve("ours.bam"))
        .quiet();
    Map<String, List<String>> found = new HashMap<>();
    for (String side : List.of("ours", "theirs")) {
      String calls =
          Result.ofShell(
                  folder,
                  "sniffles -t 1 -i $1.bam -v $1.vcf >/dev/null; grep -v '^#' $1.vcf | cut -f 2,3",
                  side)
              .ok();
      found.put(
          side,
          calls
              .lines()
              .map(call -> call.split("[\t.]"))
              .map(
                  call ->
                      planted.entrySet().stream()
                          .filter(
                              variant ->
                                  Math.abs(variant.getKey() - Integer.parseInt(call[0])) < 100
                                      && variant.getValue().equals(call[2]))
                          .map(Object::toString)
                          .findAny()
                          .orElse("false"))
              .toList());
    }

    assertThat(found.get("ours"))
        .doesNotContain("false")
        .hasSizeGreaterThanOrEqualTo(11)
        .containsAll(found.get("theirs").stream().filter(call -> !call.equals("false")).toList());
  }
}
