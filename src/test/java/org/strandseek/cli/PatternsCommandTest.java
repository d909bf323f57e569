package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Notation, tables and explained misses in {@code find} and {@code amplicon}. */
class PatternsCommandTest {
  private static final String FORWARD = "GATTACAGGCTTAACCGTAC";
  private static final String REVERSE = "CCTAGTCAGTTGCAATGCTG";
  private static final String INSERT = "TGGAATTCAAGGTCTCTTGCCATATAGGCAAGGATCCTT";
  private static final String PRODUCT = FORWARD + INSERT + Texts.reverseComplement(REVERSE);
  private static final String TEXT = ">t\nAAAA" + PRODUCT + "AAAA\n";
  private static final String ALIGNED = TEXT.replace("GATTACAG", "GATTACAG---");
  private static final String PCR = "amplicon -F " + FORWARD + " -R " + REVERSE;

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static void assertWarns(Result result, String... phrases) {
    assertThat(result.columns(0)).isEmpty();
    assertThat(result.err()).hasLineCount(1).startsWith("strandseek: warning").contains(phrases);
  }

  @Test
  void listsAndSpacers() {
    assertThat(Cli.pipe(TEXT, "find -p G^AATTC,GGTCTCN{2,4}CA").columns(2, 4, 5, 8))
        .containsExactly("GAATTC 27 32 6=", "GGTCTCN{2,4}CA 35 46 12=");
    Cli.pipe(TEXT, "find -p GA{2").fails(2, "never closed");
    assertThat(Cli.pipe("a,b N5", "find --alphabet text -p a,b -p N5").columns(2))
        .containsExactly("a,b", "N5");
  }

