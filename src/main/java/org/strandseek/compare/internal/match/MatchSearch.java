package org.strandseek.compare.internal.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strandseek.compare.Match;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.edit.internal.Span;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Some records of A against some of B: builds the target, and places an engine's matches. */
public final class MatchSearch {
  /** On the minus strand, two matches can share both their starts. */
  private static final Comparator<Match> IN_B =
      (x, y) -> {
        int order = Integer.compare(x.recordB(), y.recordB());
        order = order != 0 ? order : Integer.compare(x.startB(), y.startB());
        order = order != 0 ? order : x.strand().compareTo(y.strand());
        return order != 0 ? order : Integer.compare(x.length(), y.length());
      };

  private final JoinedRecords recordsA;
  private final JoinedRecords recordsB;
  private final Span a;
  private final Span b;
  private final byte[] target;

  /** Where the reverse complement begins in the target. */
  private final int minusFrom;

  private final MatchEngine engine;

  public MatchSearch(
      JoinedRecords recordsA,
      Span a,
      JoinedRecords recordsB,
      Span b,
      Strands strands,
      MatchEngine.Maker engines,
      int threads)
      throws InputException {
    this.recordsA = recordsA;
    this.recordsB = recordsB;
    this.a = a;
    this.b = b;
    minusFrom = strands.includes(Strand.PLUS) ? b.length() + 1 : 0;
    long size = strands.includes(Strand.MINUS) ? (long) minusFrom + b.length() : b.length();
    if (size > JoinedRecords.MAX_LETTERS) {
      throw new InputException(
          recordsB.origin()
              + ": has more than the limit of "
              + JoinedRecords.MAX_LETTERS / 2
              + " letters for B on both strands; compare one strand at a time");
    }
    target = new byte[(int) size];
    fillTarget(strands);
    engine = engines.make(a, target, chanceLength(recordsA.alphabet(), a.length(), size), threads);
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
        JoinedRecords.translate(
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

  /**
   * The length of the longest stretch that unrelated sequences of these lengths are likely to
   * share.
   */
  public static int chanceLength(Alphabet alphabet, long m, long n) {
    return Math.max(
        2,
        (int)
            Math.round(
                Math.log((m + 1.0) * (n + 1.0)) / Math.log(Symbols.effectiveSize(alphabet))));
  }

  public boolean shares(int length) {
    return SharedWindow.exists(a, new Span(target, 0, target.length), length);
  }

  /** Gives the first of the longest matches, or all of them. */
  public void longest(boolean ties, Receiver<Match> receiver) throws IOException {
    int length = engine.longest();
    if (length > 0) {
      find(length, false, !ties, receiver);
    }
  }

  /** Gives every maximal match of at least a length. */
  public void maximal(int minLength, Receiver<Match> receiver) throws IOException {
    find(minLength, false, false, receiver);
  }

  /** Those of them whose letters occur once in A and once in the target. */
  public List<Match> unique(int minLength) throws IOException {
    UniqueMatches unique = new UniqueMatches();
    find(minLength, true, false, unique);
    return unique.result();
  }

  private void find(int minLength, boolean uniqueOnly, boolean firstOnly, Receiver<Match> receiver)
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
