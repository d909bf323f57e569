package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamFileValidator;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.reference.FastaSequenceFile;
import htsjdk.samtools.util.BlockCompressedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.align.Aligner;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

class AlignCommandTest {
  private static final Random RANDOM = new Random(1);
  private static final String UNIQUE = Texts.dna(RANDOM, 2000);
  private static final String REPEAT = Texts.dna(RANDOM, 60);

  @TempDir Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    reference =
        Files.writeString(
            folder.resolve("ref.fa"),
            ">a\n"
                + UNIQUE.substring(0, 1000)
                + REPEAT
                + "\n>b\n"
                + REPEAT
                + UNIQUE.substring(1000)
                + REPEAT
                + "\n");
  }

  private static String fastq(String name, String letters) {
    return "@"
        + name
        + "\n"
        + letters
        + "\n+\n"
        + "I5".repeat(letters.length()).substring(0, letters.length())
        + "\n";
  }

  private static String pair(String name, String first, String second) {
    return fastq(name + "/1", first) + fastq(name + "/2", Texts.reverseComplement(second));
  }

  /**
   * A proper pair, coinciding mates, an unmapped mate, none mapped, a repeat, two contigs, a
   * rescue.
   */
  private static String pairs() {
    String noise = Texts.dna(new Random(2), 60);
    StringBuilder rough = new StringBuilder(UNIQUE.substring(500, 580));
    for (int at = 10; at < 80; at += 12) {
      rough.setCharAt(at, rough.charAt(at) == 'A' ? 'C' : 'A');
    }
    return pair(
            "proper",
            UNIQUE.substring(100, 160).toLowerCase(Locale.ROOT).replace('t', 'u'),
            UNIQUE.substring(300, 360))
        + pair("same", UNIQUE.substring(100, 160), UNIQUE.substring(100, 160))
        + pair("half", noise, UNIQUE.substring(300, 360))
        + pair("none", "ACGRX-T" + noise, noise)
        + pair("repeat", UNIQUE.substring(800, 860), REPEAT)
        + pair("split", UNIQUE.substring(0, 60), UNIQUE.substring(1500, 1560))
        + pair("rescued", UNIQUE.substring(300, 360), rough.toString());
  }

  private static List<String> records(Result result, int... columns) {
    return Result.columnsOf(result.ok().lines().filter(line -> !line.startsWith("@")), columns);
  }

  @Test
  void pairFields() {
    Result result = Cli.pipe(pairs(), "align % --interleaved", reference);
    assertThat(result.err()).isEmpty();
    assertThat(records(result, 0, 1, 2, 3, 4, 5, 6, 7, 8))
        .containsExactly(
            "proper 99 a 101 60 60M = 301 260", "proper 147 a 301 60 60M = 101 -260",
            "same 99 a 101 60 60M = 101 60", "same 147 a 101 60 60M = 101 -60",
            "half 101 a 301 0 * = 301 0", "half 153 a 301 60 60M = 301 0",
            "none 77 * 0 0 * * 0 0", "none 141 * 0 0 * * 0 0",
            "repeat 99 a 801 60 60M = 1001 260", "repeat 147 a 1001 37 60M = 801 -260",
            "split 97 a 1 60 60M b 561 0", "split 145 b 561 60 60M a 1 0",
            "rescued 99 a 301 60 60M = 501 280", "rescued 147 a 501 40 80M = 301 -280");
    assertThat(records(result, 9).get(0)).isEqualTo(UNIQUE.substring(100, 160));
    assertThat(records(result, 9).get(6)).startsWith("ACGRNN");
    assertThat(
            records(Cli.pipe(pairs(), "align % --interleaved --insert-size 260,2", reference), 1)
                .subList(0, 4))
        .containsExactly("99", "147", "97", "145");
  }

  @Test
  void secondaryRecordsLimitsAndEmptyReads() {
    String reads = fastq("r", REPEAT) + fastq("empty", "");
    assertThat(records(Cli.pipe(reads, "align % --placements all", reference), 0, 5))
        .containsExactly("r 60M", "r 60M", "r 60M", "empty *");
    assertThat(
            Cli.pipe(reads, "align % --placements all-best --max-hits 2", reference)
                .ok()
                .lines()
                .filter(line -> line.startsWith("r\t")))
        .hasSize(2)
        .allMatch(line -> line.contains("NH:i:2") && line.endsWith("XT:i:1"));
    assertThat(Cli.pipe(reads, "align % --placements all --max-hits 3", reference).ok())
        .doesNotContain("XT:i")
        .endsWith("empty\t4\t*\t0\t0\t*\t*\t0\t0\t*\t*\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.bam", "x.cram", "x.sam"})
  void everyFormatIsValidAndHoldsTheSameRecords(String name) throws IOException {

    String call = "align % --interleaved --placements all -R % ";
    String group = "@RG\\tID:g\\tSM:s\\tPL:ILLUMINA";
    List<String> text =
        Cli.pipe(pairs(), call, reference, group)
            .ok()
            .lines()
            .filter(line -> !line.startsWith("@"))
            .toList();
    Files.writeString(
        folder.resolve("ref.fa.fai"), "a\t1060\t3\t1060\t1061\nb\t1120\t1067\t1120\t1121\n");
    Path file = folder.resolve(name);
    SamReaderFactory factory =
        SamReaderFactory.makeDefault()
            .referenceSequence(reference)
            .validationStringency(ValidationStringency.STRICT);
    for (String sort : List.of("", "--sort")) {
      Cli.pipe(pairs(), call + sort + " -o %", reference, group, file).quiet();
      try (SamReader reader = factory.open(file)) {
        List<String> read =
            reader.iterator().stream().map(record -> record.getSAMString().strip()).toList();
        assertThat(sort.isEmpty() ? read : read.stream().sorted().toList())
            .isEqualTo(sort.isEmpty() ? text : text.stream().sorted().toList());
      }
      StringWriter report = new StringWriter();
      try (SamReader reader = factory.open(file)) {
        assertThat(
                new SamFileValidator(new PrintWriter(report), 10)
                    .validateSamFileVerbose(
                        reader, sort.isEmpty() ? null : new FastaSequenceFile(reference, true)))
            .as(report.toString())
            .isTrue();
      }
    }
    if (!name.endsWith("sam")) {
      try (SamReader reader = factory.open(file)) {
        assertThat(reader.queryOverlapping("b", 500, 600).stream().map(SAMRecord::getReadName))
            .containsExactly("split");
      }
    }
  }

  @Test
  void bamRecordsAreByteForByteThoseOfHtsjdk() throws IOException {
    String reads =
        ">odd\n"
            + Texts.reverseComplement(UNIQUE.substring(0, 61))
            + "\n>empty\n>codes\nACGTRYKMSWBDHVN\n";
    for (String input : List.of(reads, pairs())) {
      Path file = folder.resolve("x.bam");
      Cli.pipe(input, "align % - -o %", reference, file).ok();
      Aligner aligner =
          Aligner.builder().build(ReferenceIndex.of(Source.of(reference), Execution.defaults()));
      ByteArrayOutputStream expected = new ByteArrayOutputStream();
      BAMRecordCodec codec = new BAMRecordCodec(aligner.header());
      codec.setOutputStream(expected);
      aligner.align(Reads.single(Texts.source(input)), Execution.defaults(), codec::encode);
      try (InputStream in = new BlockCompressedInputStream(file.toFile())) {
        assertThat(in.readAllBytes()).endsWith(expected.toByteArray());
      }
    }
  }

  @Test
  void alignedBamIsReadAgainWithItsPairs() {
    Path bam = folder.resolve("x.bam");
    Cli.pipe(pairs(), "align % --interleaved -o %", reference, bam).quiet();
    assertThat(records(Cli.run("align % % --interleaved", reference, bam), 0, 1, 2, 3, 5, 9, 10))
        .isEqualTo(
            records(Cli.pipe(pairs(), "align % --interleaved", reference), 0, 1, 2, 3, 5, 9, 10));
    assertThat(Cli.run("align % %", reference, bam).err()).containsOnlyOnce("--interleaved");
  }

  @Test
  void matesInTheWrongOrderAreRefused() {
    String rest = "\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\n";
    Cli.pipe("p\t141" + rest + "p\t77" + rest, "align % --interleaved", reference)
        .fails(1, "marked 2 and 1");
    Cli.pipe(fastq("p/1", "ACGT").repeat(2), "align % --interleaved", reference)
        .fails(1, "marked 1 and 1");
  }

  @Test
  void aReadGroupIsNeverGuessed() {
    String call = "align % - -R %";
    Cli.pipe("", call, reference, "ID:a SM:b").fails(2, "tabs");
    Cli.pipe("", call, reference, "SM:b").fails(2, "needs an ID");
    assertThat(Cli.pipe("", call, reference, "ID:a\\tDS:M\u00FCller").quiet())
        .contains("@RG\tID:a\tDS:M");
  }

  @Test
  void threadsAndAStoredIndexChangeNothing() throws IOException {
    Path index = folder.resolve("ref.ssi");
    Cli.run("index % -o %", reference, index).quiet();
    String reads = pairs().repeat(1500);
    Path summary = folder.resolve("s.json");
    String expected =
        Cli.pipe(reads, "align % --interleaved -t 1", reference).ok().replaceFirst("@PG.*", "");
    assertThat(
            Cli.pipe(reads, "align % --interleaved -t 3 --summary %", index, summary)
                .ok()
                .replaceFirst("@PG.*", ""))
        .isEqualTo(expected);
    JSONObject counts = new JSONObject(Files.readString(summary)).getJSONObject("counts");
    assertThat(
            List.of(
                counts.get("reads"),
                counts.get("unmapped"),
                counts.get("local"),
                counts.query("/errorHistogram/6"),
                counts.query("/insertSizeHistogram/260")))
        .containsExactly(21_000, 4500, 1500, 1500, 3000);
  }

  @Test
  void whatSamCannotHoldIsRefusedByName() throws IOException {
    String reads = "data/lambda_1.fq";
    Cli.pipe(">x\nAC\n>x\nGT\n", "align - " + reads).fails(1, "record 2 ('x')", "same name");
    Cli.pipe(">=y\nAC\n", "align - " + reads).fails(1, "'=y'", "'='");
    Cli.pipe(">e\n", "align -q - " + reads).fails(1, "no sequence");
    assertThat(Cli.pipe(">e\n>x\nAC\n", "align - " + reads).err()).contains("'e'", "skipped");
    Cli.pipe(fastq("a@b", "ACGT"), "align %", reference).fails(1, "'a@b'");
    Cli.pipe(fastq("a", "ACGT"), "align % - " + reads, reference)
        .fails(1, "-, record 1 ('a') and " + reads + ", record 1", "out of step");
    Cli.pipe(fastq("a", "AC").repeat(3), "align --interleaved %", reference)
        .fails(1, "record 3", "no mate");
    Cli.pipe(
            fastq("a", "AC").repeat(2),
            "align % % -",
            reference,
            Files.writeString(folder.resolve("one.fq"), fastq("a", "AC")))
        .fails(1, "-, record 2", "one.fq ends first");
    Cli.run("align x y -R %", "@RG\\tSM:s").fails(2, "needs an ID");
    Cli.run("align x y -e 5").fails(2, "0.05");
  }

  @Test
  void aReadThatFitsAnywhereIsSaidToBeSkipped() {
    Result result = Cli.pipe(fastq("stub", "A"), "align %", Outside.file(Outside.K12));
    assertThat(result.ok()).endsWith("stub\t4\t*\t0\t0\t*\t*\t0\t0\tA\tI\tXT:i:1\n");
    assertThat(result.err()).contains("warning", "XT:i:1");
  }
}
