package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Result;

class ScanCommandTest {
  /** AACC, once on the minus strand and once masked, and the palindrome GATC. */
  private static final String TEXT = ">s\nTGGTTNGATCaacc\n";

  @TempDir Path folder;
  private Path matrices;

  @BeforeEach
  void writeMatrices() throws IOException {
    matrices =
        Files.writeString(
            folder.resolve("m.jaspar"),
            """
            >M1 <b>&
            A [10 10  0  0]
            C [ 0  0 10 10]
            G [ 0  0  0  0]
            T [ 0  0  0  0]
            >M2 dam
            A [ 0 10  0  0]
            C [ 0  0  0 10]
            G [10  0  0  0]
            T [ 0  0 10  0]
            """);
  }

  private Result scan(String options) {
    return Cli.pipe(TEXT, "scan -M % --p-value 0.01 " + options, matrices);
  }

  /** A weight is log2(10.025 / 10.1 / 0.25) = 1.99, and one word in 256 is the best. */
  @Test
  void rowsHaveTheirScoresAndPValues() {
    assertThat(scan("").quiet())
        .isEqualTo(
            """
            seqID\tmotifID\tmotifName\tstrand\tstart\tend\tmatched\tscore\tpValue\tfile
            s\tM1\t<b>&\t-\t2\t5\tAACC\t7.96\t0.00390625\t-
            s\tM2\tdam\t+\t7\t10\tGATC\t7.96\t0.00390625\t-
            s\tM1\t<b>&\t+\t11\t14\taacc\t7.96\t0.00390625\t-
            """);
    assertThat(scan("--skip-masked").columns(4)).containsExactly("2", "7");
    assertThat(scan("--strand minus").columns(3, 4)).containsExactly("- 2", "- 7");
    assertThat(scan("--count").quiet())
        .isEqualTo(
            "motifID\tmotifName\thits\trecords\tfile\nM1\t<b>&\t2\t1\t-\nM2\tdam\t1\t1\t-\n");
  }

  /** Seven windows have only bases; a palindrome's are tested once. */
  @Test
  void qValuesCountTheWindowsOfAllFiles() throws IOException {
    assertThat(scan("--q-values").columns(1, 10))
        .containsExactly("M1 0.0273438", "M2 0.0273438", "M1 0.0273438");
    Path more = Files.writeString(folder.resolve("more.fa"), ">t\nTTTTTTTTTT\n");
    assertThat(
            Cli.pipe(TEXT, "scan -M % --p-value 0.01 --q-values % -", matrices, more)
                .columns(9, 10))
        .containsOnly("- 0.0546875");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--format bed|s,6,10,dam,7.96,+",
        "--format fimo --no-header|M2,dam,s,7,10,+,7.96,0.00390625,,GATC",
        "--format fimo --q-values --no-header|M2,dam,s,7,10,+,7.96,0.00390625,0.0273438,GATC",
        "--format"
            + " gff3|s,strandseek,nucleotide_motif,7,10,7.96,+,.,Name=dam;motifID=M2;matched=GATC;"
            + "pValue=0.00390625",
        "--format pretty|s:7-10 +  dam  score 7.96  p 0.00390625  -"
      })
  void everyFormatHasTheSite(String options, String line) {
    assertThat(scan("--motif dam " + options).quiet().replace('\t', ',').lines()).contains(line);
  }

  @Test
  void fimosHeaderAndJsonsNumbers() {
    assertThat(scan("--format fimo").ok())
        .startsWith(
            "motif_id\tmotif_alt_id\tsequence_name\tstart\tstop\tstrand\tscore\tp-value\tq-value"
                + "\tmatched_sequence\n");
    assertThat(scan("--motif M2 --format jsonl").ok())
        .contains("\"start\":7,", "\"score\":7.96,\"pValue\":0.00390625,");
  }

  @Test
  void everyFormOfABackgroundGivesTheSameRows() throws IOException {
    Path sequence = Files.writeString(folder.resolve("s.fa"), TEXT);
    Path frequencies = Files.writeString(folder.resolve("s.bg"), "# 0\nA 3\nC 3\nG 3\nT 4\n");
    Path index = folder.resolve("s.ssi");
    Cli.run("index % -o %", sequence, index).ok();
    String expected = scan("--background input").quiet();
    assertThat(expected).isNotEqualTo(scan("--background uniform").quiet());
    for (Object background : new Object[] {sequence, frequencies, index, "3,3,3,4"}) {
      assertThat(
              Cli.pipe(TEXT, "scan -M % --p-value 0.01 --background %", matrices, background).ok())
          .isEqualTo(expected);
    }
    assertThat(scan("--background 3,3,3,4").err()).contains("sum to 13.0");
  }

  @Test
  void oneWarningCountsTheMatricesThatAreTooShort() {
    Result result = Cli.pipe(TEXT, "scan -M %", matrices);
    assertThat(result.ok().lines()).hasSize(1);
    assertThat(result.err().lines()).singleElement().asString().contains("2 of 2 matrices");
  }

  @Test
  void thePageAndTheSummaryTellOfTheRun() throws IOException {
    Path page = folder.resolve("r.html");
    Path summary = folder.resolve("r.json");
    Cli.pipe(TEXT, "scan -M % --min-score 7 -c --report % --summary %", matrices, page, summary)
        .quiet();
    assertThat(page)
        .content()
        .contains("<h1>strandseek scan", "<b>3</b> hits of <b>2</b> matrices", "&lt;b&gt;&amp;")
        .contains("1e-2 to 1e-3", "<td class='number'>0.00390625")
        .doesNotContain("<b>&");
    assertThat(new JSONObject(Files.readString(summary)).getJSONObject("counts").toMap())
        .containsEntry("matrices", 2)
        .containsEntry("hits", 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--p-value 0|above 0",
        "--p-value 0.1 --min-score 3|exclude each other",
        "--min-relative-score 80|as 0.8 for 80%",
        "--pseudocount 0|minus infinity",
        "--motif dan|did you mean dam",
        "--background 0.5,0.5|the frequencies of A, C, G and T",
        "--background 0.5,0,0,0.5|needs both",
        "--count --format fimo|not fimo",
        "--count --q-values|exclude each other",
        "--format fino|fimo"
      })
  void badUsageIsExplained(String options, String message) {
    Cli.pipe(TEXT, "scan -M % " + options, matrices).fails(2, message);
  }

  @Test
  void badDataIsExplained() {
    Cli.run("scan data/lambda.fa").fails(2, "-M FILE");
    Cli.run("scan -M data/lambda.fa data/operators.fa").fails(1, "line 1", "a long sequence");
    Cli.pipe(">p\nMKVLEF\n", "scan -M data/operators.fa")
        .fails(1, "record 1", "not a letter of DNA");
  }
}
