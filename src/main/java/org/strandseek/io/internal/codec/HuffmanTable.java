package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.util.Arrays;

/**
 * One of a deflate block's codes, as a table by the next bits of input. Longer codes go through a
 * second table after the first.
 *
 * <p>An entry has, from the bottom: 8 bits for the length of its code and extra bits together, 4
 * for the length of the code alone, a flag, and in the top 16 its value.
 */
final class HuffmanTable {
  static final int LITERAL = 1 << 12;
  static final int END = 1 << 13;
  static final int INVALID = 1 << 14;

  /** The value is where the second table begins. */
  static final int LINK = 1 << 15;

  static final int LONGEST = 15;

  final int[] entries;
  private final int bits;

  /** For each symbol its flag, its value, and at the bottom its number of extra bits. */
  private final int[] meanings;

  private final String name;
  private final int[] nextCodes = new int[LONGEST + 1];

  HuffmanTable(String name, int bits, int[] meanings) {
    this.name = name;
    this.bits = bits;
    this.meanings = meanings;
    this.entries = new int[(1 << bits) + (meanings.length << (LONGEST - bits))];
  }

  /** The entry for the code with which some bits begin. */
  static int lookUp(int[] entries, int bits, long input) {
    int entry = entries[(int) input & ((1 << bits) - 1)];
    return (entry & LINK) == 0
        ? entry
        : entries[(entry >>> 16) + (((int) input & ((1 << LONGEST) - 1)) >>> bits)];
  }

  /** An entry's value plus its extra bits. */
  static int value(int entry, long input) {
    return (entry >>> 16) + (((int) input & ((1 << entry) - 1)) >>> (entry >>> 8 & 15));
  }

  /**
   * Makes the canonical code of the lengths {@code [from, to)}. Like zlib, takes an incomplete one
   * only if it has at most one symbol, of one bit.
   */
  void build(byte[] lengths, int from, int to) throws IOException {
    Arrays.fill(nextCodes, 0);
    for (int i = from; i < to; i++) {
      nextCodes[lengths[i]]++;
    }
    int symbols = to - from - nextCodes[0];
    boolean trivial = symbols == 0 || (symbols == 1 && nextCodes[1] == 1);
    int code = 0;
    for (int length = 1; length <= LONGEST; length++) {
      int count = nextCodes[length];
      nextCodes[length] = 2 * code;
      code = 2 * code + count;
    }
    if (code != 1 << LONGEST && !trivial) {
      throw new IOException("invalid " + name + " set");
    }
    Arrays.fill(entries, 0, 1 << bits, INVALID);
    int free = 1 << bits;
    for (int symbol = 0; symbol < to - from; symbol++) {
      int length = lengths[from + symbol];
      if (length == 0) {
        continue;
      }
      int reversed = Integer.reverse(nextCodes[length]++) >>> (32 - length);
      int entry = meanings[symbol] + (length << 8) + length;
      if (length <= bits) {
        fill(0, bits, reversed, length, entry);
        continue;
      }
      int first = reversed & ((1 << bits) - 1);
      if (entries[first] == INVALID) {
        entries[first] = free << 16 | LINK;
        free += 1 << (LONGEST - bits);
      }
      fill(entries[first] >>> 16, LONGEST - bits, reversed >>> bits, length - bits, entry);
    }
  }

  private void fill(int table, int tableBits, int code, int length, int entry) {
    for (int i = code; i < 1 << tableBits; i += 1 << length) {
      entries[table + i] = entry;
    }
  }
}
