package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** compare and distance against MUMmer, edlib and EMBOSS on real sequences. */
class ComparePeersTest {
  @TempDir Path folder;

  @Test
  void maximalMatchesAreMummers() throws Exception {
    Outside.programs("mummer");
    Path k12 = Outside.file(Outside.K12);
    Path other = Outside.file("/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz");
    String script =
        """
        gzip -dc "$1" >a.fa; gzip -dc "$2" >b.fa
        mummer -maxmatch -n -b -c -l 20 a.fa b.fa |
          awk '/^>/ { minus = /Reverse/; next } { print $1, minus ? $2 - $3 + 1 : $2, minus ? "-" : "+", $3 }'
        """;
    assertThat(Cli.run("compare % % -l 20", k12, other).columns(1, 4, 6, 7).stream().sorted())
        .hasSize(68_128)
        .isEqualTo(Result.ofShell(folder, script, k12, other).ok().lines().sorted().toList());
    assertThat(Cli.run("compare % %", k12, other).columns(7)).containsExactly("2548");
    assertThat(Cli.run("compare % %", k12, k12.resolveSibling("DH1.fasta.gz")).columns(7))
        .containsExactly("209645");
  }

  @ParameterizedTest
  @CsvSource({"global,NW", "prefix,SHW", "infix,HW"})
  void distancesAreEdlibs(String mode, String theirs) throws Exception {
    Outside.programs("edlib-aligner");
    Result.ofShell(
            folder,
            "head -n 150 \"$1\" | tr a-z A-Z >a.fa; tr a-z A-Z <\"$2\" >b.fa",
            Outside.shared("mito/MT-orang.fa"),
            Outside.shared("mito/MT-human.fa"))
        .ok();
    String distance =
        Cli.run("distance % % --mode %", folder.resolve("a.fa"), folder.resolve("b.fa"), mode)
            .columns(2)
            .get(0);
    assertThat(Result.ofShell(folder, "edlib-aligner -m $1 a.fa b.fa", theirs).ok())
        .contains("#0: " + distance + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "dna,NUC.4.4,ACGTACGTRN,10,0.5",
    "dna,NUC.4.4,ACGT,16,4",
    "protein,BLOSUM62,ACDEFGHIKLMNPQRSTVWY,11,1"
  })
  void affineScoresAreNeedles(
      String alphabet, String matrix, String letters, String open, String extend) throws Exception {
    Outside.programs("needle");
    Random random = new Random(1);
    String a = Texts.random(random, letters, 700);
    String b = Texts.mutate(random, letters, a.substring(15, 300) + a.substring(330), 90, true);
    String score =
        Cli.run(
                "distance --literal % % --alphabet % --matrix % --gap-open % --gap-extend %",
                a, b, alphabet, matrix, open, extend)
            .columns(2)
            .get(0);
    String report =
        Result.ofShell(
                folder,
                "needle asis:$1 asis:$2 -gapopen $3 -gapextend $4 -endweight -endopen $3 -endextend"
                    + " $4 -stdout -auto",
                a,
                b,
                open,
                extend)
            .ok();
    assertThat(report).contains("# Score: " + Double.parseDouble(score) + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "dna,ACGTACGTRN,10,0.5",
    "dna,ACGT,16,4",
    "dna,ACGT,3,3",
    "protein,ACDEFGHIKLMNPQRSTVWY,10,0.5",
    "protein,ACDEFGHIKLMNPQRSTVWYBZX,11,1"
  })
  void localScoresAreWaters(String alphabet, String letters, String open, String extend)
      throws Exception {
    Outside.programs("water");
    Random random = new Random(1);
    String a = Texts.random(random, letters, 500);
    List<String> others = new ArrayList<>();
    for (int edits = 0; edits < 600; edits += 20) {
      String part = a.substring(90, 250) + a.substring(265, 400);
      others.add(
          Texts.random(random, letters, 70) + Texts.mutate(random, letters, part, edits, true));
    }
    Path fileA = Files.writeString(folder.resolve("a.fa"), Texts.fasta(List.of(a), 60));
    Path fileB = Files.writeString(folder.resolve("b.fa"), Texts.fasta(others, 60));
    String script =
        "water a.fa b.fa -gapopen $1 -gapextend $2 -stdout -auto | sed -n 's/^# Score: //p'";
    assertThat(
            Cli.run(
                    "distance % % --mode local --alphabet % --gap-open % --gap-extend %",
                    fileA, fileB, alphabet, open, extend)
                .columns(2)
                .stream()
                .map(Double::valueOf))
        .hasSize(others.size())
        .isEqualTo(
            Result.ofShell(folder, script, open, extend)
                .ok()
                .lines()
                .map(Double::valueOf)
                .toList());
  }

  @Test
  void theMitochondriaScoreAsInStretcher() throws Exception {
    Outside.programs("stretcher");
    Path human = Outside.shared("mito/MT-human.fa");
    Path orang = Outside.shared("mito/MT-orang.fa");
    String score =
        Cli.run("distance % % --matrix NUC.4.4 --gap-open 16 --gap-extend 4", human, orang)
            .columns(2)
            .get(0);
    assertThat(Result.ofShell(folder, "stretcher \"$1\" \"$2\" -stdout -auto", human, orang).ok())
        .contains("# Score: " + score + "\n");
  }
}
