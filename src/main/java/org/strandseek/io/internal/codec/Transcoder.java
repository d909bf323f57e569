package org.strandseek.io.internal.codec;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.io.InputException;

/** UTF-16 or UTF-32 text, as Windows programs save it, read as UTF-8. */
public final class Transcoder extends BlockInputStream {
  private final String name;
  private final Charset charset;
  private final InputStream origin;
  private final InputStreamReader reader;
  private final char[] characters = new char[1 << 14];
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  public Transcoder(String name, InputStream in, Charset charset) {
    this.name = name;
    this.charset = charset;
    this.origin = in;
    this.reader = new InputStreamReader(in, charset.newDecoder());
  }

  /** The wide encoding shown by a byte-order mark, or by zeros between ASCII letters; else null. */
  public static @Nullable Charset detect(byte[] bytes, int at, int length) {
    if (length < 2) {
      return null;
    }
    int head =
        ByteBuffer.wrap(Arrays.copyOf(Arrays.copyOfRange(bytes, at, at + Math.min(4, length)), 4))
            .getInt();
    if (length >= 4 && (head == 0xFFFE0000 || head == 0x0000FEFF)) {
      return Charset.forName(head < 0 ? "UTF-32LE" : "UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE
        || (isText(head >>> 24)
            && isText(head >>> 8 & 0xFF)
            && (head & 0x00FF00FF) == 0
            && length >= 4)) {
      return UTF_16LE;
    }
    if (head >>> 16 == 0xFEFF || (isText(head >>> 16) && isText(head & 0xFFFF))) {
      return UTF_16BE;
    }
    return null;
  }

  private static boolean isText(int value) {
    return value >= '\t' && value < 0x7F;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (ready.available() == 0) {
      try {
        int count = reader.read(characters, 0, characters.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(characters[count - 1])) {
          characters[count++] = (char) reader.read();
        }
        ready = new ByteArrayInputStream(new String(characters, 0, count).getBytes(UTF_8));
      } catch (CharacterCodingException e) {
        throw new InputException(
            name + ": begins as " + charset + " text but is cut short or damaged", e);
      }
    }
    return ready.read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    // Not the reader: closing that would wait for a read that is blocked on a pipe.
    origin.close();
  }
}
