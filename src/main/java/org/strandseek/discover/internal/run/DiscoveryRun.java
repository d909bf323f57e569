package org.strandseek.discover.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.known.KnownMatrices;
import org.strandseek.discover.internal.sample.Controls;
import org.strandseek.discover.internal.sample.Workers;
import org.strandseek.discover.internal.search.Draft;
import org.strandseek.discover.internal.search.Refiner;
import org.strandseek.discover.internal.search.Tournament;
import org.strandseek.matrix.Background;

/**
 * Finds a motif in one part of the sequences, tests it on the other, erases its sites, and goes on.
 *
 * <p>Shuffles are made anew after each erasure. Old ones would still hold the erased sites' 3-mers,
 * and beside them whatever else the sequences have would look enriched.
 */
public final class DiscoveryRun {
  /** The search ends after so many motifs in a row have failed the test. */
  private static final int PATIENCE = 3;

  /** More shuffles of a sequence give a test more power; a small set has the time for them. */
  private static final int MOST_SHUFFLES = 4;

  private static final int AMPLE_LETTERS = 300_000;
  private static final int POLISHING_STEPS = 4;

  private final DiscoverySettings settings;
  private final Background background;
  private final Workers workers;
  private final SplittableRandom random;
  private final List<Finding> findings = new ArrayList<>();

  private Sample all;
  private Sample searched;
  private Sample heldOut;

  private DiscoveryRun(
      Sample sample, Background background, DiscoverySettings settings, Workers workers) {
    this.settings = settings;
    this.background = background;
    this.workers = workers;
    this.random = new SplittableRandom(settings.seed());
    Sample.Halves halves = sample.split(random.nextLong());
    this.all = sample;
    this.searched = halves.searched();
    this.heldOut = halves.heldOut();
  }

  /** The most significant first. */
  public static List<DiscoveredMotif> run(
      Sample sample, Background background, DiscoverySettings settings, Workers workers)
      throws IOException {
    DiscoveryRun run = new DiscoveryRun(sample, background, settings, workers);
    run.search();
    run.findings.sort(Comparator.comparingDouble(Finding::log10EValue));
    KnownMatrices known = new KnownMatrices(settings.known());
    List<DiscoveredMotif> motifs = new ArrayList<>();
    for (Finding finding : run.findings) {
      motifs.add(finding.describe(motifs.size(), background, known));
    }
    return motifs;
  }

  private void search() throws IOException {
    int failures = 0;
    for (int round = 0; failures < PATIENCE && findings.size() < settings.motifs(); round++) {
      Optional<Draft> winner = Tournament.winner(refiner(searched), workers);
      if (winner.isEmpty()) {
        return;
      }
      Draft draft = winner.get();
      Contrast unseen = heldOut.contrast(MOST_SHUFFLES, random, workers);
      double log10PValue = unseen.rank(draft.ranking().weights()).test().log10PValue();
      // 1/4 + 1/9 + 1/16 + ... < 1, so however many are tried, chance passes fewer than the
      // E-value.
      int penalty = (round + 2) * (round + 2);
      if (log10PValue + Math.log10(penalty) <= Math.log10(settings.eValue())) {
        accept(draft, log10PValue, penalty);
        failures = 0;
      } else {
        searched = searched.without(eraser(draft));
        failures++;
      }
    }
  }

  /** Once a motif has passed, the held-out sequences may help to estimate its matrix. */
  private void accept(Draft draft, double log10PValue, int penalty) throws IOException {
    Refiner refiner = refiner(all);
    Draft polished = refiner.refine(refiner.assess(draft.matrix()), POLISHING_STEPS);
    SiteEraser eraser = eraser(polished);
    findings.add(new Finding(polished, eraser.spots(all.sequences()), log10PValue, penalty));
    if (findings.size() < settings.motifs()) {
      List<Sample> erased =
          workers.map(List.of(all, searched, heldOut), sample -> sample.without(eraser));
      all = erased.get(0);
      searched = erased.get(1);
      heldOut = erased.get(2);
    }
  }

  private Refiner refiner(Sample sample) throws IOException {
    long fitting = AMPLE_LETTERS / (Controls.letters(sample.sequences()) + 1);
    int shuffles = (int) Math.max(1, Math.min(MOST_SHUFFLES, fitting));
    return new Refiner(sample.contrast(shuffles, random, workers), settings.widths(), background);
  }

  private static SiteEraser eraser(Draft draft) {
    return new SiteEraser(draft.ranking().weights(), draft.cutoff().score());
  }
}
