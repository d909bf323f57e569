package org.strandseek.align;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What became of a run's reads, by their primary records. A pair is two reads.
 *
 * @param local of the mapped reads, those from the second try, which are tagged XL:i:1
 * @param editHistogram mapped reads by their edits, in rising order
 * @param insertSizeHistogram proper pairs by their insert sizes, in rising order
 * @param properPairs one for each lane of pairs
 */
public record AlignTotals(
    long reads,
    long mapped,
    long local,
    long properlyPaired,
    Map<Integer, Long> editHistogram,
    Map<Integer, Long> insertSizeHistogram,
    List<ProperPairs> properPairs) {
  /** What made a lane's pairs proper, as given or as learned. Both sizes are included. */
  public record ProperPairs(Orientation orientation, int leastInsertSize, int mostInsertSize) {}

  /** Copies the maps and the list. */
  public AlignTotals {
    editHistogram = Collections.unmodifiableMap(new TreeMap<>(editHistogram));
    insertSizeHistogram = Collections.unmodifiableMap(new TreeMap<>(insertSizeHistogram));
    properPairs = List.copyOf(properPairs);
  }
}
