package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Our SAM, BAM and CRAM as samtools and Picard read them, and theirs as we do. */
class SamPeersTest {
  private static final Random RANDOM = new Random(1);
  private static final String[] TAGS = {
    "XA:A:q",
    "XB:B:c,-128,127",
    "ML:B:C,0,250",
    "XS:B:S,65535",
    "XF:B:f,1.5,-2",
    "XE:B:i",
    "XH:H:1AE3",
    "XI:i:4294967295",
    "XJ:i:-32769",
    "XK:i:200",
    "XZ:Z:two words",
    "XY:Z:",
    "Xf:f:0.25"
  };

  @TempDir static Path folder;
  private static final List<String> CONTIGS = new ArrayList<>();

  /** No reference is looked for anywhere but here. */
  private static String shell(String script) throws Exception {
    return Result.ofShell(folder, "set -e; export REF_PATH=$PWD/%s REF_CACHE=$PWD/%s; " + script)
        .ok();
  }

  @BeforeAll
  static void writeReference() throws Exception {
    Outside.programs("samtools");
    StringBuilder fasta = new StringBuilder();
    for (int length : new int[] {150_000, 3000, 900, 700}) {
      CONTIGS.add(Texts.random(RANDOM, "ACGT".repeat(40) + "NR", length));
      fasta.append(">c" + (CONTIGS.size() - 1) + "\n" + CONTIGS.get(CONTIGS.size() - 1) + "\n");
    }
    Files.writeString(folder.resolve("ref.fa"), fasta);
    shell("samtools faidx ref.fa");
  }

  /** Unmapped pairs with tags of all types; some are noise, empty, gapped or run into adapter. */
  private static String reads(int pairs) {
    StringBuilder sam =
        new StringBuilder("@RG\tID:a\tSM:s\tPL:ILLUMINA\n@RG\tID:b\tSM:s\tPL:ILLUMINA\n");
    for (int i = 0; i < pairs; i++) {
      String contig = CONTIGS.get(RANDOM.nextInt(20) < 17 ? 0 : 1 + RANDOM.nextInt(3));
      int insert = 30 + RANDOM.nextInt(300);
      int at = RANDOM.nextInt(contig.length() - insert);
      String piece = contig.substring(at, at + insert).replaceAll("[NR]", "A");
      for (int mate = 0; mate < 2; mate++) {
        StringBuilder read =
            new StringBuilder(mate == 0 ? piece : Texts.reverseComplement(piece))
                .append(Texts.dna(RANDOM, 80));
        switch (RANDOM.nextInt(12)) {
          case 0 -> read.insert(0, Texts.dna(RANDOM, 80));
          case 1 -> read.delete(20, 23);
          case 2 -> read.insert(20, "TT");
          case 3 -> read.setCharAt(9, "NYACGT".charAt(RANDOM.nextInt(6)));
          default -> {}
        }
        sam.append("r" + i + "\t" + (mate == 0 ? 77 : 141) + "\t*\t0\t0\t*\t*\t0\t0\t")
            .append(read.substring(0, 70) + "\t" + Texts.random(RANDOM, "#5AFI", 70));
        Arrays.stream(TAGS)
            .filter(tag -> RANDOM.nextInt(5) == 0)
            .forEach(tag -> sam.append("\t" + tag));
        sam.append("\tRG:Z:" + "ab".charAt(i % 2) + "\n");
      }
    }
    return sam.toString();
  }

  private static Path align(String reads, String options, String name) {
    Path out = folder.resolve(name);
    Cli.pipe(reads, "align % --interleaved -o % " + options, folder.resolve("ref.fa"), out).ok();
    return out;
  }

  private static List<String> records(String sam) {
    return sam.lines().filter(line -> !line.startsWith("@")).toList();
  }

  /** With the tags in order, and H as the array that htsjdk makes of it. */
  private static List<String> plain(String sam) {
    return records(sam.replace("XH:H:1AE3", "XH:B:c,26,-29")).stream()
        .map(line -> List.of(line.split("\t")))
        .map(
            fields -> fields.subList(0, 11) + "" + new TreeSet<>(fields.subList(11, fields.size())))
        .toList();
  }

