package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.strandseek.internal.Bytes;

/** The content of a source that no reader has taken yet. One thread at a time uses it. */
interface Unparsed extends Closeable {
  /** Replaces a window's bytes by up to {@code length} that lie so far ahead. Takes nothing. */
  void peek(int ahead, int length, Bytes window) throws IOException;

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
