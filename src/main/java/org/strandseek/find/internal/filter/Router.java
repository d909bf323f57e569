package org.strandseek.find.internal.filter;

import java.io.Closeable;
import java.io.IOException;
import org.strandseek.internal.Spool;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.search.internal.run.Tally;

/** Sends records' bytes to one of two streams. A record's parts wait in a spool until its end. */
final class Router implements Closeable {
  private final RecordStream matched;
  private final RecordStream unmatched;
  private final Spool waiting = new Spool(1 << 22);

  Router(RecordStream matched, RecordStream unmatched) {
    this.matched = matched;
    this.unmatched = unmatched;
  }

  /** Whether a record goes to the same stream by either router. */
  boolean sharesStream(Router other, boolean isMatch) {
    return isMatch ? matched == other.matched : unmatched == other.unmatched;
  }

  /**
   * Takes the segments {@code [first, end)}: one that does not end its record, or some that do and
   * of which all or none match.
   */
  void route(Chunk chunk, int first, int end, boolean isMatch, Tally tally) throws IOException {
    long from = first == 0 ? 0 : chunk.segment(first - 1).verbatimTo;
    long to = chunk.segment(end - 1).verbatimTo;
    if (!chunk.segment(first).last) {
      chunk.verbatim().copyTo(from, to, waiting);
      return;
    }
    RecordStream out = isMatch ? matched : unmatched;
    matched.checkFormat(chunk);
    unmatched.checkFormat(chunk);
    out.beginRecord();
    if (waiting.size() > 0) {
      waiting.copyTo(0, waiting.size(), out);
      waiting.close();
    }
    chunk.verbatim().copyTo(from, to, out);
    tally.addResults(isMatch ? end - first : 0);
  }

  void flush() throws IOException {
    matched.flush();
    unmatched.flush();
  }

  @Override
  public void close() throws IOException {
    waiting.close();
  }
}
