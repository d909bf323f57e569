package org.strandseek.find.internal.amplicon;

import java.io.IOException;
import java.util.List;

/** What becomes of the products in one thread's chunk. */
interface ProductReporter {
  /** Runs beside the other threads, unlike the rest. */
  default void prepare() throws IOException {}

  void report(List<Joiner.Fan> sameStart) throws IOException;

  void endChunk(SiteTable sites) throws IOException;
}
