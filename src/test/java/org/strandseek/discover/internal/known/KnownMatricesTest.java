package org.strandseek.discover.internal.known;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;

class KnownMatricesTest {
  private static Matrix word(String codes) {
    double[][] counts = new double[codes.length()][4];
    for (int i = 0; i < 4 * counts.length; i++) {
      counts[i / 4][i % 4] = Dna.bases((byte) codes.charAt(i / 4)) >> i % 4 & 1;
    }
    return Matrix.ofCounts(codes, codes, counts);
  }

  @Test
  void matchesComeWithTheirStrandAndOffsetTheBestFirst() {
    KnownMatrices known =
        new KnownMatrices(
            Stream.of("CCCCCCCC", "TTACAG", "NNNN", "GATTACAG", "NCTGTAATCNN")
                .map(KnownMatricesTest::word)
                .toList());
    assertThat(known.matches(word("GATTACAG")))
        .map(
            match ->
                String.format(
                    Locale.ROOT,
                    "%s %s %d %.3f",
                    match.matrix(),
                    match.strand(),
                    match.offset(),
                    match.similarity()))
        .containsExactly("NCTGTAATCNN MINUS -2 1.000", "TTACAG PLUS 2 0.866");
  }

  @Test
  void theConsensusHasEveryCode() {
    assertThat(Consensus.of(word("ACGTRYKMSWBDHVN"))).isEqualTo("ACGTRYKMSWBDHVN");
  }
}
