package org.strandseek.align;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.ReadGroup;
import org.strandseek.align.internal.run.LaneSettings;
import org.strandseek.io.Reads;

/**
 * Reads that were sequenced together, and so share their insert sizes. Those from SAM, BAM or CRAM
 * keep their read groups, their tags and the flag for failed quality control. Immutable.
 */
public final class Lane {
  private final LaneSettings settings;

  private Lane(Reads reads, @Nullable ReadGroup group, boolean commentTags, boolean phred64) {
    settings = new LaneSettings(Objects.requireNonNull(reads), group, commentTags, phred64);
  }

  /** Returns a lane of these reads. */
  public static Lane of(Reads reads) {
    return new Lane(reads, null, false, false);
  }

  /**
   * Returns this lane with all its reads in one group, in place of the aligner's or their own.
   *
   * @param line an @RG line with tabs or {@code \t}, or just a sample's name
   * @throws IllegalArgumentException if SAM does not allow the line
   */
  public Lane withReadGroup(String line) {
    return new Lane(
        settings.reads(), ReadGroup.parse(line), settings.commentTags(), settings.phred64());
  }

  /** Returns this lane keeping the well-formed tags, as {@code BX:Z:ACGT-1}, in FASTQ comments. */
  public Lane withCommentTags() {
    return new Lane(settings.reads(), settings.group(), true, settings.phred64());
  }

  /** Returns this lane with its qualities taken as Phred+64, and converted. */
  public Lane withPhred64() {
    return new Lane(settings.reads(), settings.group(), settings.commentTags(), true);
  }

  /** For strandseek's own packages; not part of the API. */
  public LaneSettings internal() {
    return settings;
  }
}
