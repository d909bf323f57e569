package org.strandseek.find.internal.filter;

import java.io.Closeable;
import java.io.IOException;
import org.strandseek.internal.Spool;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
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

  /** Takes a segment; {@code isMatch} counts only with its record's last. */
  void route(Chunk chunk, int index, boolean isMatch, Tally tally) throws IOException {
    Segment segment = chunk.segment(index);
    long from = index == 0 ? 0 : chunk.segment(index - 1).verbatimTo;
    if (!segment.last) {
      chunk.verbatim().copyTo(from, segment.verbatimTo, waiting);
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
    chunk.verbatim().copyTo(from, segment.verbatimTo, out);
    if (isMatch) {
      tally.addResult();
    }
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
