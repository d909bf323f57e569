package org.strandseek.index.internal;

import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.internal.Dna;

/**
 * All contigs end to end, two bits a base, the first base of a word in its top bits. Any 32 bases
 * read as a number are therefore their base-4 Rabin-Karp hash, and numbers sort as sequences do.
 *
 * <p>Every letter but A, C, G and T is also kept in a list of runs. Its two bits are a stand-in,
 * good for filtering only: U has T's, the rest have A's.
 */
public final class Reference {
  /** Positions are unsigned 32-bit numbers. */
  public static final long MOST_BASES = 4_290_000_000L;

  private final List<Contig> contigs;
  private final long[] starts;
  private final long length;

  /** A word of padding, the bases, and padding to the end of one more word. */
  private final Region words;

  /** For each run, two longs: its start; its end above its letter's byte. */
  private final Region runs;

  Reference(List<Contig> contigs, Region words, Region runs) {
    this.contigs = List.copyOf(contigs);
    this.starts = new long[contigs.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = contigs.get(i).start();
    }
    this.length = contigs.get(starts.length - 1).end();
    this.words = words;
    this.runs = runs;
  }

  public List<Contig> contigs() {
    return contigs;
  }

  public long length() {
    return length;
  }

  Region words() {
    return words;
  }

  Region runs() {
    return runs;
  }

  /** The 32 bases from a position on. What lies outside the reference is arbitrary. */
  public long bases(long position) {
    long at = Math.max(0, Math.min(position, length) + 32);
    return Dna.window(words.getLong(at >>> 5), words.getLong((at >>> 5) + 1), (int) at);
  }

  /** The index of the contig that holds a position, or of the nearest one. */
  public int contigAt(long position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Whether {@code [from, to)} lies in one contig and has only A, C, G and T. */
  public boolean isPlain(long from, long to) {
    if (from < 0 || to > contigs.get(contigAt(from)).end()) {
      return false;
    }
    long run = firstRunEndingAfter(from);
    return run == runCount() || runStart(run) >= to;
  }

  /** Writes the letters of {@code [from, to)}, in upper case. */
  public void decode(long from, long to, byte[] target, int offset) {
    int count = (int) (to - from);
    for (int done = 0; done < count; done += 32) {
      long bases = bases(from + done);
      for (int i = done, end = Math.min(count, done + 32); i < end; i++, bases <<= 2) {
        target[offset + i] = Dna.letter((int) (bases >>> 62));
      }
    }
    for (long run = firstRunEndingAfter(from); run < runCount() && runStart(run) < to; run++) {
      int first = (int) (Math.max(from, runStart(run)) - from);
      Arrays.fill(
          target,
          offset + first,
          offset + (int) (Math.min(to, runEnd(run)) - from),
          runLetter(run));
    }
  }

  /**
   * As {@link #decode(long, long, byte[], int)}, to the start of a buffer, whose array it returns.
   */
  public byte[] decode(long from, long to, Bytes buffer) {
    buffer.clear();
    byte[] letters = buffer.reserve((int) (to - from));
    decode(from, to, letters, 0);
    return letters;
  }

  long runCount() {
    return runs.size() / 16;
  }

  long runStart(long run) {
    return runs.getLong(2 * run);
  }

  long runEnd(long run) {
    return runs.getLong(2 * run + 1) >>> 8;
  }

  byte runLetter(long run) {
    return (byte) runs.getLong(2 * run + 1);
  }

  private long firstRunEndingAfter(long position) {
    long low = 0;
    long high = runCount();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (runEnd(middle) > position) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
