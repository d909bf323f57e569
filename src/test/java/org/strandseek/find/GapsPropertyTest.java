package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strandseek.io.Topology;

/** With gaps ignored, an alignment gives what its rows give without them, at their columns. */
class GapsPropertyTest {
  /** For each record, the column of each letter, and last the number of columns. */
  private final List<int[]> columns = new ArrayList<>();

  private static Scenario gapless(int seed, int patterns, int longest) {
    Scenario scenario = new Scenario(seed);
    scenario.translate = patterns == 1 && seed % 5 == 0;
    scenario.draw(patterns, longest);
    // On a circle shorter than a hit, the gaps would make room for rivals.
    int least = scenario.circular ? 9 * longest : 0;
    scenario.records.replaceAll(
        text -> text.replace('-', '*') + "C".repeat(Math.max(0, least - text.length())));
    return scenario;
  }

  private void addGaps(Scenario scenario) {
    columns.clear();
    scenario.records.replaceAll(
        text -> {
          StringBuilder row = new StringBuilder();
          int[] at = new int[text.length() + 1];
          for (int i = 0; i <= text.length(); i++) {
            if (scenario.random.nextInt(6) == 0) {
              row.append(
                  (scenario.random.nextBoolean() ? "-" : ".")
                      .repeat(scenario.random.nextInt(8) == 0 ? 300 : 2));
            }
            at[i] = row.length();
            row.append(text, i, Math.min(text.length(), i + 1));
          }
          columns.add(at);
          return row.toString();
        });
  }

  private long column(long record, long position) {
    int[] at = columns.get((int) record);
    int letters = at.length - 1;
    return at[(int) (position % letters)] + position / letters * at[letters];
  }

  @Test
  void hits() throws IOException {
    int count = 0;
    for (int seed = 0; seed < 250; seed++) {
      Scenario scenario = gapless(seed, 1, 12);
      List<Scenario.Row> plain = scenario.expected();
      addGaps(scenario);
      assertThat(scenario.search(scenario.builder().ignoreGaps()))
          .as("seed %d: %s", seed, scenario)
          .isEqualTo(
              plain.stream()
                  .map(
                      row ->
                          new Scenario.Row(
                              row.record(),
                              column(row.record(), row.start()),
                              column(row.record(), row.end() - 1) + 1,
                              row.motif(),
                              row.strand(),
                              row.errors(),
                              row.matched(),
                              row.cigar()))
                  .toList());
      count += plain.size();
    }
    assertThat(count).isGreaterThan(1000);
  }

  @Test
  void products() throws IOException {
    int count = 0;
    for (int seed = 0; seed < 150; seed++) {
      Scenario scenario = gapless(seed, 2, 8);
      AmpliconFinder.Builder builder =
          AmpliconFinder.builder(
                  List.of(new PrimerPair("p", scenario.patterns.get(0), scenario.patterns.get(1))))
              .lengths(10, 60)
              .topology(scenario.circular ? Topology.CIRCULAR : Topology.LINEAR);
      builder = scenario.edits ? builder.edits(scenario.k) : builder.mismatches(scenario.k);
      List<Amplicon> plain = new ArrayList<>();
      builder.build().search(scenario.sources(), scenario.execution(), plain::add);
      addGaps(scenario);
      List<String> found = new ArrayList<>();
      builder
          .ignoreGaps()
          .explainMisses()
          .build()
          .search(
              scenario.sources(),
              scenario.execution(),
              product ->
                  found.add(product.start() + " " + product.end() + " " + product.product()));
      assertThat(found)
          .as("seed %d: %s", seed, scenario)
          .isEqualTo(
              plain.stream()
                  .map(
                      product ->
                          column(product.record().number() - 1, product.start())
                              + " "
                              + (column(product.record().number() - 1, product.end() - 1) + 1)
                              + " "
                              + product.product())
                  .toList());
      count += plain.size();
    }
    assertThat(count).isGreaterThan(1000);
  }
}
