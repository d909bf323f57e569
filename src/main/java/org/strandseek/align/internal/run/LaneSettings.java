package org.strandseek.align.internal.run;

import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.ReadGroup;
import org.strandseek.io.Reads;

/**
 * One lane's reads, and how to take them.
 *
 * @param group the group of all its reads, or null for the aligner's or else their own
 */
public record LaneSettings(
    Reads reads, @Nullable ReadGroup group, boolean commentTags, boolean phred64) {
  /** With a group, unless it has one. */
  LaneSettings orInGroup(@Nullable ReadGroup other) {
    return group != null ? this : new LaneSettings(reads, other, commentTags, phred64);
  }
}
