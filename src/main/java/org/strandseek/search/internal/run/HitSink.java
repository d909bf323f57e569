package org.strandseek.search.internal.run;

import java.io.IOException;
import java.util.Optional;
import org.strandseek.io.Source;
import org.strandseek.search.RecordReceiver;

/** Takes a run's hits in row order, and hears where their records and sources end. */
public interface HitSink<H> extends RecordReceiver<H> {
  default void endSource(Source source) throws IOException {}

  /**
   * A new draft, if a hit's output depends on that hit alone. A run may then use drafts instead of
   * {@link #accept} and {@link #endRecord}.
   */
  default Optional<Draft<H>> draft() {
    return Optional.empty();
  }

  /** Whether it must hear of every source, also once no more hits can come. */
  default boolean needsEverySource() {
    return false;
  }
}
