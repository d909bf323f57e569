package org.strandseek.discover.internal.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.discover.KnownMatch;
import org.strandseek.discover.internal.known.Consensus;
import org.strandseek.discover.internal.known.KnownMatrices;
import org.strandseek.discover.internal.sample.Member;
import org.strandseek.discover.internal.search.Draft;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;
import org.strandseek.matrix.internal.score.ScoreTail;
import org.strandseek.matrix.internal.score.Weights;

/** A motif that has passed its test and waits for its name. Its E-value is p times the penalty. */
record Finding(Draft draft, List<SiteEraser.Spot> spots, double log10PValue, int penalty) {
  double log10EValue() {
    return log10PValue + Math.log10(penalty);
  }

  DiscoveredMotif describe(int index, Background background, KnownMatrices known) {
    List<KnownMatch> matches = known.matches(draft.matrix());
    String consensus = Consensus.of(draft.matrix());
    String id = (index + 1) + "-" + consensus;
    Matrix matrix = named(id, matches.isEmpty() ? id : matches.get(0).matrix().name());
    return new DiscoveredMotif(
        consensus,
        draft.ranking().describe(matrix, draft.cutoff().score(), log10PValue, penalty),
        matches,
        sites(matrix, index, background));
  }

  private Matrix named(String id, String name) {
    double[][] counts = new double[draft.matrix().width()][4];
    for (int position = 0; position < counts.length; position++) {
      for (int base = 0; base < 4; base++) {
        counts[position][base] = draft.matrix().value(position, base);
      }
    }
    return Matrix.ofCounts(id, name, counts);
  }

  private List<Site> sites(Matrix matrix, int index, Background background) {
    ScoreTail tail =
        ScoreTail.fromScore(draft.ranking().weights(), background, draft.cutoff().score());
    List<Site> sites = new ArrayList<>();
    for (SiteEraser.Spot spot : spots) {
      Member member = draft.ranking().sequences().members().get(spot.sequence());
      byte[] matched = member.site(spot.start(), matrix.width(), spot.strand());
      sites.add(
          new Site(
              member.record(),
              matrix,
              index,
              spot.strand(),
              member.start() + spot.start(),
              new String(matched, US_ASCII),
              (double) spot.score() / Weights.SCALE,
              tail.pValue(spot.score()),
              OptionalDouble.empty()));
    }
    return sites;
  }
}
