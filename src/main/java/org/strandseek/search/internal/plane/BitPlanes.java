package org.strandseek.search.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/**
 * DNA as bit planes: bit i of word w stands for the letter at {@code 64 w + i}. Two planes hold the
 * 2-bit IDs and a third marks the other letters. From them comes, for any pattern letter, the plane
 * of the positions that it may match.
 *
 * <p>The planes only filter. A degenerate pattern letter is taken to match every other letter, and
 * bits beyond the text's end are arbitrary.
 */
public final class BitPlanes {
  /** The words packed in one step, so that the two working arrays stay in the level-1 cache. */
  private static final int STEP = 256;

  private final long[] letters = new long[8 * STEP];
  private final long[] gathered = new long[8 * STEP];
  private long[] low = new long[0];
  private long[] high = new long[0];
  private long[] other = new long[0];
  private boolean anyOther;
  private int words;

  // For each set of bases: its plane, and the plane from some word on and from the word after.
  private final long[][] planes = new long[16][0];
  private final long[][] current = new long[16][0];
  private final long[][] following = new long[16][0];
  private final int[] viewOffsets = new int[16];
  private final List<long[]> scratch = new ArrayList<>();

  /** Packs {@code text[from, to)}. The array must have 64 more bytes, which are ignored. */
  public void pack(byte[] text, int from, int to) {
    words = (to - from + 63) >>> 6;
    if (low.length < words) {
      low = new long[words + words / 8];
      high = new long[low.length];
      other = new long[low.length];
      scratch.clear();
    }
    if (anyOther) {
      Arrays.fill(other, 0);
    }
    anyOther = false;
    for (int word = 0; word < words; word += STEP) {
      int count = Math.min(STEP, words - word);
      Words.copy(text, from + 64 * word, letters, 8 * count);
      PlaneKernels.gatherIds(gathered, letters, 8 * count);
      PlaneKernels.joinIds(low, high, word, gathered, count);
      PlaneKernels.keepStrays(letters, 8 * count);
      int stray = Words.nextNonZero(letters, 0, 8 * count);
      while (stray < 8 * count) {
        int strayWord = word + stray / 8;
        markOthers(text, from + 64 * strayWord, to, strayWord);
        stray = Words.nextNonZero(letters, (stray | 7) + 1, 8 * count);
      }
    }
    Arrays.fill(viewOffsets, -1);
  }

  private void markOthers(byte[] text, int at, int to, int word) {
    long bits = 0;
    for (int i = Math.min(64, to - at) - 1; i >= 0; i--) {
      bits = bits << 1 | Dna.id(text[at + i]) / Dna.OTHER;
    }
    other[word] = bits;
    anyOther |= bits != 0;
  }

  public int words() {
    return words;
  }

  /** The first word from {@code word} on that has a letter other than a base, or {@link #words}. */
  public int nextWordWithOthers(int word) {
    return anyOther ? Words.nextNonZero(other, word, words) : words;
  }

  /** Whether the 64 positions from one on lie within the words and hold only bases. */
  public boolean hasOnlyBases(int position) {
    return position >= 0 && position / 64 + 1 < words && (!anyOther || bits(other, position) == 0);
  }

  /** The low bits of those positions' IDs. */
  public long lowBits(int position) {
    return bits(low, position);
  }

  public long highBits(int position) {
    return bits(high, position);
  }

  /**
   * Up to 16 bases from any position as one number: their low bits, and above those their high
   * bits. Outside the words they are A.
   */
  public int key(int position, int length) {
    int mask = (1 << length) - 1;
    if (position >= 0 && (position >> 6) + 1 < words) {
      return ((int) bits(low, position) & mask) | ((int) bits(high, position) & mask) << length;
    }
    int key = 0;
    for (int at = Math.max(0, position); at < Math.min(64 * words, position + length); at++) {
      key |=
          (int) ((low[at >> 6] >>> at & 1) | (high[at >> 6] >>> at & 1) << length)
              << (at - position);
    }
    return key;
  }

  private static long bits(long[] plane, int position) {
    // Plainly: the next word << (64 - position % 64), and nothing of it if that is 64.
    return plane[position >>> 6] >>> position | plane[(position >>> 6) + 1] << 1 << ~position;
  }

  /**
   * Gives lane i the half-word {@code first + i * stride} of each plane, or the nearest there is.
   * Returns whether the third is needed.
   */
  public boolean deal(int first, int stride, int lanes, int[] lows, int[] highs, int[] others) {
    deal(low, first, stride, lanes, lows);
    deal(high, first, stride, lanes, highs);
    if (anyOther) {
      deal(other, first, stride, lanes, others);
    }
    return anyOther;
  }

  private void deal(long[] plane, int first, int stride, int lanes, int[] dealt) {
    for (int lane = 0; lane < lanes; lane++) {
      int half = Math.max(0, Math.min(2 * words - 1, first + lane * stride));
      dealt[lane] = (int) (plane[half >> 1] >>> (32 * half));
    }
  }

  /** A working array of at least {@link #words} words, the same for the same index. */
  public long[] scratch(int index) {
    while (scratch.size() <= index) {
      scratch.add(new long[low.length]);
    }
    return scratch.get(index);
  }

  /**
   * With {@link #next}, the plane of a set of bases moved down by {@code offset} positions: word w
   * of it is {@code words[w] >>> offset | next[w] << -offset}. Two arrays, since a loop becomes
   * vector code only if all its accesses have the same index. Valid until the next call for the
   * same bases with another {@code offset / 64}.
   */
  public long[] words(int bases, int offset) {
    view(bases, offset >>> 6);
    return offset < 64 ? planes[bases] : current[bases];
  }

  public long[] next(int bases, int offset) {
    view(bases, offset >>> 6);
    // Java shifts by 0 where 64 is asked for, so the same array makes the formula hold.
    return (offset & 63) == 0 ? words(bases, offset) : following[bases];
  }

  private void view(int bases, int wordOffset) {
    if (viewOffsets[bases] == wordOffset) {
      return;
    }
    if (viewOffsets[bases] < 0) {
      derive(bases);
    }
    viewOffsets[bases] = wordOffset;
    if (wordOffset > 0) {
      current[bases] = copyFrom(planes[bases], wordOffset, current[bases]);
    }
    following[bases] = copyFrom(planes[bases], wordOffset + 1, following[bases]);
  }

  private long[] copyFrom(long[] plane, int word, long[] reuse) {
    long[] copy = reuse.length < words ? new long[low.length] : reuse;
    if (word < words) {
      System.arraycopy(plane, word, copy, 0, words - word);
    }
    return copy;
  }

  private void derive(int bases) {
    if (planes[bases].length < words) {
      planes[bases] = new long[low.length];
    }
    PlaneKernels.select(planes[bases], low, high, bases, words);
    if (anyOther && Integer.bitCount(bases) == 1) {
      PlaneKernels.clear(planes[bases], other, words);
    } else if (anyOther) {
      PlaneKernels.or(planes[bases], other, words);
    }
  }
}
