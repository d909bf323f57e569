package org.strandseek.align.internal.run;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.io.internal.sam.SamFlags;

/** What became of the reads, by their primary records. */
public final class AlignCounts {
  public long reads;
  public long mapped;
  public long local;
  public long properlyPaired;
  public long tooShort;
  private long[] edits = new long[0];
  private long[] insertSizes = new long[0];

  void add(SamLine primary) {
    reads++;
    if (primary.alignment.isMapped()) {
      mapped++;
      local += primary.alignment.local ? 1 : 0;
      edits = add(edits, primary.alignment.edits, 1);
    }
    if ((primary.flag & SamFlags.PROPER) != 0) {
      properlyPaired++;
      if ((primary.flag & SamFlags.FIRST) != 0) {
        insertSizes = add(insertSizes, Math.abs(primary.templateLength()), 1);
      }
    }
  }

  void add(AlignCounts other) {
    reads += other.reads;
    mapped += other.mapped;
    local += other.local;
    properlyPaired += other.properlyPaired;
    tooShort += other.tooShort;
    for (int value = 0; value < other.edits.length; value++) {
      edits = add(edits, value, other.edits[value]);
    }
    for (int value = 0; value < other.insertSizes.length; value++) {
      insertSizes = add(insertSizes, value, other.insertSizes[value]);
    }
  }

  private static long[] add(long[] histogram, int value, long count) {
    long[] grown = value < histogram.length ? histogram : Arrays.copyOf(histogram, 2 * value + 1);
    grown[value] += count;
    return grown;
  }

  /** Mapped reads by NM. */
  public Map<Integer, Long> editHistogram() {
    return sparse(edits);
  }

  /** Proper pairs by insert size. */
  public Map<Integer, Long> insertSizeHistogram() {
    return sparse(insertSizes);
  }

  private static Map<Integer, Long> sparse(long[] histogram) {
    Map<Integer, Long> counts = new TreeMap<>();
    for (int value = 0; value < histogram.length; value++) {
      if (histogram[value] > 0) {
        counts.put(value, histogram[value]);
      }
    }
    return counts;
  }
}
