package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;

/** Seeded comparisons with the oracle. {@code -Drounds=N} multiplies their number. */
class FinderPropertyTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  /** Checks every engine that can serve a scenario, and returns the number of rows. */
  private static int check(Scenario scenario) throws IOException {
    List<Scenario.Row> expected = scenario.expected();
    for (Algorithm algorithm : Algorithm.values()) {
      boolean exactOnly =
          algorithm == Algorithm.DFA
              || algorithm == Algorithm.KMP
              || algorithm == Algorithm.BOYER_MOORE;
      boolean serves =
          exactOnly
              ? scenario.k == 0 && !scenario.degenerate
              : algorithm != Algorithm.NAIVE || scenario.k == 0 || !scenario.edits;
      if (serves) {
        assertThat(scenario.search(scenario.builder().algorithm(algorithm)))
            .as("%s: %s", algorithm, scenario)
            .isEqualTo(expected);
      }
    }
    return expected.size();
  }

  private static void checkMany(int count, IntFunction<Scenario> scenarios) throws IOException {
    int withHits = 0;
    for (int seed = 0; seed < count * ROUNDS; seed++) {
      withHits += check(scenarios.apply(seed)) > 0 ? 1 : 0;
    }
    assertThat(withHits).as("scenarios with hits").isGreaterThan(count * ROUNDS / 3);
  }

  @Test
  void onePattern() throws IOException {
    checkMany(600, seed -> new Scenario(seed).draw(1, 200));
  }

  @Test
  void manyPatternsGiveTheUnionOfTheSingleSearches() throws IOException {
    checkMany(80, seed -> new Scenario(seed).draw(2 + seed % 12, 33));
  }

  @ParameterizedTest
  @EnumSource(names = {"PROTEIN", "TEXT"})
  void otherAlphabets(Alphabet alphabet) throws IOException {
    checkMany(
        150,
        seed -> {
          Scenario scenario = new Scenario(seed);
          scenario.alphabet = alphabet;
          return scenario.draw(1 + seed % 3, 65);
        });
  }

  @Test
  void sixFrames() throws IOException {
    checkMany(
        150,
        seed -> {
          Scenario scenario = new Scenario(seed);
          scenario.translate = true;
          return scenario.draw(1 + seed % 2, 16);
        });
  }

  @Test
  void guidesWithAPam() throws IOException {
    checkMany(
        200,
        seed -> {
          Scenario scenario = new Scenario(seed);
          scenario.pam3 = seed % 2 == 0 ? "NGG" : "";
          scenario.pam5 = seed % 2 == 0 ? "" : "TTTV";
          return scenario.draw(1 + seed % 3, 23);
        });
  }

  @Test
  void bestThenMaxHitsThenCounts() throws IOException {
    for (int seed = 0; seed < 150 * ROUNDS; seed++) {
      Scenario scenario = new Scenario(seed).draw(3, 12);
      List<Scenario.Row> all = scenario.expected();
      int[] taken = new int[3];
      int most = 1 + seed % 7;
      List<Scenario.Row> expected =
          all.stream()
              .filter(
                  row ->
                      all.stream()
                          .noneMatch(
                              other ->
                                  other.record() == row.record()
                                      && other.motif() == row.motif()
                                      && other.errors() < row.errors()))
              .filter(row -> taken[row.motif()]++ < most)
              .toList();
      assertThat(scenario.search(scenario.builder().best().maxHits(most)))
          .as("%s", scenario)
          .isEqualTo(expected);
      List<MotifCount> counts = new ArrayList<>();
      List<Source> twice = new ArrayList<>(scenario.sources());
      twice.addAll(scenario.sources());
      List<Scenario.Row> passedOn = new ArrayList<>();
      scenario
          .builder()
          .build()
          .count(
              twice, scenario.execution(), counts::add, hit -> passedOn.add(Scenario.Row.of(hit)));
      assertThat(passedOn.subList(all.size(), passedOn.size())).isEqualTo(all);
      for (int place = 0; place < 6; place++) {
        int index = place % 3;
        MotifCount count = counts.get(place);
        List<Scenario.Row> rows = all.stream().filter(row -> row.motif() == index).toList();
        assertThat(count.hits()).isEqualTo(rows.size());
        assertThat(count.records())
            .isEqualTo(rows.stream().map(Scenario.Row::record).distinct().count());
        assertThat(count.hitsByErrors().get(scenario.k))
            .isEqualTo(rows.stream().filter(row -> row.errors() == scenario.k).count());
      }
    }
  }
}
