package org.strandseek.seq.internal;

import org.strandseek.internal.Words;

/** Nucleotide letters: 2-bit IDs, IUPAC codes and complements. */
public final class Dna {
  /** The ID of every letter but A, C, G, T and U. */
  public static final int OTHER = 4;

  /** The {@link #bases} of N. */
  public static final int ALL_BASES = 15;

  /** The IUPAC codes, each at the index whose bits are its bases: A 1, C 2, G 4, T 8. */
  private static final String CODES = "-ACMGRSVTWYHKDBN";

  private static final byte[] BASES = new byte[256];
  private static final byte[] IDS = new byte[256];
  private static final byte[] COMPLEMENTS = new byte[256];

  static {
    for (int letter = 0; letter < 256; letter++) {
      IDS[letter] = OTHER;
      COMPLEMENTS[letter] = (byte) letter;
    }
    for (int bases = 1; bases < 16; bases++) {
      define(CODES.charAt(bases), bases);
    }
    define('U', 8);
  }

  /** For each byte of a packed word its four letters, the first in the low byte. */
  private static final int[] QUARTETS = new int[256];

  static {
    for (int packed = 0; packed < 256; packed++) {
      for (int i = 0; i < 4; i++) {
        QUARTETS[packed] |= letter(packed >> (6 - 2 * i) & 3) << (8 * i);
      }
    }
  }

  private Dna() {}

  private static void define(char letter, int bases) {
    for (int lower = 0; lower <= 0x20; lower += 0x20) {
      BASES[letter | lower] = (byte) bases;
      // In the order ACGT, complementing a set of bases reverses its four bits.
      COMPLEMENTS[letter | lower] = (byte) (CODES.charAt(Integer.reverse(bases) >>> 28) | lower);
      if (Integer.bitCount(bases) == 1) {
        IDS[letter | lower] = (byte) Integer.numberOfTrailingZeros(bases);
      }
    }
  }

  /** A 0, C 1, G 2, T and U 3, in either case; else {@link #OTHER}. */
  public static int id(byte letter) {
    return IDS[letter & 0xFF];
  }

  /** The bases that a letter may stand for, bit {@code id} for each; 0 if it is no IUPAC code. */
  public static int bases(byte letter) {
    return BASES[letter & 0xFF];
  }

  /** The upper-case IUPAC code of a set of {@link #bases}. */
  public static byte code(int bases) {
    return (byte) CODES.charAt(bases);
  }

  /** The complement in the same case. U gives A, and a byte that is no IUPAC code stays. */
  public static byte complement(byte letter) {
    return COMPLEMENTS[letter & 0xFF];
  }

  /**
   * Writes the reverse complement of {@code letters[from, to)} to a range that is apart from it.
   */
  public static void reverseComplement(byte[] letters, int from, int to, byte[] target, int at) {
    for (int i = 0; i < to - from; i++) {
      target[at + i] = complement(letters[to - 1 - i]);
    }
  }

  public static byte[] reverseComplement(byte[] letters, int from, int to) {
    byte[] result = new byte[to - from];
    reverseComplement(letters, from, to, result, 0);
    return result;
  }

  /** The upper-case letter of an ID. */
  public static byte letter(int id) {
    return (byte) (0x54474341 >>> (8 * id));
  }

  /**
   * Of eight letters in a word, leaves those nonzero that are not A, C, G, T or U in either case.
   * Bits 1, 2 and 5 aside, those are all 0x41, but for T and U, which have bit 4 and differ in bit
   * 0.
   */
  public static long strays(long letters) {
    long thymine = letters >>> 2 & ~(letters >>> 1) & Words.ONES;
    return ((letters | thymine) ^ (thymine << 4) ^ (0x41 * Words.ONES)) & 0xD9D9D9D9D9D9D9D9L;
  }

  /**
   * The IDs of eight bases as 16 bits, the first base on top. The product has four copies of each
   * ID, none overlapping; bytes 3 and 7 of it get four IDs each, in order.
   */
  public static long packEight(long letters) {
    long spread = ((letters >>> 1 ^ letters >>> 2) & (3 * Words.ONES)) * 0x40100401L;
    return (spread >>> 16 & 0xFF00) | spread >>> 56;
  }

  /** The letters of a packed word's first eight bases, the first in the low byte. */
  public static long unpackEight(long word) {
    return QUARTETS[(int) (word >>> 56)] | (long) QUARTETS[(int) (word >>> 48) & 0xFF] << 32;
  }

  /** A packed word: the IDs of 1 to 32 bases, the first in the top bits. */
  public static long pack(byte[] letters, int from, int length) {
    long word = 0;
    for (int i = from; i < from + length; i++) {
      word = word << 2 | (id(letters[i]) & 3);
    }
    return word << (64 - 2 * length);
  }

  /** The 32 bases that begin at {@code position % 32} in the first of two packed words. */
  public static long window(long first, long second, int position) {
    int shift = 2 * (position & 31);
    return first << shift | second >>> 1 >>> (63 - shift);
  }

  /** A packed word with its bases in the opposite order. */
  public static long reverseBases(long word) {
    long bytes = Long.reverseBytes(word);
    long nibbles = (bytes & 0x0F0F0F0F0F0F0F0FL) << 4 | (bytes >>> 4 & 0x0F0F0F0F0F0F0F0FL);
    return (nibbles & 0x3333333333333333L) << 2 | (nibbles >>> 2 & 0x3333333333333333L);
  }

  /** From the XOR of two packed words, the low bit of each base that differs. */
  public static long differingBases(long difference) {
    return (difference | difference >>> 1) & 0x5555555555555555L;
  }
}
