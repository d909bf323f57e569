package org.strandseek.find.internal.filter;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.strandseek.internal.Spool;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.search.internal.run.Tally;

/** Sends records' bytes to one of two streams. A record's parts wait in a spool until its end. */
final class Router implements Closeable {
  private final RecordStream matched;
  private final RecordStream unmatched;
  private final Spool waiting = new Spool(1 << 22);

  /** Routers that share a stream must share its buffer, which they find in {@code streams}. */
  Router(Map<OutputStream, RecordStream> streams, OutputStream matched, OutputStream unmatched) {
    this.matched = streams.computeIfAbsent(matched, RecordStream::new);
    this.unmatched = streams.computeIfAbsent(unmatched, RecordStream::new);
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
