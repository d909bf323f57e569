package org.strandseek.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strandseek.edit.internal.Span;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Some records of A against some of B: builds the target, picks the engine, places its matches. */
final class MatchSearch {
  /** Up to this many cells the DP is done before a hash table would be. */
  private static final long SHORT_PAIR = 1 << 16;

  /** On the minus strand, two matches can share both their starts. */
  private static final Comparator<Match> IN_B =
      (x, y) -> {
        int order = Integer.compare(x.recordB(), y.recordB());
        order = order != 0 ? order : Integer.compare(x.startB(), y.startB());
        order = order != 0 ? order : x.strand().compareTo(y.strand());
        return order != 0 ? order : Integer.compare(x.length(), y.length());
      };

  private final Sequences recordsA;
  private final Sequences recordsB;
  private final Span a;
  private final Span b;
  private final byte[] target;

  /** Where the reverse complement begins in the target. */
  private final int minusFrom;

  private final MatchEngine engine;

  MatchSearch(
      Sequences recordsA,
      Span a,
      Sequences recordsB,
      Span b,
      Strands strands,
      Comparison.Algorithm algorithm,
      int threads)
      throws InputException {
    this.recordsA = recordsA;
    this.recordsB = recordsB;
    this.a = a;
    this.b = b;
    minusFrom = strands.includes(Strand.PLUS) ? b.length() + 1 : 0;
    long size = strands.includes(Strand.MINUS) ? (long) minusFrom + b.length() : b.length();
    if (size > Sequences.MAX_LETTERS) {
      throw new InputException(
          recordsB.origin()
              + ": has more than the limit of "
              + Sequences.MAX_LETTERS / 2
              + " letters for B on both strands; compare one strand at a time");
    }
    target = new byte[(int) size];
    fillTarget(strands);
    engine =
        switch (algorithm) {
          case AUTO ->
              a.length() * size <= SHORT_PAIR
                  ? new SuffixDp(a, target)
                  : new AnchoredMatches(a, target, chanceLength(), threads, true);
          case DP -> new SuffixDp(a, target);
          case ANCHORS -> new AnchoredMatches(a, target, chanceLength(), threads, false);
          case SUFFIX_ARRAY -> new SuffixMatches(a, target);
        };
  }

  private void fillTarget(Strands strands) {
    Alphabet alphabet = recordsB.alphabet();
    byte[] plus = new byte[256];
    byte[] minus = new byte[256];
    for (int value = 0; value < 256; value++) {
      boolean matches =
          switch (alphabet) {
            case DNA -> Dna.id((byte) value) != Dna.OTHER;
            case PROTEIN -> value >= 'A' && value <= 'Z' && value != 'X';
            case TEXT -> true;
          };
      plus[value] = matches ? (byte) value : 0;
      minus[value] = Dna.complement(plus[value]);
    }
    for (int from = 0; from < b.length(); from += 1 << 12) {
      int count = Math.min(1 << 12, b.length() - from);
      if (strands.includes(Strand.PLUS)) {
        Sequences.translate(
            b.bytes(), b.from() + from, b.from() + from + count, plus, target, from);
      }
      if (strands.includes(Strand.MINUS)) {
        translateBackward(b.from() + from, count, minus, target.length - 1 - from);
      }
    }
  }

  private void translateBackward(int from, int count, byte[] table, int last) {
    byte[] source = b.bytes();
    for (int i = 0; i < count; i++) {
      target[last - i] = table[source[from + i] & 0xFF];
    }
  }

  private int chanceLength() {
    return chanceLength(recordsA.alphabet(), a.length(), target.length);
  }

  /**
   * The length of the longest stretch that unrelated sequences of these lengths are likely to
   * share.
   */
  static int chanceLength(Alphabet alphabet, long m, long n) {
    return Math.max(
        2,
        (int)
            Math.round(
                Math.log((m + 1.0) * (n + 1.0)) / Math.log(Symbols.effectiveSize(alphabet))));
  }

  boolean shares(int length) {
    return SharedWindow.exists(a, new Span(target, 0, target.length), length);
  }

  /** Gives the first of the longest matches, or all of them. */
  void longest(boolean ties, Receiver<Match> receiver) throws IOException {
    int length = engine.longest();
    if (length > 0) {
      find(length, false, !ties, receiver);
    }
  }

  void find(int minLength, boolean uniqueOnly, boolean firstOnly, Receiver<Match> receiver)
      throws IOException {
    if (minLength > Math.min(a.length(), b.length())) {
      return;
    }
    List<Match> sameStart = new ArrayList<>();
    int[] start = {-1};
    engine.find(
        minLength,
        uniqueOnly,
        (at, targetAt, length) -> {
          if (at != start[0] && !sameStart.isEmpty()) {
            if (firstOnly) {
              return false;
            }
            release(sameStart, sameStart.size(), receiver);
          }
          start[0] = at;
          return sameStart.add(place(at, targetAt, length));
        });
    release(sameStart, firstOnly ? Math.min(1, sameStart.size()) : sameStart.size(), receiver);
  }

  private static void release(List<Match> matches, int count, Receiver<Match> receiver)
      throws IOException {
    if (matches.size() > 1) {
      matches.sort(IN_B);
    }
    for (int i = 0; i < count; i++) {
      receiver.accept(matches.get(i));
    }
    matches.clear();
  }

  private Match place(int at, int targetAt, int length) {
    boolean minus = targetAt >= minusFrom;
    int indexA = a.from() + at;
    int indexB = b.from() + (minus ? target.length - targetAt - length : targetAt);
    int recordA = recordsA.recordAt(indexA);
    int recordB = recordsB.recordAt(indexB);
    return new Match(
        recordA,
        indexA - recordsA.start(recordA),
        recordB,
        indexB - recordsB.start(recordB),
        minus ? Strand.MINUS : Strand.PLUS,
        length);
  }
}
