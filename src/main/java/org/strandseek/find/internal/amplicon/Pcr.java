package org.strandseek.find.internal.amplicon;

import java.util.Optional;
import org.strandseek.find.internal.hit.CompiledSearch;

/**
 * A search for products, checked and compiled. Immutable. Its searches reach as far as the longest
 * product, and know nothing of gaps, which are taken out of a chunk beforehand.
 *
 * @param probes the search for the distinct probes, if there are any
 * @param ends the search for the primers' 3' ends, if a miss is to be explained and they may have
 *     tails
 * @param explains whether a run ends by saying why a pair gave nothing
 */
public record Pcr(
    Panel panel,
    Optional<CompiledSearch> probes,
    Optional<Panel> ends,
    int minLength,
    int maxLength,
    boolean trims,
    boolean ignoresGaps,
    boolean keepsQualities,
    boolean explains) {
  /**
   * So many last bases stand for a primer that may have a tail: few have a shorter part to bind.
   */
  public static final int END = 15;

  /** Primers, and the search for the distinct ones. */
  public record Panel(Primers primers, CompiledSearch search) {}
}
