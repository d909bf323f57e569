package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Texts;

/** The commands compare and distance. */
class CompareCommandTest {
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void compareColumnsAndFormats() throws IOException {
    assertThat(Cli.run("compare --literal --alphabet text --sequence banana cabana").quiet())
        .isEqualTo(
            "seqA\tstartA\tendA\tseqB\tstartB\tendB\tstrand\tlength\tsequence\n"
                + "A\t1\t4\tB\t3\t6\t+\t4\tbana\n");
    Path a = file("a.fa", ">x\nccGATTACA\n>y\nNNNN\n");
    Path b = file("b.fa", ">u\nTGTAATCT\n>v\nNNNN\n");
    assertThat(
            Cli.run("compare % % --pairs zip --sequence", a, b).columns(0, 1, 2, 3, 4, 5, 6, 7, 8))
        .containsExactly("x 3 9 u 1 7 - 7 GATTACA", "y * * v * * * 0 *");
    assertThat(Cli.run("compare % % --format paf", a, b).quiet())
        .isEqualTo("x\t9\t2\t9\t-\tu\t8\t0\t7\t7\t7\t255\tNM:i:0\tcg:Z:7M\n");
    assertThat(Cli.run("compare % % --strand plus --ties", a, b).columns(1, 4))
        .containsExactly("4 5", "6 3");
    assertThat(Cli.run("compare --literal AAA CCC").columns(0)).isEmpty();
    Cli.run("compare % data/lambda.fa --pairs zip", a).fails(1, "has 2 records", "has 1");
    Cli.run("compare x y --unique").fails(2, "--min-length");
    Cli.run("compare x y --plot p.pdf").fails(2, ".svg or .png");
  }

