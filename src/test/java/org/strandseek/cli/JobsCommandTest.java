package org.strandseek.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.cli.process.Console;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** The everyday jobs: filter, amplicon, guides, and the views of hits. */
class JobsCommandTest {
  @TempDir Path folder;

  @Test
  void filterAgreesWithCountAndKeepsMatesTogether() throws IOException {
    String query = " -p GCTGGC -k 1 data/lambda_1.fq";
    long kept = Cli.run("filter" + query).quiet().lines().count() / 4;
    assertThat(Cli.run("find -c" + query).columns(3)).containsExactly(String.valueOf(kept));
    assertThat(Cli.run("filter --invert" + query).quiet().lines().count() / 4)
        .isEqualTo(50 - kept)
        .isBetween(1L, 49L);
    List<Path> files = Stream.of("m1", "m2", "u1", "u2").map(folder::resolve).toList();
    Cli.run(
            "filter --paired --both"
                + query
                + " data/lambda_2.fq -o % --output2 % --unmatched % --unmatched2 %",
            files.toArray())
        .quiet();
    assertThat(Files.readAllLines(files.get(0)))
        .isNotEmpty()
        .hasSameSizeAs(Files.readAllLines(files.get(1)))
        .hasSize(200 - Files.readAllLines(files.get(3)).size());
    assertThat(Files.readAllLines(Path.of("data/lambda_2.fq")))
        .containsSubsequence(Files.readAllLines(files.get(1)));
    Cli.run("filter --both" + query).fails(2, "--paired");
    Cli.run("filter" + query + " -o % --unmatched %", files.get(0), files.get(0))
        .fails(2, "two outputs");
  }

