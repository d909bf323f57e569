package org.strandseek.io.internal.codec;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;

/**
 * Inflates deflate streams that are wholly at hand. libdeflate does that three times as fast as
 * zlib, but takes a while to load and is built for the common platforms only.
 */
public final class WholeInflater {
  private final Inflater zlib = new Inflater(true);
  private @Nullable LibdeflateDecompressor libdeflate;
  private boolean loaded;

  /** For a stream that has shown itself long enough to repay the loading. */
  void preferLibdeflate() {
    if (!loaded) {
      loaded = true;
      libdeflate = NativeCode.loadOrNull(LibdeflateDecompressor::new);
    }
  }

  /**
   * Adds the content of the stream that begins at {@code data[from]}, and returns the index after
   * that stream. Returns -1 if it does not end by {@code to}, or if the content would grow beyond
   * {@code most} bytes.
   */
  int inflate(byte[] data, int from, int to, Bytes content, int most) throws IOException {
    if (libdeflate != null) {
      try {
        int room = Math.min(content.room(), most - content.size());
        DecompressionResult result =
            libdeflate.deflateDecompressEx(
                data, from, to - from, content.array(), content.size(), room);
        content.setSize(content.size() + result.outputBytesProduced());
        return from + result.inputBytesConsumed();
      } catch (LibdeflateException tooLargeOrDamaged) {
        // zlib can go on in a larger buffer, and says what is wrong.
      }
    }
    zlib.reset();
    zlib.setInput(data, from, to - from);
    for (int count = 1; count > 0 && !zlib.finished() && content.size() < most; ) {
      byte[] target = content.reserve(1);
      try {
        count =
            zlib.inflate(target, content.size(), Math.min(content.room(), most - content.size()));
      } catch (DataFormatException e) {
        throw new IOException(Failures.reason(e), e);
      }
      content.setSize(content.size() + count);
    }
    return zlib.finished() ? to - zlib.getRemaining() : -1;
  }
}