  @Test
  void plotsStaySmallAndKeepNamesAsText() throws Exception {
    Path a = file("a.fa", "><b>&\"\n" + Texts.dna(new Random(1), 9000) + "\n");
    Path svg = folder.resolve("p.svg");
    assertThat(Cli.run("compare % % -l 3 --plot %", a, a, svg).ok().lines().count())
        .isGreaterThan(1_000_000);
    assertThat(Files.size(svg)).isLessThan(600_000);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<b>&\"", "8 kb", "longest, 9,000 bp");
  }

  @Test
  void aPngShowsBothStrands() throws IOException {
    Outside.programs("fc-list");
    String half = Texts.dna(new Random(1), 500);
    Path png = folder.resolve("p.png");
    Cli.run("compare --literal % % --plot %", half, half + Texts.reverseComplement(half), png)
        .quiet();
    var image = ImageIO.read(png.toFile());
    assertThat(
            IntStream.range(150, image.getHeight())
                .map(y -> image.getRGB(500, y) & 0xFFFFFF)
                .filter(rgb -> rgb == 0x0072B2 || rgb == 0xD55E00)
                .distinct())
        .containsExactly(0xD55E00, 0x0072B2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|GAT|--cigar|3 0.000000 3D 1 3",
        "''|''|--cigar|0 1.000000 * * *",
        "gauNRx|GATNYX|--cigar|1 0.833333 4=1X1= 1 6",
        "GATTACA|CCGATTTCACC|--mode infix|1 0.857143 * 3 9",
        "GATTACA|GATTACCCC|--mode prefix --cigar|1 0.857143 6=1I 1 6",
        "GATTACA|TTTTTTT|-k 4|>4 * * * *",
        "GAT|GCT|--no-substitutions|2 0.333333 * 1 3",
        "GAT|CGCCACCT|--deletion-cost 0|0 1.000000 * 1 8",
        "GATTACA|GACA|--gap-open 2 --gap-extend 0.25|2.5 0.642857 * 1 4",
        "Kitten|sitting|--alphabet text|3 0.571429 * 1 7"
      })
  void distanceColumns(String a, String b, String options, String row) {
    assertThat(Cli.run("distance --literal % % " + options, a, b).columns(2, 3, 4, 5, 6))
        .containsExactly(row);
  }

  @Test
  void oneFileMatrixAndPretty() throws IOException {
    String records = ">a\nACGT\n>b\nACT\n>c\nTTTT\n";
    assertThat(Cli.pipe(records, "distance").columns(0, 1, 2))
        .containsExactly("a b 1", "a c 3", "b c 3");
    assertThat(Cli.pipe(records, "distance --format matrix").quiet())
        .isEqualTo("seqA\ta\tb\tc\na\t0\t1\t3\nb\t1\t0\t3\nc\t3\t3\t0\n");
    assertThat(Cli.run("distance --literal GATCACA GATACG --format pretty").quiet())
        .isEqualTo(
            "A: A   B: B   distance 2   identity 0.714286\n\n"
                + "A 1 GATCACA 7\n"
                + "    ||| ||x\n"
                + "B 1 GAT-ACG 6\n\n");
    Path matrix = file("m.txt", "# ours\n   A  C\nA  2 -1.5\nC -1  3\n");
    assertThat(Cli.run("distance --literal AAC ACC --matrix %", matrix).quiet())
        .startsWith("seqA\tseqB\tscore\t")
        .contains("\t3.5\t0.666667\t");
    Cli.run("distance --literal AGC ACC --matrix %", matrix)
        .fails(1, "position 2", "no score for 'G'");
    Cli.run("distance --literal A C --matrix %", file("bad.txt", " A C\nA 1\n")).fails(1, "line 2");
  }

  @Test
  void anAsymmetricMatrixGivesBothOrders() throws IOException {
    Path matrix = file("m.txt", "  A C\nA 2 -1\nC -3 2\n");
    assertThat(Cli.pipe(">a\nA\n>c\nC\n", "distance --matrix %", matrix).columns(0, 1, 2))
        .containsExactly("a a 2", "a c -1", "c a -3", "c c 2");
    Cli.run("distance --literal A C --strand both --matrix %", matrix)
        .fails(1, "no score for 'T'", "minus strand");
  }

  @Test
  void theStrandIsALastColumn() {
    assertThat(
            Cli.run("distance --literal GATTACA CCCTGTATCC --strand both --mode infix --cigar")
                .quiet())
        .isEqualTo(
            "seqA\tseqB\tdistance\tidentity\tcigar\tstartB\tendB\tstrand\n"
                + "A\tB\t1\t0.857143\t3=1I3=\t4\t9\t-\n");
    assertThat(Cli.run("distance --literal GAATTC GAATTC --strand both").columns(2, 7))
        .containsExactly("0 +");
    assertThat(Cli.run("distance --literal AAAA CCCC --strand both -k 1").columns(2, 7))
        .containsExactly(">1 *");
    Cli.run("distance --literal MK MK --alphabet protein --strand minus").fails(2, "only DNA");
  }

  @Test
  void aLocalAlignmentSaysWhichPartOfAItHas() {
    String call = "distance --literal CCTGTAATCGGG AAGATTACATT --mode local --strand both ";
    assertThat(Cli.run(call + "--cigar").quiet())
        .isEqualTo(
            "seqA\tseqB\tscore\tidentity\tcigar\tstartB\tendB\tstartA\tendA\tstrand\n"
                + "A\tB\t35\t1.000000\t7=\t3\t9\t3\t9\t-\n");
    assertThat(Cli.run(call + "--format pretty").quiet())
        .isEqualTo(
            "A: A   B: B   score 35   identity 1.000000   strand -\n\n"
                + "A  9 GATTACA 3\n"
                + "     |||||||\n"
                + "B  3 GATTACA 9\n\n");
    assertThat(Cli.run("distance --literal AAA CCC --mode local").columns(2, 3, 5, 7))
        .containsExactly("0 0.000000 * *");
    Cli.run(call + "--substitution-cost 2").fails(2, "--mode local", "--substitution-cost");
    Cli.run(call + "--alphabet text").fails(2, "--matrix");
  }

  @Test
  void mistakesAreNamed() {
    Cli.run("distance --literal AAAA CCCC --substitution-cost 0.0004").fails(2, "three decimals");
    Cli.run("distance --literal AAAA CCCC --gap-open -10").fails(2, "from 0");
    Cli.run("distance --literal AC AG --matrix BLOSUM80").fails(1, "BLOSUM62");
    Cli.run("compare GATTACA TGTAATC").fails(1, "--literal");
    assertThat(Cli.run("distance data/lambda.fa").err()).contains("one record");
  }

  @Test
  void infixPositionsCountWithinEachRecord() throws IOException {
    Path a = Files.writeString(folder.resolve("a.fa"), ">a\nGAGGAG\n");
    Path b = Files.writeString(folder.resolve("b.fa"), ">none\nCCCCTTTT\n>late\nCCCGAGTGAGCC\n");
    assertThat(Cli.run("distance --mode infix % %", a, b).columns(1, 2))
        .containsExactly("none 6", "late 1");
    assertThat(Cli.run("distance --mode infix % %", a, b).columns(5, 6)).endsWith("4 10");
  }
}