  @Test
  void filterNeverFusesRecordsOrMixesFormats() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare"), "ORIGIN\n 1 gaa ttc");
    assertThat(Cli.run("filter -p GAATTC % %", bare, bare).quiet())
        .isEqualTo(">\ngaattc\n>\ngaattc\n");
    String sam = "a\t4\t*\t0\t0\t*\t*\t0\t0\tACG\t*\nb\t16\tc\t1\t0\t3M\t*\t0\t0\tCGT\t123\n";
    assertThat(Cli.pipe(sam, "filter -p ACG").quiet())
        .isEqualTo("@a\nACG\n+\n!!!\n@b\nACG\n+\n321\n");
    Cli.run("filter -p GAATTC data/lambda_1.fq data/lambda.fa -o %", folder.resolve("x"))
        .fails(1, "lambda.fa", "FASTA", "FASTQ");
  }

  @Test
  void anEndingThatTheCommandCannotWriteIsRefused() {
    Cli.run("filter -p ACG data/lambda.fa --unmatched %", folder.resolve("x.bam")).fails(2, "bam");
    String amplicon = "amplicon -F ACGTACGT -R ACGTACGT data/lambda.fa -o %";
    Cli.run(amplicon, folder.resolve("x.gff.gz")).fails(2, "gff3");
    Cli.run(amplicon + " --format tsv", folder.resolve("x.gff")).quiet();
  }

  @Test
  void primerTablesWithAProbeOrAFault() throws IOException {
    String forward = "GATGAGTTCGTGTCCGTACAACTGG";
    String reverse = "GGTTATCGAAATCAGCCACAGCGCC";
    String call = "amplicon --primers - data/lambda.fa";
    for (String table :
        List.of("name,forward,reverse,probe\np,<,>,ACGTACGATCG", "name,R,F\np,>,<")) {
      assertThat(Cli.pipe(table.replace("<", forward).replace(">", reverse), call).columns(1, 2, 3))
          .containsExactly("p + 7131");
    }
    for (String fault : List.of("", reverse + "E")) {
      Cli.pipe("p," + forward + "," + fault + "\nq," + forward + "," + reverse, call)
          .fails(1, "line 1");
    }
  }

  @Test
  void listedFilesMayHaveBlanksAroundThemAndErrorsNameTheList() {
    assertThat(Cli.pipe(" data/lambda.fa \n", "find -c -p GAATTC --files-from -").columns(2))
        .containsExactly("5");
    Cli.pipe("absent.fa\n", "find -p GAATTC --files-from -").fails(1, "absent.fa", "named in -");
  }

  @Test
  void ampliconFormats() {
    String text = ">c\nggTTTGCAaaaCCATGGTcc\n";
    String call = "amplicon -F ACCATG -R TTTGC";
    assertThat(Cli.pipe(text, call).quiet())
        .isEqualTo(
            "seqID\tprimerPair\tstrand\tstart\tend\tlength\tforwardErrors\treverseErrors\tproduct"
                + "\tfile\n"
                + "c\tACCATG+TTTGC\t-\t3\t18\t16\t0\t0\tACCATGGtttTGCAAA\t-\n");
    assertThat(Cli.pipe(text, call + " --format bed").quiet())
        .isEqualTo("c\t2\t18\tACCATG+TTTGC\t0\t-\n");
    assertThat(Cli.pipe(text, call + " --format fasta --trim-primers").quiet())
        .isEqualTo(">c:8-12(-) ACCATG+TTTGC\nGtttT\n");
  }

  @Test
  void theArticSchemeGivesItsPublishedAmplicons() throws IOException {
    Map<String, String[]> published =
        Files.readAllLines(Outside.shared("sars-cov-2/nCoV-2019.primer.bed")).stream()
            .map(line -> line.split("\t"))
            .collect(Collectors.toMap(fields -> fields[3], fields -> fields));
    List<String[]> products =
        Cli.run(
                "amplicon --format bed --primers % %",
                Outside.shared("sars-cov-2/nCoV-2019.tsv"),
                Outside.shared("sars-cov-2/nCoV-2019.reference.fasta"))
            .quiet()
            .lines()
            .map(line -> line.split("\t"))
            .toList();
    assertThat(products)
        .hasSize(131)
        .allSatisfy(
            fields ->
                assertThat(List.of(fields[1], fields[2]))
                    .containsExactly(
                        published.get(fields[3].split("\\+")[0])[1],
                        published.get(fields[3].split("\\+")[1])[2]));
    assertThat(products.stream().map(fields -> fields[3].split("_")[1]).distinct()).hasSize(98);
  }

  @Test
  void eColiHasSeven16sGenes() {
    assertThat(
            Cli.run(
                    "amplicon -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT %",
                    Outside.file(Outside.K12))
                .columns(5))
        .hasSize(7)
        .containsOnly("292");
  }

  @Test
  void aBetterAlignmentWithoutAPamHidesNoSite() {
    assertThat(Cli.pipe("GATTACACAGG", "find -p GATTACA -k 1").columns(4, 5, 7))
        .containsExactly("1 7 0");
    assertThat(Cli.pipe("GATTACACAGG", "find -p GATTACA -k 1 --pam NGG").columns(1, 2, 4, 5, 7, 8))
        .containsExactly("GATTACA GATTACANGG 1 11 1 7=1D3=");
    assertThat(
            Cli.pipe(
                    "TTTCGATTACA.TTTTGATTACA.TGTCATCCAAA",
                    "find -c -p GATTACA -m 2 --pam TTTV --pam-side 5")
                .quiet())
        .isEqualTo(
            "patternName\tpattern\thits\trecords\tfile\terrors0\terrors1\terrors2\n"
                + "GATTACA\tTTTVGATTACA\t2\t1\t-\t1\t1\t0\n");
  }

  @Test
  void prettyHitsReadInThePatternsDirection() {
    String call = "find -p GAGCCTGAATC -k 1 --format pretty";
    assertThat(Cli.pipe(">s\nCCGATTACAGGCTCAA", call).quiet())
        .isEqualTo(
            "s:3-14 -  GAGCCTGAATC  1 error  -\n"
                + "  pattern             GAGCCTG-AATC\n"
                + "                      ||||||| ||||\n"
                + "  text             TT GAGCCTGTAATC GG\n\n");
    for (boolean allowed : new boolean[] {true, false}) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Main.run(
          Cli.words(call),
          new Console(
              new ByteArrayInputStream("CCGATTACAGGCTCAA".getBytes(US_ASCII)),
              out,
              System.err,
              false,
              "1",
              allowed));
      assertThat(out.toString(US_ASCII).contains("\033[")).isEqualTo(allowed);
    }
  }

  @Test
  void theReportStaysSmall() throws IOException {
    Random random = new Random(1);
    Path patterns =
        Files.write(
            folder.resolve("p.txt"),
            IntStream.range(0, 10_000)
                .mapToObj(i -> "p" + i + " " + Texts.dna(random, 7))
                .toList());
    String reads =
        Texts.fasta(Stream.generate(() -> Texts.dna(random, 50)).limit(20_000).toList(), 60);
    Path page = folder.resolve("r.html");
    long hits =
        Cli.pipe(reads, "find -c -f % --report %", patterns, page).columns(2).stream()
            .mapToLong(Long::parseLong)
            .sum();
    assertThat(hits).isGreaterThan(1_000_000);
    assertThat(Files.readString(page))
        .contains(String.format(Locale.ROOT, "<b>%,d</b> hits", hits), "laid over each other")
        .hasSizeLessThan(400_000)
        .doesNotContain("http:", "https:");
  }

  @Test
  void theReportWorksInABrowserAndKeepsNamesAsText() throws Exception {
    Outside.programs("chromium");
    Path page = folder.resolve("r.html");
    String name = "</td><img/src=x/onerror=alert(1)>";
    Cli.pipe(
            ">" + name + "\nGAATTCaaaaaaaGAATTCGGATCC\n",
            "find -p GAATTC -p GGATCC --report %",
            page)
        .quiet();
    String probe =
        """
        <script>
          const table = document.querySelectorAll(".sortable")[1];
          const heading = table.querySelectorAll("th button")[4];
          heading.click();
          heading.click();
          const rows = [...table.tBodies[0].rows];
          document.title = [rows.map((row) => row.cells[4].textContent), rows[0].cells[0].textContent.length, document.images.length].join("|");
        </script>
        """;
    Files.writeString(page, probe, StandardOpenOption.APPEND);
    String script =
        """
        [ "$(id -u)" != 0 ] || root=--no-sandbox
        chromium --headless $root --disable-gpu --disable-quic --no-first-run --disable-background-networking \
          --disable-component-update --disable-sync --user-data-dir=profile --dump-dom "file://$1"
        """;
    assertThat(Result.ofShell(folder, script, page).ok())
        .contains("<title>20,14,1|" + name.length() + "|0</title>");
  }
}
