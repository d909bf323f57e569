package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.strandseek.testing.Result;

class BedTest {
  @Test
  void rowsAcrossAnOriginStaySorted() {
    String text = ">a\nAACCGTAACCGGAAC\n>b\nCGTTTAACCTTAAC\n";
    assertThat(
            Cli.pipe(text, "find -p AACC -p CAAC --strand plus --circular --format bed")
                .ok()
                .lines()
                .map(row -> row.replaceFirst("\t0\t\\+$", "").replace('\t', ' ')))
        .containsExactly(
            "a 0 3 CAAC",
            "a 0 4 AACC",
            "a 6 10 AACC",
            "a 14 15 CAAC",
            "b 0 1 AACC",
            "b 5 9 AACC",
            "b 11 14 AACC");
  }

  @Test
  void soDoProducts() {
    assertThat(
            Result.columnsOf(
                Cli.pipe(
                        ">a\nTTGGATCCACAGTTGGATACACAGC\n",
                        "amplicon -F CACAG -R ATCCAA --circular --max-length 12 --format bed")
                    .ok()
                    .lines(),
                1,
                2))
        .containsExactly("0 6", "7 18", "19 25");
  }
}
