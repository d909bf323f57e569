package org.strandseek.align.internal.run;

import java.util.List;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;

/** How a list of files makes lanes. */
public enum LaneLayout {
  SINGLE,
  PAIRED,
  INTERLEAVED;

  /** The number of files in a lane. */
  public int files() {
    return this == PAIRED ? 2 : 1;
  }

  /** The reads of one lane's files. */
  public Reads reads(List<Source> files) {
    return switch (this) {
      case SINGLE -> Reads.single(files.get(0));
      case PAIRED -> Reads.paired(files.get(0), files.get(1));
      case INTERLEAVED -> Reads.interleaved(files.get(0));
    };
  }
}
