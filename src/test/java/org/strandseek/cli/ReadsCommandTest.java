package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** What align and filter make of the files that reads come in. */
class ReadsCommandTest {
  private static final String GENOME = Texts.dna(new Random(1), 5000);
  private static final String FIRST = GENOME.substring(100, 140);
  private static final String SECOND = Texts.reverseComplement(GENOME.substring(300, 340));
  private static final String QUALITIES = "ABCDEFGHI5".repeat(4);

  @TempDir Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    reference = write("ref.fa", ">c\n" + GENOME + "\n");
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static String fastq(String title, String letters) {
    return "@" + title + "\n" + letters + "\n+\n" + QUALITIES + "\n";
  }

  private static String pair(String first, String second) {
    return fastq(first, FIRST) + fastq(second, SECOND);
  }

  private static String sam(String name, int flag, String cigar, String letters, String tags) {
    String place = cigar.equals("*") ? "*\t0\t0" : "old\t9\t60";
    return String.join("\t", name, "" + flag, place, cigar, "*\t0\t0", letters, QUALITIES, tags)
        + "\n";
  }

  private static List<String> records(Result result, int... columns) {
    return Result.columnsOf(result.ok().lines().filter(line -> !line.startsWith("@")), columns);
  }

  /** Each record's tags after the aligner's last. */
  private static List<String> ownTags(Result result) {
    return result
        .ok()
        .lines()
        .filter(line -> !line.startsWith("@"))
        .map(line -> line.replaceFirst(".*?\tAS:i:\\d+\t?", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "r/1,r/2,r",
    "SRR1.1.1,SRR1.1.2,SRR1.1",
    "SRR1.1,SRR1.1,SRR1.1",
    "r_1,r_2,r",
    "r/1,r/3,r",
    "r#0/1;1,r#0/2;1,r#0;1"
  })
  void matesGetOneName(String first, String second, String name) throws IOException {
    Path one = write("1.fq", fastq(first, FIRST));
    Path two = write("2.fq", fastq(second, SECOND));
    for (Result result :
        List.of(
            Cli.run("align % % %", reference, one, two),
            Cli.pipe(pair(first, second), "align % --interleaved", reference))) {
      assertThat(records(result, 0, 1)).containsExactly(name + " 99", name + " 147");
      assertThat(result.err()).isEmpty();
    }
    assertThat(Cli.run("filter -p % --paired % %", FIRST, one, two).quiet())
        .isEqualTo(pair(first, second));
  }

  @ParameterizedTest
  @CsvSource({"r1,r2", "r.2,r.3", "r.1,r_2", "r_1x,r_2x", "r.11,r.12", "r/1;a,r/2;b"})
  void otherNamesNeedTheOption(String first, String second) throws IOException {
    Path one = write("1.fq", fastq(first, FIRST));
    Path two = write("2.fq", fastq(second, SECOND));
    Cli.run("align % % %", reference, one, two).fails(1, "--no-name-check");
    Cli.pipe(pair(first, second), "align % --interleaved", reference).fails(1, "--no-name-check");
    assertThat(records(Cli.run("align % % % --no-name-check", reference, one, two), 0, 1))
        .containsExactly(first + " 99", first + " 147");
    assertThat(
            Cli.pipe(pair(first, second), "filter -p % --interleaved --no-name-check", FIRST)
                .quiet())
        .isEqualTo(pair(first, second));
  }

  @Test
  void singletonsStandAmongPairs() {
    StringBuilder reads = new StringBuilder();
    StringBuilder both = new StringBuilder();
    List<String> expected = new ArrayList<>();
    Random random = new Random(2);
    for (int i = 0; i < 9000; i++) {
      String name = i + "x";
      int kind = random.nextInt(4);
      String text =
          switch (kind) {
            case 0 -> fastq(name, FIRST);
            case 1 -> fastq(name, SECOND);
            case 2 -> pair(name + "/1", name + "/2");
            default -> fastq(name, FIRST) + fastq(name, FIRST);
          };
      reads.append(text);
      both.append(kind == 0 || kind == 3 ? text : "");
      for (int flag : new int[][] {{0}, {16}, {99, 147}, {65, 129}}[kind]) {
        expected.add(name + " " + flag);
      }
    }
    Result aligned =
        Cli.pipe(reads.toString(), "align % --interleaved --orientation fr", reference);
    assertThat(records(aligned, 0, 1)).isEqualTo(expected);
    assertThat(aligned.err()).isEmpty();
    assertThat(Cli.pipe(reads.toString(), "filter -p % --interleaved --both", FIRST).quiet())
        .isEqualTo(both.toString());
    Cli.pipe(
            reads.toString(),
            "filter -p % --interleaved --output2 %",
            FIRST,
            folder.resolve("2.fq"))
        .fails(1, "no mate", "out of step");
  }

  @Test
  void readsThatOnlyLookLikeSingletonsAreRefused() {
    String call = "align % --interleaved -q";
    String sorted = pair("p/1", "p/2") + pair("a/1", "b/1") + pair("a/2", "b/2");
    Cli.pipe(sorted, call, reference).fails(1, "record 5", "samtools collate");
    Cli.pipe(pair("SRR1.1", "SRR1.2") + fastq("SRR1.3", FIRST), call, reference)
        .fails(1, "'SRR1.3'", "do not show");
    assertThat(
            Cli.pipe(pair("p/1", "p/2") + pair("a/1", "b/2"), "align % --interleaved", reference)
                .err())
        .containsOnlyOnce("warning")
        .contains("'a/1'");
  }

  @Test
  void lanesTakeOneGroupForAllOrOneEach() throws IOException {
    Path one = write("1.fq", fastq("r", FIRST));
    Path two = write("2.fq", fastq("r", SECOND));
    String call = "align % % % % % ";
    Object[] files = {reference, one, two, one, two};
    Result each = Cli.run(call + "-R a -R b", files);
    assertThat(records(each, 1, 13))
        .containsExactly("99 RG:Z:a", "147 RG:Z:a", "99 RG:Z:b", "147 RG:Z:b");
    assertThat(each.out()).contains("@RG\tID:a\tSM:a\tPL:OTHER\n@RG\tID:b\t");
    assertThat(Cli.run(call + "-R a", files).quiet()).containsOnlyOnce("@RG");
    assertThat(records(Cli.run(call + "--single", files), 1)).containsExactly("0", "16", "0", "16");
    Cli.run(call + "-R a -R b -R c", files).fails(2, "3 times for 2 lanes");
    Cli.run(call + "-R ID:a\\tSM:x -R ID:a\\tSM:y", files).fails(1, "'a'", "differs");
    Cli.run("align % % % %", reference, one, two, one).fails(2, "two by two");
  }

  @Test
  void samKeepsItsGroupsTagsAndFailedChecks() throws IOException {
    String own =
        "RX:Z:AC GT\tRG:Z:x\tXT:i:31\tts:i:9\tMM:Z:C+m?,0;\tML:B:C,250\tXH:H:1AE3\tqs:f:9.5";
    Path first = write("a.sam", "@RG\tID:x\tSM:s\n" + sam("r", 516, "*", SECOND, "NM:i:7\t" + own));
    String second = "@RG\tID:y\tSM:s\n" + sam("q", 4, "*", FIRST, "RG:Z:y");
    for (Result result :
        List.of(
            Cli.run("align % --single % %", reference, first, write("b.sam", second)),
            Cli.pipe(second, "align % --single % -", reference, first))) {
      assertThat(result.quiet())
          .contains("@RG\tID:x\tSM:s\n@RG\tID:y\tSM:s\n")
          .doesNotContain("NM:i:7");
      assertThat(records(result, 1)).containsExactly("528", "0");
      assertThat(ownTags(result)).containsExactly(own, "RG:Z:y");
    }
    Result replaced = Cli.run("align % % -R new", reference, first);
    assertThat(replaced.ok()).containsOnlyOnce("RG:Z:").contains("RG:Z:new").doesNotContain("ID:x");
    assertThat(replaced.err()).containsOnlyOnce("read group 'x'");
  }

  @Test
  void anOldAlignmentsTagsGoAndTheReadsOwnFollowItsStrand() {
    String stale = "SA:Z:old,1,+,40M,0,0;\tXS:i:9\tMQ:i:3\tPG:Z:bwa\tXA:Z:old,+1,40M,0;\t";
    String reads =
        sam("turned", 16, "40M", SECOND, stale + "OQ:Z:ABC\tE2:Z:AAC\tXM:Z:UMI")
            + sam(
                "kept",
                16,
                "40M",
                Texts.reverseComplement(SECOND),
                "OQ:Z:ABC\tMM:Z:C+m,0;\tMN:i:40")
            + sam("cut", 0, "5H40M", FIRST, "MM:Z:C+m,0;\tML:B:C,9\tRX:Z:A");
    Result result = Cli.pipe(reads, "align %", reference);
    assertThat(records(result, 1)).containsExactly("0", "16", "0");
    assertThat(ownTags(result))
        .containsExactly(
            "OQ:Z:CBA\tE2:Z:GTT\tXM:Z:UMI", "OQ:Z:ABC\tMM:Z:C+m,0;\tMN:i:40", "RX:Z:A");
    assertThat(result.err()).contains("'cut'", "MM and ML");
    Cli.pipe(sam("r", 4, "*", FIRST, "RX:i:one"), "align %", reference)
        .fails(1, "line 1", "'RX:i:one'");
  }

  @Test
  void commentsGiveOnlyWellFormedTags() {
    String reads =
        fastq("a 1:N:0:ACGT BX:Z:AC-1 length=40 XN:i:x NM:i:9 BX:Z:again ML:B:C,300", FIRST)
            + fastq("b\tCO:Z:two words\tRX:Z:TT BC:Z:G\tML:B:C,1,2", FIRST);
    assertThat(ownTags(Cli.pipe(reads, "align % --comment-tags", reference)))
        .containsExactly("BX:Z:AC-1", "CO:Z:two words\tRX:Z:TT\tBC:Z:G\tML:B:C,1,2");
    assertThat(ownTags(Cli.pipe(reads, "align %", reference))).containsExactly("", "");
    String huge = "ML:B:C" + ",250".repeat(400_000);
    assertThat(ownTags(Cli.pipe(fastq("a " + huge, FIRST), "align % --comment-tags", reference)))
        .containsExactly(huge);
    assertThat(Cli.pipe(fastq("a RG:Z:x", FIRST), "align % --comment-tags", reference).err())
        .contains("no @RG line");
  }

  @Test
  void phred64IsNoticedAndConverted() {
    String old = "@r\n" + FIRST + "\n+\n" + "hB;@".repeat(10) + "\n";
    for (int copies : new int[] {1, 5000}) {
      assertThat(Cli.pipe(old.repeat(copies), "align %", reference).err())
          .containsOnlyOnce("--phred64");
    }
    Result converted = Cli.pipe(old, "align % --phred64", reference);
    assertThat(records(converted, 10)).containsExactly("I#!!".repeat(10));
    assertThat(converted.err()).isEmpty();
    for (String modern : List.of("I", "~")) {
      Cli.pipe("@r\n" + FIRST + "\n+\n" + modern.repeat(40) + "\n", "align %", reference).quiet();
    }
    Cli.pipe(fastq("r", FIRST), "align % --phred64", reference).fails(1, "'r'", "'5'");
  }

  @Test
  void filterKeepsSamWholeOrSaysWhatFastqLoses() throws IOException {
    String header = "@HD\tVN:1.6\n@SQ\tSN:old\tLN:99\n@CO\tkept\n";
    String hit =
        sam("p", 65, "40M", FIRST, "ML:B:C,250")
            + sam("p", 2113, "40M", SECOND, "NM:i:0")
            + sam("p", 129, "40M", SECOND, "MM:Z:C+m,0;")
            + sam("p", 321, "40M", SECOND, "NM:i:0");
    String rest = sam("q", 77, "*", SECOND, "NM:i:0") + sam("q", 141, "*", SECOND, "NM:i:0");
    String stray = sam("far", 2048, "40M", SECOND, "NM:i:0");
    Path in = write("in.sam", header + hit + stray + rest);
    Path with = folder.resolve("with.bam");
    Path without = folder.resolve("without.bam");
    Cli.run("filter -p % --interleaved % -o % --unmatched %", FIRST, in, with, without).quiet();
    String copy = "filter -p GGGGGGGGGGGG --invert --format sam ";
    assertThat(Cli.run(copy + "%", with).quiet()).isEqualTo(header + hit);
    assertThat(Cli.run(copy + "% %", with, without).quiet()).isEqualTo(header + hit + stray + rest);
    assertThat(records(Cli.run("filter -p % --format sam %", FIRST, in), 1))
        .containsExactly("65", "2113");
    assertThat(Cli.pipe(header, copy).quiet()).isEqualTo(header);

    Result fastq = Cli.run("filter -p % --interleaved %", FIRST, with);
    assertThat(fastq.ok()).isEqualTo(pair("p/1", "p/2"));
    assertThat(fastq.err()).containsOnlyOnce("warning").contains("(ML)", ".bam");
    assertThat(Cli.run("filter -p % %", SECOND, without).quiet()).startsWith("@q/1\n");
    assertThat(Cli.pipe(sam("r", 4, "*", FIRST, "RX:i:one"), "filter -q -p A").quiet())
        .isEqualTo(fastq("r", FIRST));

    Cli.pipe("@SQ\tSN:other\tLN:9\n", copy + "% -", in).fails(1, "other contigs");
    Cli.pipe(hit, "filter -p A -o %", with).fails(1, "line 1", "@SQ line for 'old'");
    Cli.run("filter -p A % -o % --unmatched %", in, with, folder.resolve("x.fq"))
        .fails(2, "share one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.sam", "x.bam", "x.cram"})
  void contigsMayBeNamedAsInfluenzasAre(String name) throws IOException {
    Path flu = write("flu.fa", ">A/duck/1(H5N8),x\n" + GENOME + "\n");
    Path out = folder.resolve(name);
    Cli.pipe(pair("p", "p"), "align % --interleaved --sort -o %", flu, out).ok();
    assertThat(records(Cli.run("filter -p A --format sam --reference % %", flu, out), 2, 3))
        .containsExactly("A/duck/1(H5N8),x 101", "A/duck/1(H5N8),x 301");
  }

  @Test
  void cramIsReadWithTheSequencesItWasWrittenAgainst() throws IOException {
    Path cram = folder.resolve("x.cram");
    Cli.pipe(pair("p", "p"), "align % --interleaved -o %", reference, cram).quiet();
    assertThat(Files.readAllBytes(cram)).startsWith('C', 'R', 'A', 'M', 3, 0);
    Path renamed = write("renamed.fa", ">x\nACGT\n>chr\n" + GENOME.toLowerCase(Locale.ROOT) + "\n");
    Path other = write("other.fa", ">c\n" + GENOME.substring(1) + "A\n");
    Path index = folder.resolve("ref.ssi");
    Cli.run("index % -o %", reference, index).quiet();
    for (Path sequences : List.of(renamed, index)) {
      assertThat(Cli.run("filter -p A % --reference %", cram, sequences).quiet())
          .isEqualTo(pair("p/1", "p/2"));
    }
    assertThat(records(Cli.run("align % % --interleaved", renamed, cram), 2, 3))
        .containsExactly("chr 101", "chr 301");
    assertThat(records(Cli.run("align % % --interleaved --reference %", other, cram, reference), 3))
        .containsExactly("100", "300");
    Cli.run("find -p ACGT %", cram).fails(1, "'c'", "--reference");
    Cli.run("find -p ACGT % --reference %", cram, other).fails(1, "other.fa lacks");
    Cli.run("align % % --interleaved", other, cram).fails(1, "--reference");
    byte[] whole = Files.readAllBytes(cram);
    for (int length = 5; length < whole.length; length += length < whole.length - 60 ? 37 : 1) {
      Files.write(cram, Arrays.copyOf(whole, length));
      Cli.run("find -c -p ACGT % --reference %", cram, reference).fails(1, "x.cram", "cut short");
    }
    Cli.run("align x y --cram-version 3.1").fails(2, ".cram");
    Cli.run("align x y --format cram --cram-version 4").fails(2, "3.0 or 3.1");
  }
}