  @Test
  void aTemplateIsDrawnInTheFormThatFits() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(
            Cli.pipe(
                    ">p\nMCAAASGK\n",
                    "find --alphabet protein -p C-x(2,4)-[ST]-G --format pretty --report %",
                    page)
                .quiet())
        .contains(" Cxxx+G\n", "M CAAASG K");
    assertThat(Files.readString(page)).contains("C-x(2,4)-[ST]-G");
  }

  @Test
  void columnsAreChosenAndTold() throws IOException {
    Path table =
        file("g.tsv", "gene\tguide\tcontext sequence\nKRAS\t" + FORWARD + "\t" + INSERT + "\n");
    Cli.pipe(TEXT, "find -f %", table).fails(1, "--sequence-column", "--name-column");
    Result chosen = Cli.pipe(TEXT, "find -v -f % --sequence-column guide --name-column 1", table);
    assertThat(chosen.columns(1, 4)).containsExactly("KRAS 5");
    assertThat(chosen.err()).contains("sequences from column 2 ('guide')", "line 1: skipped");
    assertThat(Cli.pipe(TEXT, "filter -f % --sequence-column 2", table).quiet()).isEqualTo(TEXT);
    assertThat(Cli.pipe(TEXT, "amplicon -q --primers % --sequence-column 2,3", table).columns(0))
        .isEmpty();
    Cli.pipe(TEXT, "find -p ACGT --name-column 1").fails(2, "needs --pattern-file");
  }

  @Test
  void aGuideThatHoldsItsPam() {
    assertWarns(Cli.pipe(TEXT, "find --pam NGG -p " + FORWARD + "TGG"), "already ends in its PAM");
    assertWarns(
        Cli.pipe(TEXT, "find --pam TTTV --pam-side 5 -p TTTA" + FORWARD), "begins with its PAM");
    Cli.pipe(TEXT, "find --pam NGG -p CCCCCCCCCCCCCCCCCAGG").quiet();
  }

  @Test
  void alignmentGaps() {
    assertWarns(Cli.pipe(ALIGNED, "find -p " + FORWARD), "--ignore-gaps");
    assertWarns(Cli.pipe(ALIGNED, PCR), "--ignore-gaps");
    Cli.pipe(ALIGNED, "find -p GAATTC").quiet();
    assertThat(Cli.pipe(ALIGNED, "find --ignore-gaps -p " + FORWARD).columns(4, 5, 6, 8))
        .containsExactly("5 27 " + FORWARD + " 20=");
    assertThat(Cli.pipe(ALIGNED, PCR + " --ignore-gaps --max-length 79").columns(3, 4, 5, 8))
        .containsExactly("5 86 79 " + PRODUCT);
    assertThat(Cli.pipe(ALIGNED, "filter --ignore-gaps -p " + FORWARD).quiet()).isEqualTo(ALIGNED);
    Cli.pipe(">a\nAC--GZ\n", "find --ignore-gaps -p ACG").fails(1, "position 6");
  }

  @Test
  void productsOutsideTheLengths() {
    assertWarns(Cli.pipe(TEXT, PCR + " --max-length 78"), "over 79 bases", "--max-length");
    assertWarns(Cli.pipe(TEXT, PCR + " --min-length 80"), "--min-length");
    // The second primer lies two chunks after the first.
    String far =
        ">a\n" + "C".repeat(900_000) + TEXT.substring(3).replace(INSERT, "C".repeat(500_000));
    assertWarns(Cli.pipe(far, PCR), "over 500040 bases");
    Cli.pipe(TEXT.replace(INSERT, "\n>u\n"), PCR).quiet();
  }

  @Test
  void primersThatAreTurnedRound() {
    String line = "amplicon -F % -R %";
    String forward = Texts.reverseComplement(FORWARD);
    String reverse = Texts.reverseComplement(REVERSE);
    for (String text : new String[] {TEXT, ">m\n" + Texts.reverseComplement(PRODUCT)}) {
      assertWarns(
          Cli.pipe(text, line, FORWARD, reverse), "the reverse primer", "reverse complement");
      assertWarns(
          Cli.pipe(text, line, forward, REVERSE), "the forward primer", "reverse complement");
      assertWarns(Cli.pipe(text, line, forward, reverse), "face away");
    }
  }

  @Test
  void tails() {
    String line = "amplicon -F TCGTCGGCAGCGTC" + FORWARD + " -R " + REVERSE;
    assertWarns(Cli.pipe(TEXT, line), "forward primer binds only with its last 20", "--anneal 20");
    assertThat(Cli.pipe(TEXT, line + " --anneal 20").columns(3, 4)).containsExactly("5 83");
    assertThat(Cli.pipe(TEXT, line + " --anneal 18").columns(3, 4)).containsExactly("7 81");
    assertThat(
            Cli.pipe(TEXT, "amplicon --anneal 20 -F CCN{0,7}" + FORWARD + " -R " + REVERSE)
                .columns(3))
        .containsExactly("5");
  }

  @Test
  void countsHaveARowForEachPairAndFile() throws IOException {
    Path primers =
        file(
            "p.tsv",
            "a\t" + FORWARD + "\t" + REVERSE + "\nb\t" + FORWARD + "\tCCCCCCCCCCCCCCCCCCCC\n");
    Path twice = file("twice.fa", TEXT + TEXT + ">f\n" + Texts.reverseComplement(FORWARD));
    Result result = Cli.run("amplicon -c --primers % % %", primers, twice, file("none.fa", ""));
    assertThat(result.quiet())
        .startsWith("primerPair\tproducts\trecords\tforwardSites\treverseSites\tfile\n");
    assertThat(result.columns(0, 1, 2, 3, 4))
        .containsExactly("a 2 2 3 2", "b 0 0 3 0", "a 0 0 0 0", "b 0 0 0 0");
    Cli.run(PCR + " -c --format bed").fails(2, "--count");
  }

  @Test
  void probes() {
    assertThat(Cli.pipe(TEXT, PCR).quiet()).doesNotContain("probe");
    assertThat(Cli.pipe(TEXT, PCR + " --probe TGGAATTCAAGGTCTC").quiet())
        .contains("\tfile\tprobe\n")
        .endsWith("\t0\n");
    assertThat(Cli.pipe(TEXT, PCR + " --probe GAGACCTTCAATTCCA").columns(10)).containsExactly("*");
    assertThat(Cli.pipe(TEXT, PCR + " --probe GAGACCTTCAATTCCA -m 2").columns(10))
        .containsExactly("1");
    assertThat(Cli.pipe(TEXT, PCR + " --probe AAAAGATTACAGG").columns(10)).containsExactly("*");
  }

  @Test
  void fastqCutsProductsOutOfReads() {
    String qualities = "!" + "A".repeat(20) + "\\" + "B".repeat(38) + "C".repeat(20);
    String reads =
        "@r\nT"
            + PRODUCT
            + "\n+\n"
            + qualities
            + "\n@s\nACGT\n+\nIIII\n@m\n"
            + Texts.reverseComplement("T" + PRODUCT)
            + "\n+\n"
            + new StringBuilder(qualities).reverse()
            + "\n";
    String rest = " " + FORWARD + "+" + REVERSE + "\n" + INSERT + "\n+\n\\" + "B".repeat(38) + "\n";
    assertThat(Cli.pipe(reads, PCR + " --format fastq --trim-primers").quiet())
        .isEqualTo("@r:22-60(+)" + rest + "@m:21-59(-)" + rest);
    Cli.pipe(TEXT, PCR + " --format fastq").fails(1, "no qualities", "--format fasta");
  }

  @Test
  void productsInARepeatAreCountedWithoutBeingListed() {
    // Each of n left sites pairs with each of n right ones.
    String text = ">r\n" + "A".repeat(100_019) + "T".repeat(100_019) + "\n";
    String primer = "A".repeat(20);
    assertThat(
            Cli.pipe(text, "amplicon -c --max-length 1000000 -F % -R %", primer, primer)
                .columns(1, 3))
        .containsExactly("10000000000 200000");
  }
}
