package org.strandseek.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.fastq.FastqReader;
import htsjdk.samtools.reference.FastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.biojava.nbio.core.sequence.io.GenbankReaderHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

class TextFormatsTest {
  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a\nACGT\nAC\n>b\nGG\n",
        ">a\tb c\r\nACGT\r\nAC\r\n\r\n> b\r\nGG",
        "\n\n>a\rACGTAC\r>b x\rG\rG\r",
        "\u00EF\u00BB\u00BF>a\nACGTAC\n\u00EF\u00BB\u00BF>b\nGG\n\u001A",
        ";note\n>a\n;note > more\n  1 acgt\u00C2\u00A0AC 6\n>b\nGG \t\n",
        "@a\u00C2\u00A0x\nACGTAC \n+ \n@+IIII \n@b\nGG\n+\nII ",
        "@a\nACGTAC\n+\n@+IIII\n@b\nGG\n+b\n+@",
        "@a x\r\nACG\r\nTAC\r\n+a x\r\n@II\r\n+II\r\n\r\n@b\r\nGG\r\n+\r\nII\r\n\r\n",
        "@HD\tVN:1.6\n"
            + "a\t16\tc\t1\t0\t6M\t*\t0\t0\tGTACGT\t*\n"
            + "a\t256\tc\t9\t0\t1M\t*\t0\t0\tA\t*\n"
            + "b\t4\t*\t0\t0\t*\t*\t0\t0\tGG\tII\n",
        "a\t4\t*\t0\t0\t*\t*\t0\t0\tACGTAC\t*\nb\t4\t*\t0\t0\t*\t*\t0\t0\tGG\t*",
        "LOCUS       a 6 bp DNA circular\n"
            + "ORIGIN\n"
            + "        1 acgtac\n"
            + "//\n"
            + "LOCUS       x 2 bp\n"
            + "VERSION     b\n"
            + "FEATURES\n"
            + " odd\n"
            + "ORIGIN\n"
            + " 1 gg\n"
            + "//\n"
      })
  void ordinarySpellings(String content) throws IOException {
    assertThat(reading.records(content))
        .map(record -> record.toUpperCase(Locale.ROOT))
        .containsExactly("A=ACGTAC", "B=GG");
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
  void encodings(String charset) throws IOException {
    assertThat(reading.records(">caf\u00E9\r\nACGT\r\n".getBytes(charset)))
        .containsExactly("caf\u00E9=ACGT");
  }

  @Test
  void namesAndEmptyThings() throws IOException {
    assertThat(reading.records(">sp|P1|\n>HLA-B*07:02\nA-*\n>\nC\n> \n"))
        .containsExactly("sp|P1|=", "HLA-B*07:02=A-*", "unnamed_3=C", "unnamed_4=");
    assertThat(reading.records("ORIGIN\n 1 acgt acgt\n 9 nn\n//\n"))
        .containsExactly("unnamed_1=acgtacgtnn");
    assertThat(reading.records("@a\n\n+\n\n@b\nA\n+\nI\n@c\n\n+\n"))
        .containsExactly("a=", "b=A", "c=");
    assertThat(reading.records("")).isEmpty();
    assertThat(reading.records(" \r\n")).isEmpty();
  }

  @Test
  void linesOfEveryWidthWithThingsHiddenInThem() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int width = 1 + random.nextInt(90);
      String end = round % 3 == 0 ? "\r\n" : "\n";
      StringBuilder content = new StringBuilder(">first" + end);
      List<String> expected = new ArrayList<>(List.of("first="));
      for (int line = 0; line < 60; line++) {
        // Odd lines keep the usual width, so that only their content gives them away.
        String text =
            Texts.mutate(random, "7 -\n", Texts.dna(random, width), random.nextInt(15) / 14, false);
        if (random.nextInt(25) == 0) {
          text = ">" + "h".repeat(width);
          text = text.substring(0, Math.max(2, width));
          expected.add(text.substring(1) + "=");
        } else {
          expected.add(expected.remove(expected.size() - 1) + text.replaceAll("[7 \n]", ""));
        }
        content.append(text).append(end);
      }
      assertThat(reading.records(content.toString())).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">a/ACGT/ACGT/ACGT/AC>b/GG|line 5: '>' in the middle",
        ">a/AC/>p/MKVLEFQPIL|record 2 ('p'), position 4: 'L' is not a letter of DNA; this looks"
            + " like protein",
        ">a/AC#T|line 2: '#'",
        "@a/ACGT|cut short",
        "@a/ACGT/+/II|4 letters but 2 qualities",
        "@a/ACGT/+/II/@bbb/A/+/I|line 4: FASTQ record 'a' has 4 letters but 2 qualities",
        "@a/AC/+/III|2 letters but 3 qualities",
        "@a/AC GT/+/IIIII|a blank in its sequence",
        "@a/AC/+b/II|another text",
        "@a/AC/@b/AC/+/II|no '+' line",
        "@a/AC/+/II/>b/AC|line 5: expected '@'",
        "LOCUS  a 4 bp/ORIGIN/ 1 ac|cut short",
        "LOCUS  a 4 bp/FEATURES|cut short",
        "<!DOCTYPE html><html>|HTML page",
        "PK\3\4....|Word"
      })
  void brokenFilesAreRefusedWithTheirCause(String content, String message) {
    reading.refuses(content.replace('/', '\n'), message);
  }

  @Test
  void otherBrokenFilesAreRefused() {
    reading.refuses("x\0\1\2\3", "binary data");
    reading.refuses("@HD\tVN:1.6\na\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tII", "line 2");
    reading.refuses("@HD\tVN:1.6\na\t4\t*\t0", "line 2");
    reading.refuses(">" + "h".repeat(ByteInput.LONGEST_LINE + 1), "line 1", "limit");
  }

  private static List<Path> list(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Outside.shared(folder))) {
      List<Path> all = files.sorted().toList();
      assertThat(all).hasSizeGreaterThan(20);
      return all;
    }
  }

  @Test
  void fastqConformance() throws IOException {
    for (Path file : list("fastq/invalid")) {
      reading.refuses(Files.readAllBytes(file), "line ");
    }
    int crossChecked = 0;
    for (Path file : list("fastq/valid")) {
      List<String> ours = reading.records(Files.readAllBytes(file));
      assertThat(ours).as(file.toString()).isNotEmpty();
      List<String> theirs = new ArrayList<>();
      try (FastqReader reader = new FastqReader(file.toFile())) {
        reader.forEach(
            read -> theirs.add(read.getReadName().split("\\s")[0] + "=" + read.getReadString()));
      } catch (htsjdk.samtools.SAMException refusedByHtsjdk) {
        continue;
      }
      assertThat(ours).as(file.toString()).isEqualTo(theirs);
      crossChecked++;
    }
    assertThat(crossChecked).isGreaterThan(30);
  }

  @Test
  void oddFastaGivesTheNamesAndLengthsOfItsIndex() throws IOException {
    List<String> expected =
        Result.columnsOf(
            Files.readAllLines(Outside.shared("fasta/faidx.fa.expected.fai")).stream(), 0, 1);
    assertThat(reading.records(Outside.shared("fasta/faidx.fa")))
        .map(record -> record.split("=", -1))
        .map(parts -> parts[0].replaceAll("unnamed_\\d+", "") + " " + parts[1].length())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fasta/crlf.fasta",
        "fasta/sequence.fa",
        "mito/MT-human.fa",
        "human/hg38_chr2_1-2333275.fa.gz"
      })
  void fastaAgreesWithHtsjdk(String name) throws IOException {
    List<String> theirs = new ArrayList<>();
    try (FastaSequenceFile file = new FastaSequenceFile(Outside.shared(name), true)) {
      for (ReferenceSequence record = file.nextSequence();
          record != null;
          record = file.nextSequence()) {
        theirs.add(record.getName() + "=" + record.getBaseString());
      }
    }
    assertThat(reading.records(Outside.shared(name))).isNotEmpty().isEqualTo(theirs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"genbank/NC_005816.gb", "genbank/cor6_6.gb"})
  void genbankAgreesWithBioJava(String name) throws Exception {
    List<String> theirs =
        GenbankReaderHelper.readGenbankDNASequence(Outside.shared(name).toFile()).values().stream()
            .map(
                record ->
                    record.getAccession().getID()
                        + "."
                        + record.getAccession().getVersion()
                        + "="
                        + record.getSequenceAsString().toUpperCase(Locale.ROOT))
            .toList();
    assertThat(reading.records(Outside.shared(name))).isNotEmpty().isEqualTo(theirs);
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void genbankWarnsOfMissingSequence() throws IOException {
    assertThat(reading.records(Outside.shared("genbank/NT_019265.gb")))
        .containsExactly("NT_019265.6=");
    assertThat(reading.records("LOCUS  a 9 bp\nORIGIN\n 1 acry\n//\n")).containsExactly("a=ACRY");
    assertThat(reading.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("no sequence"),
            second -> assertThat(second).contains("says 9"));
  }
}
