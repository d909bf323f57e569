package org.strandseek.seq.internal;

/** Nucleotide letters: 2-bit IDs, IUPAC codes and complements. */
public final class Dna {
  /** The ID of every letter but A, C, G, T and U. */
  public static final int OTHER = 4;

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
}
