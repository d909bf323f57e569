package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

class SnakemakeIT {
  @TempDir Path folder;

  private Result snakemake(String options) throws Exception {
    return Result.ofShell(
        folder,
        "cd examples/snakemake; PATH=$(dirname \"$SS\"):$PATH snakemake " + options + " 2>&1");
  }

  @BeforeEach
  void copyTheWorkflow() throws Exception {
    Outside.onlyInCi();
    Outside.programs("snakemake", "multiqc");
    Result.ofShell(
            folder,
            "mkdir examples; cp -r \"$1/examples/snakemake\" examples; cp -r \"$1/data\" .",
            Path.of("").toAbsolutePath())
        .ok();
  }

  @Test
  void afterOneSampleFailsOnlyThatOneIsRepeated() throws Exception {
    Path work = folder.resolve("examples/snakemake");
    Path reads = Files.writeString(work.resolve("it's $(a) \"b\".fq"), "@r\nGAATTC\n+\nII");
    Files.writeString(
        work.resolve("samples.tsv"),
        "Bob's \"x\"; ls\t" + reads.getFileName() + "\t\n",
        StandardOpenOption.APPEND);
    assertThat(snakemake("--cores 2 --keep-going").status()).isEqualTo(1);
    Path finished = work.resolve("results/samples/lambda%20pairs.bam");
    var written = Files.getLastModifiedTime(finished);

    Files.writeString(reads, "@r\nGAATTC\n+\nIIIIII\n");
    String log = snakemake("--cores 2").ok();
    assertThat(log)
        .contains("wildcards: key=Bob")
        .doesNotContain("wildcards: key=lambda", "rule index:");
    assertThat(Files.getLastModifiedTime(finished)).isEqualTo(written);
    assertThat(Files.readAllLines(work.resolve("results/motifs.tsv")))
        .hasSize(4)
        .startsWith("sample\tEcoRI\tBamHI\tHindIII\tHincII\tBsaI\tBglI")
        .endsWith("\"Bob's \"\"x\"\"; ls\"\t1\t0\t0\t0\t0\t0");
    assertThat(work.resolve("results/multiqc_report.html"))
        .content()
        .contains(
            "strandseek align",
            "strandseek find",
            "strandseek scan",
            "properlyPaired",
            "lambda%20single",
            "lambda%20pairs",
            "Bob%27s");
  }

  @Test
  void itRunsThroughAClusterCommand() throws Exception {
    assertThat(snakemake("--jobs 4 --cluster 'setsid -f'").ok())
        .contains("Provided cluster nodes: 4");
    Path results = folder.resolve("examples/snakemake/results");
    assertThat(results.resolve("samples/lambda%20pairs.bam.bai")).isNotEmptyFile();
    assertThat(
            new JSONObject(Files.readString(results.resolve("samples/lambda%20pairs.align.json")))
                .query("/counts/properlyPaired"))
        .isEqualTo(100);
    assertThat(Files.readAllLines(results.resolve("motifs.tsv"))).hasSize(3);
    String sites = Cli.run("scan -M data/operators.fa -c data/lambda_1.fq").columns(2).get(0);
    assertThat(Files.readAllLines(results.resolve("matrices.tsv")))
        .startsWith("sample\toperators")
        .endsWith("lambda single\t" + sites);
    assertThat(Result.ofShell(results, "gzip -dc reference.sites.bed.gz").ok())
        .contains("NC_001416.1\t35590\t35607\toperators\t27.50\t+");
  }
}
