package org.strandseek.io.internal.codec;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;

/** One gzip member, from bytes that are all at hand. */
public final class Gzip {
  static final int LEVEL = 5;

  private Gzip() {}

  public static byte[] of(Bytes content) throws IOException {
    try (LibdeflateCompressor compressor = libdeflate()) {
      if (compressor != null) {
        return compressor.gzipCompress(content.toArray());
      }
    }
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(content.array(), 0, content.size());
    }
    return member.toByteArray();
  }

  /** It is about three times as fast as zlib. */
  static @Nullable LibdeflateCompressor libdeflate() {
    return NativeCode.loadOrNull(() -> new LibdeflateCompressor(LEVEL));
  }
}
