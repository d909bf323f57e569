package org.strandseek.seq.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.strandseek.seq.Alphabet;

/**
 * When a text letter matches a pattern letter, as tables.
 *
 * <p>Every letter stands for a set of residues, held as bits. A text letter matches when its set
 * lies within the pattern letter's. Plain bytes fit the same rule with the set {@code b, ~b}: no
 * such set lies within another.
 */
public final class Symbols {
  /** The set of a gap or stop: a bit that no pattern letter has. */
  private static final int NOTHING = 1 << 30;

  /** How many classes of residues can be given a letter: the bytes beyond ASCII. */
  public static final int MOST_CLASSES = 128;

  private static final String GAPS = "-.*?";
  private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWYUO";

  private final Alphabet alphabet;
  private final int[] textSets;
  private final int[] patternSets;
  private final byte[] ids = new byte[256];
  private final byte[] classes = new byte[256];
  private final byte[] folded = new byte[256];
  private final int[] classSets;

  /** Takes the set of each byte; 0 marks a byte that a text may not hold. */
  private Symbols(Alphabet alphabet, int[] textSets) {
    this.alphabet = alphabet;
    this.textSets = textSets;
    this.patternSets = new int[256];
    Map<Integer, Integer> firstWithSet = new HashMap<>();
    int[] sets = new int[256];
    for (int letter = 0; letter < 256; letter++) {
      int set = textSets[letter] == 0 ? NOTHING : textSets[letter];
      patternSets[letter] = set & ~NOTHING;
      Integer first = firstWithSet.putIfAbsent(set, letter);
      int number = first == null ? firstWithSet.size() - 1 : classes[first] & 0xFF;
      classes[letter] = (byte) number;
      folded[letter] = (byte) (first == null ? letter : first);
      sets[number] = set;
      int lowest = set == NOTHING ? 0 : Integer.numberOfTrailingZeros(set);
      ids[letter] = (byte) (alphabet == Alphabet.TEXT ? set : lowest);
    }
    this.classSets = Arrays.copyOf(sets, firstWithSet.size());
  }

  /** The rule of motif search. Only text can heed case; the other alphabets never do. */
  public static Symbols of(Alphabet alphabet, boolean ignoreCase) {
    int[] sets = new int[256];
    for (int letter = 0; letter < 256; letter++) {
      int upper = letter >= 'a' && letter <= 'z' ? letter - 0x20 : letter;
      sets[letter] =
          switch (alphabet) {
            case DNA -> upper == 'X' || isGap(upper) ? NOTHING : Dna.bases((byte) upper);
            case PROTEIN -> isGap(upper) ? NOTHING : aminoAcids(upper);
            case TEXT -> byteSet(ignoreCase ? upper : letter);
          };
    }
    return new Symbols(alphabet, sets);
  }

  /** These symbols with a pattern letter, from byte 128 on, for each of some sets of residues. */
  public Symbols withClasses(Collection<Integer> sets) {
    Symbols wider = new Symbols(alphabet, textSets);
    int letter = 256 - MOST_CLASSES;
    for (int set : sets) {
      wider.patternSets[letter] = set;
      wider.ids[letter++] = (byte) Integer.numberOfTrailingZeros(set);
    }
    return wider;
  }

  /** DNA in which only A, C, G and T match; any other letter differs even from itself. */
  public static Symbols plainDna() {
    int[] sets = of(Alphabet.DNA, true).textSets.clone();
    for (int letter = 0; letter < 256; letter++) {
      if (Integer.bitCount(sets[letter]) > 1) {
        sets[letter] = NOTHING;
      }
    }
    return new Symbols(Alphabet.DNA, sets);
  }

  /** The size of an evenly used alphabet with about the same chance of two letters agreeing. */
  public static double effectiveSize(Alphabet alphabet) {
    return switch (alphabet) {
      case DNA -> 4;
      case PROTEIN -> 16;
      case TEXT -> 12;
    };
  }

  /** Whether a byte is one of the marks that take up a position and match nothing. */
  public static boolean isGap(int letter) {
    return GAPS.indexOf(letter) >= 0;
  }

