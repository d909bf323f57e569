package org.strandseek.discover.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.strandseek.discover.Enrichment;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.enrichment.Ranking;
import org.strandseek.discover.internal.sample.Workers;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;

/** Tests known matrices, each with its weights. */
public record EnrichmentRun(
    List<Matrix> matrices, List<Weights> weights, double eValue, long seed) {
  /** Those that pass, the most significant first; of equals, the earlier in the list. */
  public List<Enrichment> run(Sample sample, Workers workers) throws IOException {
    Contrast contrast = sample.contrast(1, new SplittableRandom(seed), workers);
    List<Integer> indexes = IntStream.range(0, matrices.size()).boxed().toList();
    List<Enrichment> results = new ArrayList<>(workers.map(indexes, i -> test(i, contrast)));
    results.removeIf(result -> result.log10EValue() > Math.log10(eValue));
    results.sort(Comparator.comparingDouble(Enrichment::log10PValue));
    return results;
  }

  private Enrichment test(int index, Contrast contrast) {
    Ranking ranking = contrast.rank(weights.get(index));
    Ranking.Verdict verdict = ranking.test();
    return ranking.describe(
        matrices.get(index), verdict.cutoff().score(), verdict.log10PValue(), matrices.size());
  }
}
