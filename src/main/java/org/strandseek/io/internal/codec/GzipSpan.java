package org.strandseek.io.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Words;

/**
 * Whole deflate blocks of a gzip stream, with any trailers and headers between them. Reusable.
 *
 * <p>Blocks copy from the window, the 32 KB of content before them. While that is not known, they
 * are inflated after two stand-ins, whose bytes at each place differ and together spell the place.
 * Where the two contents agree, a byte is the span's own; elsewhere they say which byte of the
 * window belongs there.
 */
final class GzipSpan {
  private static final int WINDOW = 1 << 15;

  /** The blocks are its bits {@code [from, to)}, of which the first is in the first byte. */
  final Bytes deflated = new Bytes();

  int from;
  int to;

  private final WholeInflater inflater;
  private final int most;
  private final Bytes spliced = new Bytes();

  /** The window, and from {@link #start} on the span's content. */
  private final Bytes content = new Bytes();

  private int start;

  /** For each member that ends here: where its content ends, and where its trailer is spliced. */
  private final Longs members = new Longs();

  /** The content after the second stand-in, up to where {@link #content} is right already. */
  private final Bytes twin = new Bytes();

  /** The true byte for the difference of the two contents' bytes and the first of them. */
  private byte[] meanings = new byte[0];

  /** A span with more than {@code most} bytes of content is refused. */
  GzipSpan(WholeInflater inflater, int most) {
    this.inflater = inflater;
    this.most = most;
  }

  /** Returns false if the blocks are damaged, too large, or do not end where they should. */
  boolean inflate(byte[] window) {
    twin.clear();
    members.clear();
    start = window.length;
    try {
      int at = inflateFirst(window, content);
      while (at >= 0 && at + GzipFrame.TRAILER < spliced.size()) {
        members.add(content.size());
        members.add(at);
        InputStream rest = splicedFrom(at + GzipFrame.TRAILER);
        GzipFrame.skipHeader(rest::read);
        int next = spliced.size() - rest.available();
        at = inflater.inflate(spliced.array(), next, spliced.size(), content, most);
      }
      int end = content.size() - Long.BYTES;
      content.setSize(Math.max(0, end));
      return at == spliced.size() && end >= start && Words.get(content.array(), end) == Splice.MARK;
    } catch (IOException damaged) {
      return false;
    }
  }

  /** Inflates up to the end of the first member or of the span, and returns that index. */
  private int inflateFirst(byte[] window, Bytes target) throws IOException {
    new Splice(spliced).window(window).blocks(deflated.array(), from, to).end();
    target.clear();
    target.reserve(Math.min(most, 5 * spliced.size()));
    return inflater.inflate(spliced.array(), 0, spliced.size(), target, most);
  }

  private InputStream splicedFrom(int at) {
    return new ByteArrayInputStream(spliced.array(), at, spliced.size() - at);
  }

  /** As {@link #inflate}, before the window is known. */
  boolean inflateAhead() {
    byte[] first = new byte[WINDOW];
    byte[] second = new byte[WINDOW];
    for (int place = 0; place < WINDOW; place++) {
      first[place] = (byte) place;
      second[place] = (byte) (place ^ (1 + (place >>> 8)));
    }
    try {
      return inflate(first) && inflateFirst(second, twin) >= 0;
    } catch (IOException damaged) {
      return false;
    }
  }

  /**
   * After {@link #inflateAhead}, makes as much right as the next span waits for. Returns false as
   * {@link #inflate} does.
   */
  boolean learn(byte[] window) {
    if (window.length < WINDOW) {
      // Early in a member, only an inflater can tell whether a block reaches back too far.
      return inflate(window);
    }
    if (meanings.length == 0) {
      meanings = new byte[1 << 16];
      for (int own = 0; own < 256; own++) {
        meanings[own] = (byte) own;
      }
    }
    System.arraycopy(window, 0, meanings, 256, WINDOW);
    twin.setSize(Math.min(twin.size(), content.size()));
    resolveFrom(Math.max(0, content.size() - WINDOW));
    return true;
  }

  /** After {@link #learn}, makes the content right from an index on. */
  void resolveFrom(int first) {
    byte[] one = content.array();
    byte[] other = twin.array();
    byte[] table = meanings;
    int last = twin.size();
    for (int i = first; i < last; i++) {
      one[i] = table[((one[i] ^ other[i]) & 0xFF) << 8 | (one[i] & 0xFF)];
    }
    twin.setSize(Math.min(first, last));
  }

  /** The window of the next span. */
  byte[] lastWindow() {
    int memberStart = members.size() == 0 ? 0 : (int) members.get(members.size() - 2);
    return Arrays.copyOfRange(
        content.array(), Math.max(memberStart, content.size() - WINDOW), content.size());
  }

  /** Checks the members that end here and offers the content; false once the reader has gone. */
  boolean handOn(GzipFrame frame, ReadAhead.Blocks blocks) throws IOException {
    int at = start;
    for (int i = 0; i <= members.size(); i += 2) {
      int end = i < members.size() ? (int) members.get(i) : content.size();
      frame.add(content.array(), at, end);
      if (!blocks.offer(content.array(), at, end)) {
        return false;
      }
      if (i < members.size()) {
        frame.checkTrailer(splicedFrom((int) members.get(i + 1))::read);
      }
      at = end;
    }
    return true;
  }
}
