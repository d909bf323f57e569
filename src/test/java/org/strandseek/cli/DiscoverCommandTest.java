package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strandseek.cli.Cli.pipe;
import static org.strandseek.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.report.internal.table.Decimal;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** {@code discover} and {@code enrich}. */
class DiscoverCommandTest {
  private static final String PEAKS = " data/peaks.fa";
  private static final String ENRICH = "enrich -M data/operators.fa";
  private static final String WORD = "TGACCTAGCATC";

  @TempDir Path folder;

  private Path file(String name, CharSequence content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private List<String> rows(String name, int... columns) throws IOException {
    return Result.columnsOf(
        Files.readAllLines(folder.resolve(name)).stream().filter(row -> !row.startsWith("#")),
        columns);
  }

  @ParameterizedTest
  @ValueSource(strings = {"motifs.meme", "motifs.jaspar"})
  void scanReadsTheMatricesAndFindsTheirSites(String name) throws IOException {
    Path matrices = folder.resolve(name);
    run("discover --motifs 1 -o % --sites %" + PEAKS, matrices, folder.resolve("sites.tsv"))
        .quiet();
    assertThat(Files.readString(matrices))
        .startsWith(name.endsWith("meme") ? "MEME version" : ">1-");
    String threshold = run("discover --motifs 1 --format tsv" + PEAKS).columns(5).get(0);
    assertThat(
            run(
                    "scan -M % --background input --min-score %" + PEAKS,
                    matrices,
                    Double.parseDouble(threshold) - 0.2)
                .columns(0, 1, 3, 4, 5, 6))
        .containsAll(rows("sites.tsv", 0, 1, 3, 4, 5, 6).stream().skip(1).toList())
        .hasSizeBetween(80, 120);
  }

  @Test
  void knownMatricesNameTheMotifsTheyMatch() {
    Result table = run("discover --known data/operators.fa --format tsv" + PEAKS);
    assertThat(table.quiet())
        .startsWith(
            "motifID\tmotifName\tpValue\teValue\tenrichment\tthreshold\thits\tcontrolHits\t");
    List<String> rows = table.columns(1, 11, 12);
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0)).matches("operators 17 operators 0\\.9\\d");
    assertThat(rows.get(1)).matches("2-(CTGATTGCAA|TTGCAATCAG) 10 ");
  }

  @Test
  void regionsGiveSitesInTheGenomesCoordinatesFromAFileOrAnIndex() throws IOException {
    Random random = new Random(1);
    List<String> records = new ArrayList<>();
    List<String> planted = new ArrayList<>();
    StringBuilder bed = new StringBuilder();
    StringBuilder control = new StringBuilder();
    for (int record = 0; record < 2; record++) {
      StringBuilder letters = new StringBuilder();
      for (int at = 0; at < 9000; at += 300) {
        letters.append(Texts.dna(random, 50)).append(WORD).append(Texts.dna(random, 238));
        bed.insert(0, "r" + record + "\t" + at + "\t" + (at + 300) + "\tp\t0\t.\t1\t1\t1\t55\n");
        control.append("r" + record + "\t" + (at + 100) + "\t" + (at + 300) + "\n");
        planted.add("r" + record + " " + (at + 50) + " " + (at + 62));
      }
      records.add(letters.toString());
    }
    Path genome = file("genome.fa", Texts.fasta(records, 60));
    Path peaks = file("peaks.narrowPeak", bed);
    String call = "discover --motifs 1 --regions % --width 40 --sites % %";
    String motifs = run(call, peaks, folder.resolve("sites.bed"), genome).quiet();
    assertThat(rows("sites.bed", 0, 1, 2)).isEqualTo(planted);

    run("index -o % %", folder.resolve("genome.ssi"), genome).quiet();
    assertThat(run(call, peaks, folder.resolve("sites.gff3"), folder.resolve("genome.ssi")).quiet())
        .isEqualTo(motifs);
    assertThat(rows("sites.gff3", 0, 4)).isEqualTo(rows("sites.bed", 0, 2));

    assertThat(
            pipe(
                    motifs,
                    "enrich -M - --regions % --control-regions % --width 40 %",
                    peaks,
                    file("control.bed", control),
                    genome)
                .columns(6, 7))
        .containsExactly("60 0");
  }

  @Test
  void tinyPValuesArePrintedAndRepeatedIdsAreFine() throws IOException {
    Random random = new Random(2);
    List<String> sequences =
        Planted.plant(random, Planted.noise(random, "ACGT", 1000, 60), WORD, 1, 0);
    String fasta = Texts.fasta(sequences, 60).replaceAll(">r\\d+", ">same");
    Result result = pipe(fasta, "enrich -M %", file("word.txt", WORD + "\n" + WORD + "\n"));
    assertThat(result.quiet().lines().findFirst())
        .contains("motifID\tmotifName\tpValue\teValue\tenrichment\tthreshold\thits\tcontrolHits");
    assertThat(result.columns(2, 6).get(0)).matches("[1-9]\\.\\d\\de-5\\d\\d 1000");
    assertThat(
            DoubleStream.of(0, 2.9444, -1e-9, -1.30103, -4, -4.5, -450.0001)
                .mapToObj(Decimal.POWER_OF_TEN::spell))
        .containsExactly("1", "880", "1", "0.05", "0.0001", "3.16e-05", "1.00e-450");
  }

  @Test
  void findingNothingIsAResultWithAWarning() {
    String noise = Texts.fasta(Planted.noise(new Random(3), "ACGT", 50, 60), 60);
    for (String command : List.of("discover --format tsv", ENRICH)) {
      Result result = pipe(noise, command + " --report %", folder.resolve("page.html"));
      assertThat(result.ok().lines()).hasSize(1);
      assertThat(result.err()).contains("warning: no motif is enriched");
      assertThat(folder.resolve("page.html")).content().contains("<b>0</b>");
    }
    assertThat(pipe(noise, ENRICH + " --e-value 1").columns(0)).containsExactly("operators");
    assertThat(pipe(">one\nACGTTGCA\n", "discover").err()).contains("there are only 1");
  }

  @Test
  void widthAndMaskingLimitWhatIsSearched() throws IOException {
    String peaks = Files.readString(Path.of(PEAKS.strip()));
    assertThat(pipe(peaks, "discover --format tsv --width 40").columns(11)).containsExactly("17");
    String masked = peaks.toLowerCase(Locale.ROOT);
    assertThat(pipe(masked, ENRICH).quiet()).isEqualTo(pipe(peaks, ENRICH).quiet());
    assertThat(pipe(masked, ENRICH + " --skip-masked").columns(0)).isEmpty();
  }

  @Test
  void thePageShowsEachMotifAndKeepsNamesAsText() throws IOException {
    String matrices = run("discover --format jaspar" + PEAKS).quiet();
    Path known = file("known.jaspar", matrices.replaceFirst(">1-\\w+", ">x <i>%s&</i>"));
    for (String call : List.of("discover --known % --report %", "enrich -M % --report %")) {
      run(call + PEAKS, known, folder.resolve("page.html")).quiet();
      String page = Files.readString(folder.resolve("page.html"));
      assertThat(page).contains("x &lt;i&gt;%s&amp;&lt;/i&gt;").doesNotContain("<i>", "NaN");
      assertThat(List.of(page.split("<section", -1)).subList(1, 3))
          .allSatisfy(
              section -> assertThat(section).contains("class='letter", "have a site", "sites lie"));
    }
  }

  @Test
  void mistakesAreNamed() throws IOException {
    run("discover --min-width 12 --max-width 8" + PEAKS).fails(2, "12, is above the most, 8");
    run("discover --min-width 2" + PEAKS).fails(2, "from 4 to 100");
    run("discover --e-value 0" + PEAKS).fails(2, "above 0");
    run("discover --regions" + PEAKS).fails(2, "needs a genome");
    run("discover --regions % data/lambda.fa", PEAKS.strip()).fails(1, "line 1");
    run("discover --sites x.bam" + PEAKS).fails(2, "x.bam");
    run("enrich" + PEAKS).fails(2, "-M FILE");
    run(ENRICH + " --control %" + PEAKS, file("empty.fa", ""))
        .fails(1, "empty.fa: has no sequences");
    pipe(">p\nACGT!\n", "discover").fails(1, "line 2", "not a letter of DNA");
  }
}
