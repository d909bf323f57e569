package org.strandseek.io.internal.sam;

import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;

/**
 * Optional fields as BAM stores them, end to end: two letters, a type and a value. Strings end in a
 * zero; an array ({@code B}) has its elements' type and their count first. They stay bytes from
 * input to output, because htsjdk's objects lose their order, and some of their types.
 */
public final class Tags {
  private Tags() {}

  /**
   * Where the tag at {@code at} ends.
   *
   * @throws IllegalArgumentException if it has no known type or does not end by {@code to}
   */
  public static int end(byte[] tags, int at, int to) {
    long end = at + 3L;
    if (end < to) {
      byte type = tags[at + 2];
      if (type == 'Z' || type == 'H') {
        while (end < to && tags[(int) end] != 0) {
          end++;
        }
        end++;
      } else if (type != 'B') {
        end += size(type);
      } else {
        end += 5;
        end += end <= to ? size(tags[at + 3]) * LittleEndian.unsigned(tags, at + 4, 4) : 0;
      }
    }
    Failures.require(end > at + 3 && end <= to, "a tag runs past the record's end");
    return (int) end;
  }

  /** The bytes in a number or character of a type. */
  static int size(int type) {
    return switch (type) {
      case 'A', 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      case 'i', 'I', 'f' -> 4;
      default -> throw new IllegalArgumentException("a tag has the type " + Utf8.describe(type));
    };
  }

  public static boolean isNamed(byte[] tags, int at, String name) {
    return tags[at] == name.charAt(0) && tags[at + 1] == name.charAt(1);
  }

  /** Where the tag of a name begins; {@code to} if there is none. */
  public static int find(byte[] tags, int from, int to, String name) {
    int at = from;
    while (at < to && !isNamed(tags, at, name)) {
      at = end(tags, at, to);
    }
    return at;
  }

  public static String name(byte[] tags, int at) {
    return Utf8.decode(tags, at, at + 2);
  }

  /** The type as SAM spells it, which has one for all integers. */
  static char samType(byte[] tags, int at) {
    return "cCsSI".indexOf(tags[at + 2]) >= 0 ? 'i' : (char) tags[at + 2];
  }

  /** The value of a string's tag that ends at {@code end}. */
  public static String string(byte[] tags, int at, int end) {
    return Utf8.decode(tags, at + 3, end - 1);
  }

  /** Whether a tag is an integer of this value. */
  static boolean hasValue(byte[] tags, int at, long value) {
    return samType(tags, at) == 'i' && integer(tags, at + 3, tags[at + 2]) == value;
  }

  static long integer(byte[] tags, int at, int type) {
    return type >= 'a'
        ? LittleEndian.signed(tags, at, size(type))
        : LittleEndian.unsigned(tags, at, size(type));
  }

  static boolean fits(long value, int type) {
    int bits = 8 * size(type);
    return type >= 'a' ? value >> (bits - 1) == value >> 63 : value >> bits == 0;
  }

  public static void addInteger(Bytes out, String name, long value) {
    addInteger(out.add(name), value);
  }

  /** Adds the smallest type that holds a value, and the value. */
  static void addInteger(Bytes out, long value) {
    int smallest = 0;
    while (!fits(value, "cCsSiI".charAt(smallest))) {
      Failures.require(++smallest < 6, "a tag's number is beyond 32 bits");
    }
    char type = "cCsSiI".charAt(smallest);
    LittleEndian.add(out.add(type), value, size(type));
  }

  public static void addString(Bytes out, String name, Bytes value) {
    out.add(name).add('Z').add(value).add(0);
  }

  public static void addString(Bytes out, String name, String value) {
    out.add(name).add('Z').add(value).add(0);
  }
}
