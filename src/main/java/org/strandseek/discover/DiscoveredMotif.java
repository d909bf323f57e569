package org.strandseek.discover;

import java.util.List;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;

/**
 * A motif that was found in the sequences. Its scores are against their {@link
 * SequenceSet#background}.
 *
 * @param consensus the matrix in IUPAC codes
 * @param enrichment its significance in the held-out sequences, and its hits in all
 * @param matches the known matrices most like it, the best first
 * @param sites where it lies, in the order of the sequences; no two overlap, nor do two motifs'
 */
public record DiscoveredMotif(
    String consensus, Enrichment enrichment, List<KnownMatch> matches, List<Site> sites) {
  /** Copies the lists. */
  public DiscoveredMotif {
    matches = List.copyOf(matches);
    sites = List.copyOf(sites);
  }

  /** Returns its counts. The ID is its rank and consensus; the name is its best match's, if any. */
  public Matrix matrix() {
    return enrichment.matrix();
  }
}
