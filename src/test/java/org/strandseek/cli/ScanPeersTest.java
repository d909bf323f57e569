package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

/** JASPAR's matrices on the first 100,000 bases of E. coli, against FIMO and Biopython. */
class ScanPeersTest {
  @TempDir Path folder;
  private Path genome;

  @BeforeEach
  void cutTheGenome() throws Exception {
    String letters =
        Result.ofShell(folder, "gzip -dc \"$1\" | sed 1d | tr -d '\\n'", Outside.file(Outside.K12))
            .ok();
    genome = Files.writeString(folder.resolve("k12.fa"), ">k\n" + letters.substring(0, 100_000));
  }

  /** The last word of each row, by the rest. */
  private static Map<String, Double> byPlace(List<String> rows) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> row.substring(0, row.lastIndexOf(' ')),
                row -> Double.valueOf(row.substring(row.lastIndexOf(' ') + 1))));
  }

  @Test
  void fimosSitesAgreeButAtTheThreshold() throws Exception {
    Path hits = Outside.shared("matrices/fimo_k12_first_100kb.tsv.gz");
    Map<String, Double> theirs =
        byPlace(Result.ofShell(folder, "gzip -dc \"$1\"", hits).columns(0, 1, 2, 3, 5));
    assertThat(theirs).hasSize(15_449);
    // One strand at a time, a palindrome has the two rows that FIMO gives it.
    Map<String, Double> ours = new HashMap<>();
    Path matrices = Outside.shared("matrices/JASPAR2024_vertebrates.meme");
    for (String strand : List.of("plus", "minus")) {
      Result result = Cli.run("scan -M % --format fimo --strand % %", matrices, strand, genome);
      ours.putAll(byPlace(result.columns(0, 3, 4, 5, 7)));
    }
    checkNearlyAllAreAmong(ours, theirs);
    checkNearlyAllAreAmong(theirs, ours);
  }

  private static void checkNearlyAllAreAmong(Map<String, Double> some, Map<String, Double> others) {
    Map<String, Double> missing = new HashMap<>(some);
    missing.keySet().removeAll(others.keySet());
    assertThat(missing.size()).isLessThan(some.size() / 100);
    assertThat(missing.values()).allMatch(pValue -> pValue > 0.85e-4);
  }

  @Test
  void biopythonsScoresAgreeWithinTheRounding() throws Exception {
    Outside.file("/usr/lib/python3/dist-packages/Bio");
    Path matrices = Outside.shared("matrices/JASPAR2024_vertebrates.jaspar");
    Cli.run(
            "scan -M % --background 0.3,0.2,0.2,0.3 --no-header % -o %",
            matrices, genome, folder.resolve("sites"))
        .ok();
    Files.writeString(
        folder.resolve("score.py"),
        """
        import sys
        from Bio import motifs
        background = dict(A=0.3, C=0.2, G=0.2, T=0.3)
        pseudocounts = {base: 0.1 * share for base, share in background.items()}
        pssms = {
            motif.matrix_id: motif.counts.normalize(pseudocounts).log_odds(background)
            for motif in motifs.parse(open(sys.argv[1]), "jaspar")
        }
        for row in (line.split("\\t") for line in open("sites")):
            print(len(row[6]), row[7], pssms[row[1]].calculate(row[6]))
        """);
    List<String> rows =
        Result.ofShell(folder, "/usr/bin/python3 score.py \"$1\"", matrices).ok().lines().toList();
    assertThat(rows).hasSizeGreaterThan(10_000);
    for (String row : rows) {
      String[] cells = row.split(" ", -1);
      assertThat(Double.parseDouble(cells[1]))
          .isCloseTo(Double.parseDouble(cells[2]), within(0.005 * Integer.parseInt(cells[0])));
    }
  }
}
