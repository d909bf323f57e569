package org.strandseek.index.internal;

import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/**
 * All contigs end to end, two bits a base, the first base of a word in its top bits. Any 32 bases
 * read as a number are therefore their base-4 Rabin-Karp hash, and numbers sort as sequences do.
 *
 * <p>Every letter that is no base is also kept in a list of runs. Its two bits, A's, are a
 * stand-in, good for filtering only. U is a T that lies in a second list, so all of an RNA is one
 * run there.
 */
public final class Reference {
  /** Positions are unsigned 32-bit numbers. */
  public static final long MOST_BASES = 4_290_000_000L;

  private final List<Contig> contigs;
  private final long[] starts;
  private final long length;

  /** A word of padding, the bases, and padding to the end of one more word. */
  private final Region words;

  /** The letters that are no bases. An index of format 1 has U among them, with T's bits. */
  private final Runs others;

  /** The stretches in which T's bits mean U. */
  private final Runs uracil;

  Reference(List<Contig> contigs, Region words, Runs others, Runs uracil) {
    this.contigs = List.copyOf(contigs);
    this.starts = new long[contigs.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = contigs.get(i).start();
    }
    this.length = contigs.get(starts.length - 1).end();
    this.words = words;
    this.others = others;
    this.uracil = uracil;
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

  Runs others() {
    return others;
  }

  Runs uracil() {
    return uracil;
  }

  /** The 32 bases from a position on. What lies outside the reference is arbitrary. */
  public long bases(long position) {
    long at = Math.max(0, Math.min(position, length) + 32);
    return Dna.window(words.get(at >>> 5), words.get((at >>> 5) + 1), (int) at);
  }

  /** Starts to fetch the base at a position into the cache. The result is only to be kept. */
  public int touch(long position) {
    return words.touch((position + 32) >> 5);
  }

  /** The index of the contig that holds a position, or of the nearest one. */
  public int contigAt(long position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Whether {@code [from, to)} lies in one contig and has no stand-ins. */
  public boolean isPlain(long from, long to) {
    if (from < 0 || to > contigs.get(contigAt(from)).end()) {
      return false;
    }
    return !others.startsBefore(others.firstEndingAfter(from), to);
  }

  /** Writes the letters of {@code [from, to)}, in upper case. */
  public void decode(long from, long to, byte[] target, int offset) {
    unpack(from, (int) (to - from), target, offset);
    long shift = offset - from;
    for (long run = uracil.firstEndingAfter(from); uracil.startsBefore(run, to); run++) {
      int end = (int) (shift + Math.min(to, uracil.end(run)));
      for (int i = (int) (shift + Math.max(from, uracil.start(run))); i < end; i++) {
        target[i] = target[i] == 'T' ? (byte) 'U' : target[i];
      }
    }
    for (long run = others.firstEndingAfter(from); others.startsBefore(run, to); run++) {
      Arrays.fill(
          target,
          (int) (shift + Math.max(from, others.start(run))),
          (int) (shift + Math.min(to, others.end(run))),
          others.letter(run));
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

  /**
   * As {@link #decode(long, long, byte[], int)}, such that a letter equals a read's just when they
   * match: U is T, and whatever is no base is in lower case.
   */
  public void decodeBases(long from, long to, byte[] target, int offset) {
    unpack(from, (int) (to - from), target, offset);
    long shift = offset - from;
    for (long run = others.firstEndingAfter(from); others.startsBefore(run, to); run++) {
      byte letter = others.letter(run);
      Arrays.fill(
          target,
          (int) (shift + Math.max(from, others.start(run))),
          (int) (shift + Math.min(to, others.end(run))),
          (byte) (letter == 'U' ? 'T' : letter | 0x20));
    }
  }

  private void unpack(long from, int count, byte[] target, int offset) {
    for (int done = 0; done < count; done += 32) {
      long bases = bases(from + done);
      int i = done;
      int end = Math.min(count, done + 32);
      for (; i + 8 <= end; i += 8, bases <<= 16) {
        Words.set(target, offset + i, Dna.unpackEight(bases));
      }
      for (; i < end; i++, bases <<= 2) {
        target[offset + i] = Dna.letter((int) (bases >>> 62));
      }
    }
  }
}
