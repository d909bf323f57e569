package org.strandseek.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 that loses nothing. A byte that is not part of a valid character, as in a Latin-1 header,
 * becomes the lone surrogate U+DC00 + byte and is written back as that same byte.
 */
public final class Utf8 {
  private static final int ESCAPE = 0xDC00;

  private Utf8() {}

  public static String decode(byte[] bytes, int from, int to) {
    String plain = new String(bytes, from, to - from, UTF_8);
    if (plain.indexOf(0xFFFD) < 0) {
      return plain;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    byte[] plain = text.getBytes(UTF_8);
    if (!hasEscape(text)) {
      return plain;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(plain.length);
    for (int point : text.codePoints().toArray()) {
      if (isEscape(point)) {
        out.write(point);
      } else {
        out.writeBytes(Character.toString(point).getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  /** For formats that must be valid Unicode: stray bytes are taken as Latin-1. */
  public static String toUnicode(String text) {
    if (!hasEscape(text)) {
      return text;
    }
    int[] points = text.codePoints().map(point -> isEscape(point) ? point & 0xFF : point).toArray();
    return new String(points, 0, points.length);
  }

  /** Names a byte in a message: {@code 'x'}, {@code a blank} or {@code byte 0x00}. */
  public static String describe(int value) {
    int unsigned = value & 0xFF;
    if (unsigned == ' ' || unsigned == '\t') {
      return unsigned == ' ' ? "a blank" : "a tab";
    }
    return unsigned > ' ' && unsigned < 0x7F
        ? "'" + (char) unsigned + "'"
        : String.format("byte 0x%02X", unsigned);
  }

  /** Quotes a user's text in a message, cut short and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  private static boolean hasEscape(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isEscape(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isEscape(int point) {
    return point >= ESCAPE + 0x80 && point <= ESCAPE + 0xFF;
  }
}
