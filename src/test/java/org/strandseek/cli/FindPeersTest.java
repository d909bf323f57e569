package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Agreement with other programs on E. coli K-12. */
class FindPeersTest {
  @TempDir static Path folder;

  private static Path genome() throws Exception {
    Path plain = folder.resolve("k12.fa");
    if (!Files.exists(plain)) {
      Result.ofShell(folder, "gzip -dc \"$1\" >k12.fa", Outside.file(Outside.K12)).ok();
    }
    return plain;
  }

  @ParameterizedTest
  @CsvSource({
    "GCTGGTGG,'',''",
    "GTGYCAGCMGCCGCGGTAA,'',-d",
    "GGCGTAAACGCCTTATCCGG,-m 3,-m 3",
    "GAATTC,'',-P"
  })
  void rowsEqualSeqkits(String pattern, String ours, String theirs) throws Exception {
    Outside.programs("seqkit");
    assertThat(
            Cli.run("find -p " + pattern + " " + ours + " %", genome())
                .columns(0, 1, 2, 3, 4, 5, 6)
                .stream()
                .sorted())
        .isNotEmpty()
        .isEqualTo(
            Result.ofShell(folder, "seqkit locate -p " + pattern + " " + theirs + " k12.fa")
                .columns(0, 1, 2, 3, 4, 5, 6)
                .stream()
                .sorted()
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {23, 64, 100, 300})
  void theBestDistanceIsEdlibs(int length) throws Exception {
    Outside.programs("edlib-aligner");
    String letters =
        Files.readAllLines(genome()).stream().skip(5000).limit(10).collect(Collectors.joining());
    String pattern =
        Texts.mutate(new Random(length), "ACGT", letters.substring(0, length), length / 8, true);
    Files.writeString(folder.resolve("query.fa"), ">q\n" + pattern + "\n");
    Matcher score =
        Pattern.compile("#0: (\\d+)")
            .matcher(Result.ofShell(folder, "edlib-aligner -m HW query.fa k12.fa").ok());
    assertThat(score.find()).isTrue();
    assertThat(
            Cli.run("find --best --strand plus -k % -p % %", length / 6, pattern, genome())
                .columns(7))
        .containsOnly(score.group(1));
  }

  @Test
  void bedtoolsCutsOutWhatMatched() throws Exception {
    Outside.programs("bedtools");
    String call = "find -p GGCGTAAACGCCTTATCCGG -k 3 %";
    Cli.run(call + " -o %", genome(), folder.resolve("hits.bed")).quiet();
    assertThat(
            Result.ofShell(folder, "bedtools getfasta -s -tab -fi k12.fa -bed hits.bed | cut -f2")
                .ok()
                .lines())
        .hasSizeGreaterThan(50)
        .isEqualTo(Cli.run(call, genome()).columns(6));
  }

  @Test
  void genomeToolsAcceptsTheGff3() throws Exception {
    Outside.programs("gt");
    Cli.run(
            "find -p GGCGTAAACGCCTTATCCGG -k 2 --circular % -o %",
            genome(), folder.resolve("hits.gff3"))
        .quiet();
    assertThat(Result.ofShell(folder, "gt gff3validator hits.gff3").ok())
        .contains("input is valid GFF3");
  }
}
