package org.strandseek.io.internal.codec;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The compression formats, known by their first bytes on input and by a name's ending on output.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list and the array never leave it.
public enum Codec {
  NONE("plain", List.of(), ""),
  GZIP("gzip", List.of(".gz", ".bgz"), "1f8b"),
  BZIP2("bzip2", List.of(".bz2"), "425a68"),
  XZ("xz", List.of(".xz"), "fd377a585a00"),
  ZSTD("zstd", List.of(".zst", ".zstd"), "28b52ffd");

  private static final int HEAD = Bgzf.HEADER;

  private final String label;
  private final List<String> endings;
  private final byte[] magic;

  Codec(String label, List<String> endings, String magic) {
    this.label = label;
    this.endings = endings;
    this.magic = HexFormat.of().parseHex(magic);
  }

  /** The codec that a file name asks for. */
  public static Codec ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Codec codec : values()) {
      for (String ending : codec.endings) {
        if (lower.endsWith(ending)) {
          return codec;
        }
      }
    }
    return NONE;
  }

  /** A file name's ending, in lower case, without the dot and before any codec's; or "". */
  public static String formatEnding(String name) {
    String rest = ofName(name) == NONE ? name : name.substring(0, name.lastIndexOf('.'));
    int dot = rest.lastIndexOf('.');
    return dot < 0 ? "" : rest.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static Codec ofContent(byte[] head) {
    for (Codec codec : values()) {
      int length = codec.magic.length;
      if (length > 0
          && head.length >= length
          && Arrays.equals(head, 0, length, codec.magic, 0, length)) {
        // Three letters could begin a text; bzip2 goes on with a digit and a block or end mark.
        return codec != BZIP2 || (head.length > 4 && (head[4] == 0x31 || head[4] == 0x17))
            ? codec
            : NONE;
      }
    }
    // Parallel zstd begins with a skippable frame, 0x184D2A5? in little-endian order.
    boolean skippable =
        head.length >= 4
            && (head[0] & 0xF0) == 0x50
            && head[1] == 0x2A
            && head[2] == 0x4D
            && head[3] == 0x18;
    return skippable ? ZSTD : NONE;
  }

  /** Opens a source's content, decompressed on other threads while the caller reads on. */
  public static InputStream open(Source source, Execution execution) throws IOException {
    InputStream stream = new StoredBytes(source, execution.progress());
    if (source.isLiteral()) {
      return stream;
    }
    try {
      // Twice, for a file that was compressed again by a browser or a pipeline.
      for (int layer = 0; layer < 2; layer++) {
        byte[] head = stream.readNBytes(HEAD);
        PushbackInputStream whole = new PushbackInputStream(stream, HEAD);
        whole.unread(head);
        Codec codec = ofContent(head);
        if (codec == NONE) {
          return whole;
        }
        ReadAhead.Producer producer = codec.producer(head, whole, source, execution);
        stream = new ReadAhead(whole, producer, failure -> codec.explain(source.name(), failure));
      }
      return stream;
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  private ReadAhead.Producer producer(
      byte[] head, PushbackInputStream in, Source source, Execution execution) {
    if (this != GZIP) {
      return blocks ->
          ReadAhead.pump(Streams.decoder(this, new BufferedInputStream(in, 1 << 16)), blocks);
    }
    if (Bgzf.isHeader(head, head.length)) {
      return new BgzfInflater(in, source.name(), execution);
    }
    // Named pipes of mates may have one writer, which stalls if one is read far ahead of the other.
    return source.path().isPresent() && !Files.isRegularFile(source.path().get())
        ? blocks -> ReadAhead.pump(new GzipMembers(in), blocks)
        : new GzipInflater(in, execution);
  }

  /** Wraps a stream so that what is written is compressed; gzip is written as BGZF. */
  public OutputStream encoder(OutputStream out, int threads) throws IOException {
    return this == NONE ? out : Streams.encoder(this, out, threads);
  }

  private IOException explain(String file, IOException failure) {
    if (failure instanceof InputException) {
      return failure;
    }
    String reason = Failures.reason(failure);
    String lower = reason.toLowerCase(Locale.ROOT);
    boolean cut =
        failure instanceof EOFException
            || lower.contains("truncated")
            || lower.contains("end of stream");
    return new InputException(
        file
            + ": the "
            + label
            + " data is "
            + (cut ? "cut short" : "damaged (" + reason + ")")
            + "; copy or download the file again",
        failure);
  }

  /** Apart, so that plain files load no compression library. */
  private static final class Streams {
    static InputStream decoder(Codec codec, InputStream in) throws IOException {
      return switch (codec) {
        case NONE, GZIP -> throw new IllegalArgumentException(codec.label);
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
        case XZ -> new XZInputStream(in);
        case ZSTD -> {
          try {
            yield new ZstdInputStreamNoFinalizer(in).setLongMax(31);
          } catch (LinkageError e) {
            throw NativeCode.failure("zstd", e);
          }
        }
      };
    }

    static OutputStream encoder(Codec codec, OutputStream out, int threads) throws IOException {
      return switch (codec) {
        case NONE -> out;
        case GZIP -> new BgzfOutputStream(out, threads);
        case BZIP2 -> new BZip2CompressorOutputStream(new BufferedOutputStream(out, 1 << 16));
        // Preset 3 needs 32 MB of heap where the default needs 94.
        case XZ -> new XZOutputStream(new BufferedOutputStream(out, 1 << 16), new LZMA2Options(3));
        case ZSTD -> {
          try {
            yield new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
          } catch (LinkageError e) {
            throw NativeCode.failure("zstd", e);
          }
        }
      };
    }
  }
}
