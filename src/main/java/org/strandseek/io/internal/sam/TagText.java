package org.strandseek.io.internal.sam;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;

/** {@link Tags} to and from SAM's spelling, {@code NM:i:2}. */
public final class TagText {
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private TagText() {}

  /** Adds each of the tags at {@code [from, to)}, after a tab. */
  public static void format(byte[] tags, int from, int to, Bytes out) {
    for (int at = from, end; at < to; at = end) {
      end = Tags.end(tags, at, to);
      byte type = tags[at + 2];
      out.add('\t').add(tags[at]).add(tags[at + 1]).add(':').add(Tags.samType(tags, at)).add(':');
      switch (type) {
        case 'A' -> out.add(tags[at + 3]);
        case 'Z', 'H' -> out.add(tags, at + 3, end - 1);
        case 'B' -> {
          byte element = tags[at + 3];
          out.add(element);
          for (int i = at + 8; i < end; i += Tags.size(element)) {
            formatNumber(tags, i, element, out.add(','));
          }
        }
        default -> formatNumber(tags, at + 3, type, out);
      }
    }
  }

  private static void formatNumber(byte[] tags, int at, byte type, Bytes out) {
    if (type == 'f') {
      String number = Float.toString(Float.intBitsToFloat(LittleEndian.signed(tags, at, 4)));
      out.add(number.endsWith(".0") ? number.substring(0, number.length() - 2) : number);
    } else {
      out.addDecimal(Tags.integer(tags, at, type));
    }
  }

  /** Whether a text begins as a tag does, with a name and a type. */
  public static boolean beginsTag(byte[] text, int from, int to) {
    return to - from >= 5
        && text[from + 2] == ':'
        && text[from + 4] == ':'
        && Character.isLetter(text[from])
        && Character.isLetterOrDigit(text[from + 1])
        && "AifZHB".indexOf(text[from + 3]) >= 0;
  }

  /** Adds the one tag spelled at {@code [from, to)}; false, with nothing added, if it is none. */
  public static boolean parse(byte[] text, int from, int to, Bytes out) {
    if (!beginsTag(text, from, to)) {
      return false;
    }
    int start = out.size();
    try {
      parseValue(text[from + 3], text, from + 5, to, out.add(text, from, from + 2));
      return true;
    } catch (IllegalArgumentException malformed) {
      out.setSize(start);
      return false;
    }
  }

  private static void parseValue(byte type, byte[] text, int from, int to, Bytes out) {
    switch (type) {
      case 'i' -> Tags.addInteger(out, integer(text, from, to));
      case 'f' -> parseNumber(type, text, from, to, out.add(type));
      case 'A' -> {
        Failures.require(to == from + 1 && text[from] >= ' ', "not one character");
        out.add(type).add(text[from]);
      }
      case 'B' -> parseArray(text, from, to, out.add(type));
      default -> {
        for (int i = from; i < to; i++) {
          Failures.require(
              type == 'Z'
                  ? (text[i] & 0xFF) >= ' '
                  : HexFormat.isHexDigit(text[i]) && (to - from) % 2 == 0,
              "not a string");
        }
        out.add(type).add(text, from, to).add(0);
      }
    }
  }

  private static void parseArray(byte[] text, int from, int to, Bytes out) {
    Failures.require(from < to && "cCsSiIf".indexOf(text[from]) >= 0, "no type of element");
    int countAt = out.add(text[from]).size();
    LittleEndian.add(out, 0, 4);
    int count = 0;
    // htsjdk and others end an empty array with a comma.
    for (int at = from + 1, end; at < to && !(at + 1 == to && text[at] == ','); at = end) {
      Failures.require(text[at] == ',', "no comma");
      end = at + 1;
      while (end < to && text[end] != ',') {
        end++;
      }
      parseNumber(text[from], text, at + 1, end, out);
      count++;
    }
    LittleEndian.set(out.array(), countAt, count, 4);
  }

  private static void parseNumber(byte type, byte[] text, int from, int to, Bytes out) {
    if (type == 'f') {
      LittleEndian.add(out, Float.floatToIntBits(real(Utf8.decode(text, from, to))), 4);
      return;
    }
    long value = integer(text, from, to);
    Failures.require(Tags.fits(value, type), "out of range");
    LittleEndian.add(out, value, Tags.size(type));
  }

  private static float real(String number) {
    return switch (number.toLowerCase(Locale.ROOT)) {
      case "nan", "-nan" -> Float.NaN;
      case "inf", "infinity" -> Float.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Float.NEGATIVE_INFINITY;
      default -> {
        Failures.require(FLOAT.matcher(number).matches(), "not a number");
        yield Float.parseFloat(number);
      }
    };
  }

  /**
   * A decimal number with any sign.
   *
   * @throws IllegalArgumentException if the text is none
   */
  public static long integer(byte[] text, int from, int to) {
    int first = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    long value = 0;
    int at = first;
    for (; at < to && text[at] >= '0' && text[at] <= '9' && value < 1L << 40; at++) {
      value = 10 * value + text[at] - '0';
    }
    if (at == first || at < to) {
      throw new IllegalArgumentException(Utf8.quote(Utf8.decode(text, from, to)) + " is no number");
    }
    return text[from] == '-' ? -value : value;
  }
}
