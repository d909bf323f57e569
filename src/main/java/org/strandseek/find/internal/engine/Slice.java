package org.strandseek.find.internal.engine;

import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Longs;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** The stretch of text that the engines work on at one time, small enough to stay in cache. */
public final class Slice {
  private final Symbols symbols;
  private final BitPlanes planes = new BitPlanes();
  private @Nullable Lanes lanes;
  private byte[] text = new byte[0];
  private byte[] folded = new byte[0];
  private boolean isFolded;

  /** The stretches that are only context, each as its start and its end. There are few. */
  private final Longs unwanted = new Longs();

  private int from;
  private int to;

  public Slice(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Moves to {@code text[from, to)}, which may run over many records. */
  public void set(byte[] text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
    isFolded = false;
    unwanted.clear();
    if (symbols.alphabet() == Alphabet.DNA) {
      planes.pack(text, from, to);
    }
  }

  public byte[] text() {
    return text;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** The planes of DNA, whose position 0 is {@link #from}. */
  public BitPlanes planes() {
    return planes;
  }

  Lanes lanes() {
    if (lanes == null) {
      lanes = new Lanes();
    }
    return lanes;
  }

  /** The text with one letter for each class, from index 0. */
  byte[] folded() {
    if (!isFolded) {
      if (folded.length < to - from) {
        folded = new byte[to - from];
      }
      for (int i = 0; i < to - from; i++) {
        folded[i] = symbols.fold(text[from + i]);
      }
      isFolded = true;
    }
    return folded;
  }

  /** Says that no hit which starts in {@code [start, end)} is wanted from this slice. */
  public void markContext(int start, int end) {
    if (start < end) {
      unwanted.add(start);
      unwanted.add(end);
    }
  }

  /** Whether {@code [start, end)} may have the start of a hit that is wanted. */
  boolean wantsStart(int start, int end) {
    for (int i = 0; i < unwanted.size(); i += 2) {
      if (start >= unwanted.get(i) && end <= unwanted.get(i + 1)) {
        return false;
      }
    }
    return true;
  }
}
