package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.DivisibleReader;

/** The content of a source that no reader has taken yet. One thread at a time uses it. */
interface Unparsed extends Closeable {
  int FIRST_WINDOW = 1 << 12;

  /** Room for three long reads. */
  int LAST_WINDOW = 1 << 21;

  int LARGEST_BLOCK = 1 << 26;

  /** Replaces a window's bytes by up to {@code length} that lie so far ahead. Takes nothing. */
  void peek(int ahead, int length, Bytes window) throws IOException;

  /** The index of a cut in the window, which then begins so many bytes ahead; or -1. */
  default int findCut(DivisibleReader format, int ahead, Bytes window) throws IOException {
    for (int length = FIRST_WINDOW; length <= LAST_WINDOW; length *= 8) {
      peek(ahead, length, window);
      int cut = format.findCut(window.array(), window.size());
      if (cut >= 0 || window.size() < length) {
        return cut;
      }
    }
    return -1;
  }

  /**
   * Takes bytes that have been peeked past. Any thread may read them, as long as the buffer is left
   * alone. That then begins with them, or is empty.
   */
  InputStream take(int length, Bytes buffer);

  /**
   * Takes back what was taken with a buffer. Once one is given back, all later ones are, in turn.
   */
  void giveBack(int length, Bytes buffer);

  /** All that was given back or never taken. */
  InputStream rest();
}
