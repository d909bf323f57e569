package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** Spacers, classes and anchors against EMBOSS, which reads the same notation. */
class NotationPeersTest {
  @TempDir Path folder;

  @Test
  void afterAnAnchorEmbossGivesOnlyTheLongestOfOurRows() throws Exception {
    Path text = records("ACGKNPST");
    String pattern = "<[AC]-x(0,5)-S";
    Map<String, String> lastOfRecord = new HashMap<>();
    Cli.run("find --alphabet protein -p % %", pattern, text)
        .columns(0, 4, 5, 3, 7)
        .forEach(row -> lastOfRecord.put(row.substring(0, row.indexOf(' ')), row));
    assertThat(lastOfRecord.values())
        .containsExactlyInAnyOrderElementsOf(emboss("fuzzpro", text, pattern, 0));
  }

  private Path records(String letters) throws Exception {
    Random random = new Random(1);
    List<String> records =
        Stream.generate(() -> Texts.random(random, letters, 5 + random.nextInt(300)))
            .limit(300)
            .toList();
    return Files.writeString(folder.resolve("text.fa"), Texts.fasta(records, 60));
  }

  /** Record, start, end, strand and mismatches. EMBOSS may give an interval more than once. */
  private List<String> emboss(String program, Path text, String pattern, int mismatches)
      throws Exception {
    Outside.programs(program.split(" ", -1)[0]);
    String table =
        Result.ofShell(
                folder,
                program
                    + " -auto -sequence \"$1\" -pattern \"$2\" -pmismatch $3 -rformat excel"
                    + " -outfile stdout",
                text,
                pattern,
                mismatches)
            .ok();
    TreeSet<String> rows =
        new TreeSet<>(
            Result.columnsOf(
                    table.lines().filter(line -> !line.startsWith("SeqName")), 0, 1, 2, 4, 6)
                .stream()
                .map(row -> row.replace(" .", " 0"))
                .toList());
    assertThat(rows).isNotEmpty();
    // Of one interval's rows, that with the fewest mismatches sorts first.
    TreeSet<String> intervals = new TreeSet<>();
    return rows.stream()
        .filter(row -> intervals.add(row.substring(0, row.lastIndexOf(' '))))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          C-x(2,4)-[ST]-{P} 0
          N-{P}-[ST]-{P} 0
          C-x(1,3)-C-x(0,3)-[AG](2) 0
          <[AC]-x(2)-S 0
          [ST]-x(2,6)-{GP}> 0
          A(2,4)-[KN] 0
          C-C-x(2,5)-[ST]-G-K 1
          C-A-[ST]-{P}-N-K 2
          """)
  void prosite(String pattern, int mismatches) throws Exception {
    Path text = records("ACGKNPST");
    assertThat(
            Cli.run("find --alphabet protein -p % -m % %", pattern, mismatches, text)
                .columns(0, 4, 5, 3, 7))
        .containsExactlyInAnyOrderElementsOf(emboss("fuzzpro", text, pattern, mismatches));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          TTGAN(5,9)TAT 0
          TTGACAN(15,19)TATAAT 2
          GA[CT]N(3)A{T}N(0,2)GG 0
          <AN(2)[CG]T 0
          GN(1,3)TA> 0
          AC(2,5)GT 0
          GGN(2,4)ACN(1,3)TTA 1
          """)
  void spacers(String pattern, int mismatches) throws Exception {
    Path text = records("ACGT");
    assertThat(Cli.run("find -p % -m % %", pattern, mismatches, text).columns(0, 4, 5, 3, 7))
        .containsExactlyInAnyOrderElementsOf(
            emboss("fuzznuc -complement", text, pattern, mismatches));
  }
}