  private static String copy(String name) {
    return Cli.run(
            "filter -p GGGGGGGGGGGGGGGGGGGGGGGG --invert --format sam % --reference %",
            folder.resolve(name), folder.resolve("ref.fa"))
        .quiet();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--sort --placements all"})
  void everyFormatHoldsTheSameRecords(String options) throws Exception {
    String odd = "\t4\t*\t0\t0\t*\t*\t0\t0\t";
    String reads =
        reads(6000)
            + ("empty" + odd + "*\t*\n")
            + ("1:".repeat(63) + "1" + odd + CONTIGS.get(0).substring(0, 70) + "\t*\n");
    String expected = Files.readString(align(reads, options, "x.sam"));
    align(reads, options, "x.bam");
    assertThat(records(shell("samtools view x.bam"))).isEqualTo(records(expected));
    for (String version : List.of("3.0", "3.1")) {
      align(reads, options + " --cram-version " + version, "x.cram");
      assertThat(records(shell("samtools view -T ref.fa x.cram"))).isEqualTo(records(expected));
      assertThat(plain(copy("x.cram"))).isEqualTo(plain(expected));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.bam", "x.cram"})
  void regionsAreThoseAfterSamtoolsIndex(String name) throws Exception {
    align(reads(1500), "--sort", name);
    StringBuilder regions = new StringBuilder("'*'");
    for (int contig = 0; contig < CONTIGS.size(); contig++) {
      int length = CONTIGS.get(contig).length();
      for (int at = 1;
          at <= length;
          at += at < 15 || at > length - 40 ? 1 : Math.min(length / 20, length - 39 - at)) {
        regions.append(" c" + contig + ":" + at + "-" + at);
      }
    }
    String query = "samtools view -T ref.fa " + name + " " + regions + " | cut -f1-4";
    assertThat(shell(query))
        .hasSizeGreaterThan(2000)
        .isEqualTo(shell("samtools index " + name + "; " + query));
  }

  @ParameterizedTest
  @ValueSource(strings = {"version=2.1", "version=3.0", "version=3.1", "embed_ref=1", "no_ref=1"})
  void samtoolsCramIsRead(String option) throws Exception {
    align(reads(300), "--sort", "y.bam");
    assertThat(
            plain(
                shell(
                    "samtools view -T ref.fa -O cram,"
                        + option
                        + " -o y.cram y.bam; samtools view -T ref.fa y.cram")))
        .hasSize(600)
        .isEqualTo(plain(copy("y.cram")));
  }

  @Test
  void aCigarOfOver65535OperationsSurvivesBam() throws Exception {
    String sam =
        "@SQ\tSN:c0\tLN:150000\nlong\t0\tc0\t5\t9\t2H"
            + "1M1I1M1D".repeat(20_000)
            + "1M\t*\t0\t0\t"
            + Texts.dna(RANDOM, 60_001)
            + "\t*\tML:B:C,250\n";
    Cli.pipe(sam, "filter -p A -o %", folder.resolve("long.bam")).quiet();
    assertThat(shell("samtools view --no-PG -h long.bam")).isEqualTo(sam);
    Files.writeString(folder.resolve("long.sam"), sam);
    shell("samtools view --no-PG -o theirs.bam long.sam");
    assertThat(copy("theirs.bam")).isEqualTo(sam);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.bam", "p.cram"})
  void picardFindsNoFault(String name) throws Exception {
    Outside.onlyInCi();
    Outside.programs("PicardCommandLine");
    // NM counts an ambiguity code against itself, and Picard takes no tag of 2^31 or more.
    align(reads(1500).replace("\tXI:i:4294967295", ""), "--sort -R sample1", name);
    assertThat(
            shell(
                "PicardCommandLine ValidateSamFile -R ref.fa --IGNORE INVALID_TAG_NM -I "
                    + name
                    + " 2>&1 || true"))
        .contains("No errors found");
  }
}
