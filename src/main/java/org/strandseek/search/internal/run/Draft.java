package org.strandseek.search.internal.run;

import java.io.IOException;
import java.util.List;

/** One thread's output for a portion of hits: made beside the other threads, written in order. */
public interface Draft<H> {
  void spell(List<H> hits) throws IOException;

  void write() throws IOException;
}
