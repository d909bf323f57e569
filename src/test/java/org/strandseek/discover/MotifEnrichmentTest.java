package org.strandseek.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strandseek.testing.Planted.noise;
import static org.strandseek.testing.Planted.plant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.io.Execution;
import org.strandseek.matrix.Matrix;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Texts;

class MotifEnrichmentTest {
  private static final Execution EXECUTION = Execution.defaults();

  private final Random random = new Random(1);

  private List<Matrix> matrices(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> MatrixOracle.random(random, "m" + i, 6 + i % 14))
        .toList();
  }

  private static List<Enrichment> rankAll(
      List<Matrix> matrices, List<String> sequences, List<String> control) throws IOException {
    return MotifEnrichment.builder(matrices)
        .eValue(matrices.size())
        .build()
        .rank(SequenceSet.of(sequences), SequenceSet.of(control), EXECUTION);
  }

  private static int hits(Enrichment result, List<String> sequences) {
    MatrixOracle oracle = new MatrixOracle(result.matrix(), 0.5, 0.1);
    long threshold = Math.round(100 * result.threshold());
    return (int)
        sequences.stream()
            .filter(one -> Planted.bestScore(oracle, result.matrix().width(), one) >= threshold)
            .count();
  }

  @Test
  void hitsAreTheSequencesWithAWindowAtTheThreshold() throws IOException {
    String letters = "ACGT".repeat(6) + "acgtN";
    List<String> sequences = noise(random, letters, 60, 50);
    List<String> control = noise(random, letters, 90, 40);
    List<Enrichment> results = rankAll(matrices(28), sequences, control);
    assertThat(results)
        .hasSize(28)
        .isSortedAccordingTo(Comparator.comparingDouble(Enrichment::log10PValue));
    for (Enrichment result : results) {
      assertThat(result.sequences().hits())
          .isEqualTo(hits(result, sequences))
          .isEqualTo(result.sequences().positions().stream().mapToInt(count -> count).sum());
      assertThat(result.control().hits()).isEqualTo(hits(result, control));
      assertThat(result.log10EValue()).isEqualTo(result.log10PValue() + Math.log10(28));
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 100", "300, 50", "50, 300", "110, 100"})
  void chanceGivesNoMoreSmallPValuesThanItShouldAndAPlantedMatrixLeads(int length, int controls)
      throws IOException {
    List<Matrix> matrices = matrices(300);
    List<String> sequences = noise(random, "ACGT", 300, length);
    List<String> control = noise(random, "ACGT", 300, controls);
    assertThat(rankAll(matrices, sequences, control))
        .filteredOn(result -> result.log10PValue() <= Math.log10(0.05))
        .hasSizeLessThanOrEqualTo(15);

    String word = new MatrixOracle(matrices.get(13), 0.5, 0.1).extreme(1);
    Enrichment first = rankAll(matrices, plant(random, sequences, word, 0.5, 0), control).get(0);
    assertThat(first.matrix()).isEqualTo(matrices.get(13));
    assertThat(first.log10EValue()).isLessThan(-3);
  }

  @Test
  void positionsRunFromASequencesStartToItsEnd() throws IOException {
    Matrix matrix = matrices(14).get(13);
    String word = new MatrixOracle(matrix, 0.5, 0.1).extreme(1);
    List<String> sequences = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sequences.add(word + Texts.dna(random, 60));
      sequences.add(Texts.dna(random, 30 + i) + word + Texts.dna(random, 30 + i));
    }
    Enrichment result = rankAll(List.of(matrix), sequences, noise(random, "ACGT", 60, 80)).get(0);
    List<Integer> positions = result.sequences().positions();
    assertThat(List.of(positions.get(0), positions.get(positions.size() / 2))).containsOnly(30);
  }

  @Test
  void resultsDependOnTheSeedAndNotOnThreads() throws IOException {
    SequenceSet set = SequenceSet.of(noise(random, "ACGT", 400, 50));
    MotifEnrichment.Builder builder = MotifEnrichment.builder(matrices(30)).eValue(30);
    List<Enrichment> results = builder.build().rank(set, EXECUTION.withThreads(1));
    assertThat(builder.build().rank(set, EXECUTION.withThreads(5))).hasSize(30).isEqualTo(results);
    assertThat(builder.seed(1).build().rank(set, EXECUTION)).isNotEqualTo(results);
  }
}
