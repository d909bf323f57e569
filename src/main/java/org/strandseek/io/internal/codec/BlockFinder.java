package org.strandseek.io.internal.codec;

import org.strandseek.internal.Words;

/**
 * Finds where a block of a deflate stream (RFC 1951) seems to begin: at a bit from which the header
 * of a block with codes of its own can be read, and all those codes are complete. The idea is that
 * of pugz and rapidgzip. Chance bits rarely pass, and inflating up to them shows when they have.
 */
final class BlockFinder {
  /** More than the bytes of the longest header and a word after it. */
  static final int REACH = 600;

  /** The order in which a header gives the lengths of the code that spells the other two. */
  static final int[] LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** A word holds the 17 fixed bits of a header for each bit of so many bytes. */
  private static final int STEP = 6;

  // A code is complete if 2^-length sums to 1 over its symbols. These are that 1, in whole numbers.
  private static final int WHOLE_LENGTH_CODE = 1 << 7;
  private static final int WHOLE_CODE = 1 << 15;

  /** That sum for any four lengths of three bits. */
  private final short[] sums = new short[1 << 12];

  /** By the next seven bits: a symbol times eight, plus the length of its code. */
  private final int[] lengthCode = new int[WHOLE_LENGTH_CODE];

  private final int[] lengths = new int[LENGTH_ORDER.length];

  BlockFinder() {
    for (int four = 1; four < sums.length; four++) {
      sums[four] = (short) (sums[four >>> 3] + share(WHOLE_LENGTH_CODE, four & 7));
    }
  }

  private static int share(int whole, int length) {
    return length == 0 ? 0 : whole >>> length;
  }

  /** At least 57 bits from one on, lowest first. */
  private static long bits(byte[] data, int bit) {
    return Words.get(data, bit >>> 3) >>> (bit & 7);
  }

  /**
   * The first such bit in about the bytes {@code [from, to)}, or -1. {@link #REACH} more bytes must
   * follow. A stream's last block is passed over, which halves the work.
   */
  int find(byte[] data, int from, int to) {
    for (int at = from; at < to; at += STEP) {
      long word = Words.get(data, at);
      // Plainly, for each bit: not the last block, of type 2, and neither count is 30 or 31.
      long fourOnes = word & word >>> 1 & word >>> 2 & word >>> 3;
      long starts = ~(word | word >>> 1 | fourOnes >>> 4 | fourOnes >>> 9) & (word >>> 2);
      for (starts &= (1L << (8 * STEP)) - 1; starts != 0; starts &= starts - 1) {
        int offset = Long.numberOfTrailingZeros(starts);
        int given = 4 + (int) (word >>> offset >>> 13 & 15);
        long triples = bits(data, 8 * at + offset + 17) & ((1L << (3 * given)) - 1);
        if (sum(triples) == WHOLE_LENGTH_CODE && hasCodes(data, 8 * at + offset, given, triples)) {
          return 8 * at + offset;
        }
      }
    }
    return -1;
  }

  private int sum(long triples) {
    return sums[(int) triples & 0xFFF]
        + sums[(int) (triples >>> 12) & 0xFFF]
        + sums[(int) (triples >>> 24) & 0xFFF]
        + sums[(int) (triples >>> 36) & 0xFFF]
        + sums[(int) (triples >>> 48) & 0xFFF];
  }

  /** Whether the literals' code is complete and can end the block, and the distances' is valid. */
  private boolean hasCodes(byte[] data, int start, int given, long triples) {
    buildLengthCode(triples);
    int literals = 257 + (int) (bits(data, start + 3) & 31);
    int symbols = literals + 1 + (int) (bits(data, start + 8) & 31);
    int bit = start + 17 + 3 * given;
    int sum = 0;
    int length = -1;
    for (int symbol = 0; symbol < symbols; ) {
      long next = bits(data, bit);
      int entry = lengthCode[(int) next & (WHOLE_LENGTH_CODE - 1)];
      // 16 repeats the last length; 17 and 18 are runs of zeros.
      int kind = entry >>> 3;
      int extra = kind < 16 ? 0 : kind == 16 ? 2 : kind == 17 ? 3 : 7;
      int times = kind < 16 ? 1 : kind == 18 ? 11 : 3;
      times += (int) (next >>> (entry & 7)) & ((1 << extra) - 1);
      bit += (entry & 7) + extra;
      length = kind < 16 ? kind : kind == 16 ? length : 0;
      if (length < 0 || symbol + times > symbols) {
        return false;
      }
      for (int end = symbol + times; symbol < end; symbol++) {
        if (symbol == literals && sum != WHOLE_CODE) {
          return false;
        }
        sum = (symbol == literals ? 0 : sum) + share(WHOLE_CODE, length);
        if (sum > WHOLE_CODE || (symbol == 256 && length == 0)) {
          return false;
        }
      }
    }
    // A block may have a single distance, or none.
    return sum == WHOLE_CODE || sum == WHOLE_CODE / 2 || sum == 0;
  }

  private void buildLengthCode(long triples) {
    for (int i = 0; i < lengths.length; i++) {
      lengths[LENGTH_ORDER[i]] = (int) (triples >>> (3 * i)) & 7;
    }
    int code = 0;
    for (int length = 1; length <= 7; length++, code *= 2) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          int reversed = Integer.reverse(code++) >>> (32 - length);
          for (int i = reversed; i < lengthCode.length; i += 1 << length) {
            lengthCode[i] = symbol << 3 | length;
          }
        }
      }
    }
  }
}