  /** Whether a byte is one of the marks that pad the rows of an alignment. */
  public static boolean isAlignmentGap(byte letter) {
    return letter == '-' || letter == '.';
  }

  private static int byteSet(int value) {
    return value | (~value & 0xFF) << 8;
  }

  private static int aminoAcids(int letter) {
    return switch (letter) {
      case 'B' -> aminoAcids('D') | aminoAcids('N');
      case 'Z' -> aminoAcids('E') | aminoAcids('Q');
      case 'J' -> aminoAcids('I') | aminoAcids('L');
      case 'X' -> (1 << AMINO_ACIDS.length()) - 1;
      default -> AMINO_ACIDS.indexOf(letter) < 0 ? 0 : 1 << AMINO_ACIDS.indexOf(letter);
    };
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public boolean allowedInText(byte letter) {
    return textSets[letter & 0xFF] != 0;
  }

  public boolean allowedInPattern(byte letter) {
    return patternSets[letter & 0xFF] != 0;
  }

  /** The set that a pattern letter allows; empty if it is none. */
  public int residues(byte letter) {
    return patternSets[letter & 0xFF];
  }

  /** The set of N in DNA, and of X in protein. */
  public int allResidues() {
    return residues((byte) (alphabet == Alphabet.DNA ? 'N' : 'X'));
  }

  /** The first pattern letter, from 0 to 255, that allows just this set. There must be one. */
  public int letterOf(int residues) {
    int letter = 0;
    while (patternSets[letter] != residues) {
      letter++;
    }
    return letter;
  }

  public boolean matches(byte patternLetter, byte textLetter) {
    return (textSets[textLetter & 0xFF] & ~patternSets[patternLetter & 0xFF]) == 0;
  }

  /** Mismatches between two runs of letters; counting may stop once they exceed {@code limit}. */
  public int mismatches(byte[] pattern, int from, byte[] text, int at, int length, int limit) {
    int count = 0;
    for (int i = 0; i < length && count <= limit; i++) {
      // The sign bit of minus the stray bits is 1 for a mismatch, without a branch to mispredict.
      count += -(textSets[text[at + i] & 0xFF] & ~patternSets[pattern[from + i] & 0xFF]) >>> 31;
    }
    return count;
  }

  /** The bits in a symbol ID: 2, 5 or 8. */
  public int idBits() {
    return switch (alphabet) {
      case DNA -> 2;
      case PROTEIN -> 5;
      case TEXT -> 8;
    };
  }

  /**
   * A letter's symbol ID. An ambiguous letter gets that of one of its residues, which every pattern
   * letter that it matches allows too, so a filter on IDs loses no match.
   */
  public int id(byte letter) {
    return ids[letter & 0xFF] & 0xFF;
  }

  /** How many residues a pattern letter allows: 1 unless it is degenerate. */
  public int degeneracy(byte letter) {
    return alphabet == Alphabet.TEXT ? 1 : Integer.bitCount(patternSets[letter & 0xFF]);
  }

  /** The symbol ID of the {@code n}th residue that a pattern letter allows, counted from 0. */
  public int allowedId(byte letter, int n) {
    if (n == 0) {
      return id(letter);
    }
    int set = patternSets[letter & 0xFF];
    for (int i = 0; i < n; i++) {
      set &= set - 1;
    }
    return Integer.numberOfTrailingZeros(set);
  }

  /** The number of classes, a class being the letters that no pattern can tell apart. */
  public int classCount() {
    return classSets.length;
  }

  public int classOf(byte letter) {
    return classes[letter & 0xFF] & 0xFF;
  }

  public boolean matchesClass(byte patternLetter, int textClass) {
    return (classSets[textClass] & ~patternSets[patternLetter & 0xFF]) == 0;
  }

  /** The one letter that stands for all of a letter's class: in DNA, T for t, u and U. */
  public byte fold(byte letter) {
    return folded[letter & 0xFF];
  }

  /** What a message calls one of an alphabet's letters. */
  public static String letterName(Alphabet alphabet) {
    return alphabet == Alphabet.PROTEIN ? "letter of protein" : "letter of DNA";
  }
}
