package org.strandseek.align.internal.run;

import java.util.function.Consumer;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.io.internal.sam.SamFlags;

/** What became of the reads, by their primary records. */
final class AlignCounts {
  long reads;
  long mapped;
  long local;
  long properlyPaired;
  long tooShort;

  /** The long reads that were not tried, and those whose other parts were not asked for. */
  long tooLong;

  long notSplit;

  /** Mapped reads by NM, and proper pairs by insert size. */
  final Histogram edits = new Histogram();

  final Histogram insertSizes = new Histogram();

  void add(SamLine primary) {
    reads++;
    if (primary.alignment.isMapped()) {
      mapped++;
      local += primary.alignment.local ? 1 : 0;
      edits.add(primary.alignment.edits, 1);
    }
    if ((primary.flag & SamFlags.PROPER) != 0) {
      properlyPaired++;
      if ((primary.flag & SamFlags.FIRST) != 0) {
        insertSizes.add(Math.abs(primary.templateLength()), 1);
      }
    }
  }

  /** Adds these counts to others, and begins anew. */
  void moveTo(AlignCounts total) {
    total.reads += reads;
    total.mapped += mapped;
    total.local += local;
    total.properlyPaired += properlyPaired;
    total.tooShort += tooShort;
    total.tooLong += tooLong;
    total.notSplit += notSplit;
    reads = mapped = local = properlyPaired = tooShort = tooLong = notSplit = 0;
    edits.moveTo(total.edits);
    insertSizes.moveTo(total.insertSizes);
  }

  /** Says what the user may not have expected. */
  void warn(Consumer<String> warnings) {
    if (tooShort > 0) {
      warnings.accept(
          "reads so short for their budget that they fit almost anywhere are left unmapped, with"
              + " XT:i:1; there are "
              + tooShort);
    }
    if (tooLong > 0) {
      warnings.accept(
          "reads of over "
              + AlignSettings.LONGEST_SHORT_READ
              + " bases cannot be placed end to end, and are left unmapped, with XT:i:1; there are "
              + tooLong);
    }
    if (notSplit > 0) {
      warnings.accept(
          "long reads that align in several parts get a record for the best part only, unless"
              + " --split or --long is given; there are "
              + notSplit);
    }
  }
}
