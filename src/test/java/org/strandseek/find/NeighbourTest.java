package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.testing.Texts;

/** Libraries of guides or barcodes, which the planner gives to a table of neighbourhoods. */
class NeighbourTest {
  private static final List<String> PAMS = List.of("", "NGG", "TTTV", "NNGRRT");

  /**
   * Only the first patterns are planted, also at the records' very ends; the rest fill the table.
   */
  private static Scenario library(int seed) {
    Scenario scenario = new Scenario(seed);
    Random random = scenario.random;
    int m = 14 + random.nextInt(19);
    scenario.k = 2 + random.nextInt(scenario.edits ? 3 : 4);
    String pam = PAMS.get(seed % 4);
    scenario.pam5 = pam.startsWith("T") || seed % 12 == 3 ? "TTTV" : "";
    scenario.pam3 = pam.startsWith("T") ? "" : pam;
    for (int i = 0; i < 4; i++) {
      scenario.patterns.add(i == 0 ? Texts.repeat(random, "ACGT", m) : Texts.dna(random, m));
    }
    for (int record = 0; record < 3; record++) {
      StringBuilder text = new StringBuilder();
      for (int site = random.nextInt(5); site >= 0; site--) {
        String core =
            Texts.mutate(
                random,
                "ACGTACGTACGTN",
                scenario.patterns.get(random.nextInt(4)),
                scenario.k + random.nextInt(2),
                scenario.edits);
        String whole =
            (scenario.pam5 + "|" + scenario.pam3).replaceAll("[NRV]", "A").replace("|", core);
        text.append(random.nextBoolean() ? whole : Texts.reverseComplement(whole))
            .append(site > 0 ? Texts.dna(random, random.nextInt(40)) : "");
      }
      scenario.records.add(text.toString());
    }
    return scenario;
  }

  @Test
  void everyHitIsFoundWhereverItsErrorsFall() throws IOException {
    int byTable = 0;
    int hits = 0;
    for (int seed = 0; seed < 120; seed++) {
      Scenario scenario = library(seed);
      List<Scenario.Row> expected = scenario.expected();
      int m = scenario.patterns.get(0).length();
      while (scenario.patterns.size() < 100) {
        scenario.patterns.add(Texts.dna(scenario.random, m));
      }
      Finder finder = scenario.builder().build();
      List<Scenario.Row> rows = new ArrayList<>();
      finder.search(
          scenario.sources(), scenario.execution(), hit -> rows.add(Scenario.Row.of(hit)));
      assertThat(rows).as("seed %d", seed).filteredOn(row -> row.motif() < 4).isEqualTo(expected);
      if (finder.plan().get(0).startsWith("table of neighbourhoods")) {
        byTable++;
        hits += expected.size();
      }
    }
    assertThat(byTable).isGreaterThan(70);
    assertThat(hits).isGreaterThan(300);
  }
}
