package org.strandseek.find.internal.pattern;

import java.util.List;

/** Takes what a file holds, as it is written. Refuses an entry by IllegalArgumentException. */
public interface Entries {
  /**
   * Takes one sequence, or the two or three of an assay.
   *
   * @param name empty if the file gives none
   */
  void accept(String name, List<String> sequences);
}
