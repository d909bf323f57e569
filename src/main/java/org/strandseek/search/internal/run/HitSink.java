package org.strandseek.search.internal.run;

import java.io.IOException;
import org.strandseek.io.Source;
import org.strandseek.search.RecordReceiver;

/** Takes a run's hits in row order, and hears where their records and sources end. */
public interface HitSink<H> extends RecordReceiver<H> {
  default void endSource(Source source) throws IOException {}

  /** Whether it must hear of every source, also once no more hits can come. */
  default boolean needsEverySource() {
    return false;
  }
}
