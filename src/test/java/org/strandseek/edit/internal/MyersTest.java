package org.strandseek.edit.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Symbols;
import org.strandseek.testing.Texts;

/** The blocks that are left out above and below the band must hide no distance up to k. */
class MyersTest {
  /** The last row of the plain DP, whose first row grows by {@code topStep}. */
  private static int[] lastRow(String pattern, String text, int topStep) {
    int[] row = IntStream.rangeClosed(0, text.length()).map(j -> j * topStep).toArray();
    for (int i = 1; i <= pattern.length(); i++) {
      int[] above = row.clone();
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int paired = above[j - 1] + (pattern.charAt(i - 1) == text.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(paired, 1 + Math.min(above[j], row[j - 1]));
      }
    }
    return row;
  }

  /** Half of the copies have all their indels in one run, which takes them to the band's edge. */
  private static String copy(Random random, String pattern, int edits) {
    int at = random.nextInt(pattern.length() - edits);
    return switch (random.nextInt(4)) {
      case 0 -> pattern.substring(0, at) + pattern.substring(at + edits);
      case 1 -> pattern.substring(0, at) + Texts.dna(random, edits) + pattern.substring(at);
      default -> Texts.mutate(random, "ACGT", pattern, edits, true);
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 64, 65, 128, 129, 150, 300})
  void distancesUpToTheBoundAreExact(int m) {
    Random random = new Random(m);
    Myers myers = new Myers(Symbols.plainDna());
    for (int round = 0; round < 300; round++) {
      String pattern = round % 5 == 0 ? Texts.repeat(random, "ACGT", m) : Texts.dna(random, m);
      int k = random.nextInt(round % 3 == 0 ? m - 1 : 4);
      String text = copy(random, pattern, k) + Texts.dna(random, round % 2 * random.nextInt(90));
      byte[] letters = text.getBytes(US_ASCII);
      myers.compile(pattern.getBytes(US_ASCII), 0, 1, m);

      int[] distances = new int[letters.length + 1];
      myers.prefixDistances(letters, 0, 1, letters.length, k, distances);
      assertThat(upTo(k, distances)).isEqualTo(upTo(k, lastRow(pattern, text, 1)));

      Longs ends = new Longs();
      myers.findEnds(letters, 0, letters.length, k, ends);
      Arrays.fill(distances, k + 1);
      for (int i = 0; i < ends.size(); i++) {
        distances[(int) ends.get(i)] = (int) (ends.get(i) >>> 32);
      }
      assertThat(upTo(k, distances)).isNotEmpty().isEqualTo(upTo(k, lastRow(pattern, text, 0)));
    }
  }

  private static List<String> upTo(int k, int[] distances) {
    List<String> kept = new ArrayList<>();
    for (int end = 1; end < distances.length; end++) {
      if (distances[end] <= k) {
        kept.add(end + ":" + distances[end]);
      }
    }
    return kept;
  }
}
