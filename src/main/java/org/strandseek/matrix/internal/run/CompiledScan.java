package org.strandseek.matrix.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Topology;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;
import org.strandseek.matrix.internal.engine.SiteEngine;
import org.strandseek.matrix.internal.score.ScoreTail;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;

/** All that is known of a scan before it reads a letter. Immutable. */
public final class CompiledScan {
  /** Well within a portion of a run, so that a chunk of ordinary text is searched in one go. */
  private static final double SITES_PER_CHUNK = 6000;

  /** A matrix with its weights, and the p-values of the scores that make a site. */
  public record Model(Matrix matrix, Weights weights, ScoreTail tail) {}

  private final Model[] models;
  private final List<Matrix> matrices;
  private final Strands strands;
  private final Topology topology;
  private final boolean skipsMasked;
  private final SiteEngine engine;
  private final int widest;

  public CompiledScan(List<Model> models, Strands strands, Topology topology, boolean skipsMasked) {
    this.models = models.toArray(new Model[0]);
    this.strands = strands;
    this.topology = topology;
    this.skipsMasked = skipsMasked;
    List<Matrix> all = new ArrayList<>();
    List<Weights> weights = new ArrayList<>();
    int[] thresholds = new int[models.size()];
    int width = 0;
    for (Model model : models) {
      thresholds[all.size()] = model.tail.threshold();
      all.add(model.matrix);
      weights.add(model.weights);
      width = Math.max(width, model.matrix.width());
    }
    this.matrices = List.copyOf(all);
    this.widest = width;
    this.engine = new SiteEngine(weights, thresholds, strands);
  }

  public List<Matrix> matrices() {
    return matrices;
  }

  public List<Matrix> unreachable() {
    List<Matrix> unreachable = new ArrayList<>();
    for (Model model : models) {
      if (model.tail.size() == 0) {
        unreachable.add(model.matrix);
      }
    }
    return List.copyOf(unreachable);
  }

  public SiteEngine engine() {
    return engine;
  }

  /** The p-values say how dense sites will be, so a run need not find out by overflowing. */
  public int lettersPerPortion() {
    double density = 0;
    for (int matrix = 0; matrix < models.length; matrix++) {
      ScoreTail tail = models[matrix].tail;
      density += tail.size() == 0 ? 0 : strandCount(matrix) * tail.pValue(tail.threshold());
    }
    return (int) Math.max(4.0 * widest, SITES_PER_CHUNK / density);
  }

  Model model(int matrix) {
    return models[matrix];
  }

  int strandCount(int matrix) {
    return SiteEngine.strandCount(models[matrix].weights, strands);
  }

  int widest() {
    return widest;
  }

  Topology topology() {
    return topology;
  }

  boolean skipsMasked() {
    return skipsMasked;
  }

  /** A site from its penalty against the matrix's best score. */
  Site site(RecordInfo record, int matrix, Strand strand, long start, String matched, int penalty) {
    Model model = models[matrix];
    int score = model.weights.best() - penalty;
    return new Site(
        record,
        model.matrix,
        matrix,
        strand,
        start,
        matched,
        (double) score / Weights.SCALE,
        model.tail.pValue(score),
        OptionalDouble.empty());
  }

  int penalty(Site site) {
    return models[site.matrixIndex()].weights.best()
        - (int) Math.round(site.score() * Weights.SCALE);
  }
}
