package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Texts;

class MixedLengthsTest {
  /** The long pattern's context holds more of the short ones' candidates than a slice may have. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aLongPatternBesideManyShortOnesChangesNoneOfTheirHits(boolean translated) {
    Random random = new Random(1);
    String text = Texts.dna(random, 20_000);
    List<Motif> motifs = new ArrayList<>();
    for (int i = 0; i < (translated ? 300 : 1000); i++) {
      motifs.add(Motif.of(Texts.dna(random, translated ? 4 : 8)));
    }
    List<String> alone = rows(motifs, translated, text);
    motifs.add(Motif.of(Texts.dna(random, translated ? 5000 : 10_000)));
    assertThat(alone).hasSizeGreaterThan(140_000);
    assertThat(rows(motifs, translated, text).equals(alone)).isTrue();
  }

  private static List<String> rows(List<Motif> motifs, boolean translated, String text) {
    Finder.Builder builder = Finder.builder(motifs).mismatches(2);
    return (translated ? builder.translate(1) : builder)
        .build().find(text).stream()
            .map(hit -> hit.motifIndex() + hit.strand().symbol() + hit.start())
            .toList();
  }
}
