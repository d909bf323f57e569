package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Result;
import org.strandseek.testing.Texts;

/** An alignment takes linear memory, also where one sequence is nearly all gap. */
class LopsidedPairsIT {
  @TempDir Path folder;

  /** The short one is the long one without 200,000 letters in its middle. */
  @ParameterizedTest
  @CsvSource({
    "--cigar,200000,200000",
    "--cigar --no-substitutions,200000,200000",
    "--cigar --insertion-cost 2 --deletion-cost 0.5,400000,100000",
    "--cigar --gap-open 5 --gap-extend 1,200004,200004",
    "--cigar --matrix NUC.4.4,-99509.5,-99509.5"
  })
  void bothWaysRoundInASmallHeap(String options, String inserted, String deleted) throws Exception {
    String longer = Texts.dna(new Random(1), 200_100);
    String shorter = longer.substring(0, 50) + longer.substring(200_050);
    Files.writeString(folder.resolve("a.fa"), Texts.fasta(List.of(longer, shorter), 80));
    Files.writeString(folder.resolve("b.fa"), Texts.fasta(List.of(shorter, longer), 80));
    Result result =
        Result.ofShell(
            folder, "JAVA_OPTS=-Xmx48m \"$SS\" distance -t 1 --pairs zip a.fa b.fa " + options);
    assertThat(result.columns(2)).containsExactly(inserted, deleted);
    assertThat(Oracle.replay(Oracle.EQUAL, longer, shorter, result.columns(4).get(0)))
        .isEqualTo(200_000);
    assertThat(Oracle.replay(Oracle.EQUAL, shorter, longer, result.columns(4).get(1)))
        .isEqualTo(200_000);
  }
}
