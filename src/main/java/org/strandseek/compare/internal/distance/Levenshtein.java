package org.strandseek.compare.internal.distance;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.BandedMyers;
import org.strandseek.edit.internal.Myers;
import org.strandseek.edit.internal.Span;
import org.strandseek.edit.internal.Traceback;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Pipeline;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/**
 * Unit-cost edit distance between bytes. Close sequences take diagonal transitions; others take
 * banded bit vectors from both ends, with a band that grows until the halves meet within it. Where
 * they meet also splits the alignment in two (Hirschberg).
 */
public final class Levenshtein implements PairAligner {
  private static final Symbols BYTES = Symbols.of(Alphabet.TEXT, false);

  /** An alignment with no more cells in its band than this is traced back directly. */
  private static final long DIRECT = 1 << 14;

  /** From this many cells in a band on, the second half is worth a thread. */
  private static final long PARALLEL = 1L << 26;

  /** The letters of B that are searched for an infix at a time. */
  private static final int WINDOW = 1 << 16;

  private final boolean twoThreads;
  private final Traceback traceback = new Traceback(BYTES);
  private final CigarBuilder piece = new CigarBuilder();
  private final Myers myers = new Myers(BYTES);

  /** An optimal path's row in B's middle column, and its edits before and after. */
  private record Meeting(int row, int before, int after) {}

  /** A distance, and the half-open part of B that has it. */
  private record Part(int distance, int start, int end) {}

  Levenshtein(boolean twoThreads) {
    this.twoThreads = twoThreads;
  }

  /** The distance between all of both. */
  public static int distance(Span a, Span b) {
    return global(a, b, Math.max(a.length(), b.length()), false);
  }

  @Override
  public @Nullable Fit fit(Span a, Span b, Extent extent, long limit) {
    if (limit < 0) {
      return null;
    }
    int most = (int) Math.min(limit / Prices.UNIT, Math.max(a.length(), b.length()));
    Part part =
        switch (extent) {
          case GLOBAL -> {
            int distance = global(a, b, most, twoThreads);
            yield distance < 0 ? null : new Part(distance, 0, b.length());
          }
          case PREFIX -> prefix(a, b, false, 0, Math.min(most, a.length()));
          case INFIX -> infix(a, b, Math.min(most, a.length()));
          case LOCAL -> throw new IllegalArgumentException("a local alignment needs scores");
        };
    return part == null
        ? null
        : new Fit(
            part.distance * Prices.UNIT,
            0,
            a.length(),
            part.start,
            part.end,
            cigar -> align(a, b.part(part.start, part.end), part.distance, cigar));
  }

  /** The distance, or -1 if it is over {@code limit}. */
  private static int global(Span a, Span b, int limit, boolean twoThreads) {
    int gap = Math.abs(a.length() - b.length());
    if (gap > limit) {
      return -1;
    }
    if (Math.min(a.length(), b.length()) <= OneWordMyers.MOST_ROWS) {
      int distance =
          a.length() < b.length() ? OneWordMyers.distance(a, b) : OneWordMyers.distance(b, a);
      return distance <= limit ? distance : -1;
    }
    int most = limit;
    // d^2 steps of diagonal transitions cost about as much as a band of d does at this distance.
    int close = Math.min(most, 8 + Math.min(a.length(), b.length()) / 256);
    int distance = DiagonalTransitions.distance(a, b, close);
    if (distance >= 0 || close == most) {
      return distance;
    }
    Bands bands = new Bands(a, b, twoThreads);
    // Every band is at least the gap wide, so a much smaller margin would only add rounds.
    for (long spare = Math.max(128, Math.max(gap / 4, 2L * close - gap)); ; spare *= 2) {
      int k = (int) Math.min(most, gap + spare);
      Meeting meeting = bands.meet(k);
      if (meeting != null && meeting.before + meeting.after <= k) {
        return meeting.before + meeting.after;
      }
      if (k == most) {
        return -1;
      }
      // Halves that meet above k still make an alignment, and no band need be wider than that.
      most = meeting == null ? most : Math.min(most, meeting.before + meeting.after);
    }
  }

  /** The shortest best prefix, or suffix, of B. With B as the rows, one column has them all. */
  private static @Nullable Part prefix(Span a, Span b, boolean backward, int least, int most) {
    int length = (int) Math.min(b.length(), (long) a.length() + most);
    Span reachable = backward ? b.part(b.length() - length, b.length()) : b.part(0, length);
    BandedMyers band = new BandedMyers(reachable, a, backward, true);
    for (long wide = Math.max(64, least); ; wide *= 2) {
      int k = (int) Math.min(most, wide);
      int[] values =
          band.run(a.length(), k, new AtomicBoolean()) ? band.values() : new int[] {k + 1};
      int best = 0;
      for (int i = 1; i < values.length; i++) {
        best = values[i] < values[best] ? i : best;
      }
      if (values[best] <= k) {
        int used = band.firstRow() + best;
        return new Part(
            values[best], backward ? b.length() - used : 0, backward ? b.length() : used);
      }
      if (k == most) {
        return null;
      }
    }
  }

  private @Nullable Part infix(Span a, Span b, int most) {
    int useful = Math.min(most, a.length() - 1);
    if (useful >= 0) {
      myers.compile(a.bytes(), a.from(), 1, a.length());
    }
    for (long wide = a.length() <= 64 ? a.length() / 4 + 1 : 32, k = -1; k < useful; wide *= 2) {
      k = Math.min(useful, wide);
      Part best = upToBestEnd(a.length(), b, (int) k);
      if (best != null) {
        return prefix(a, b.part(0, best.end), true, best.distance, best.distance);
      }
    }
    return most < a.length() ? null : new Part(a.length(), 0, 0);
  }

  /**
   * The first best end within k of the compiled m letters. In windows, as any end may be within k.
   */
  private @Nullable Part upToBestEnd(int m, Span b, int k) {
    Longs ends = new Longs();
    Part best = null;
    long window = Math.max(WINDOW, 16L * m);
    int most = k;
    for (long from = 0; from < b.length() && most >= 0; from += window) {
      int start = (int) Math.max(0, from - m - most);
      int end = (int) Math.min(b.length(), from + window);
      ends.clear();
      myers.findEnds(b.bytes(), b.from() + start, b.from() + end, most, ends);
      for (int i = 0; i < ends.size(); i++) {
        int distance = (int) (ends.get(i) >>> 32);
        if (distance <= most) {
          best = new Part(distance, 0, (int) ends.get(i) - b.from());
          most = distance - 1;
        }
      }
    }
    return best;
  }

  /** Adds an optimal alignment of all of both. */
  private void align(Span a, Span b, int distance, CigarBuilder cigar) {
    if (distance == 0) {
      cigar.add('=', a.length());
    } else if (b.length() == 0) {
      cigar.add('I', a.length());
    } else if (b.length() == 1 && a.length() > 0) {
      alignToLetter(a, b.at(0), cigar);
    } else if (a.length() * (distance + 1L) <= DIRECT) {
      traceback.trace(
          a.bytes(),
          a.from(),
          a.length(),
          b.bytes(),
          b.from(),
          b.length(),
          distance,
          piece.clear());
      for (int run = piece.size() - 1; run >= 0; run--) {
        cigar.add(piece.operation(run), piece.length(run));
      }
    } else {
      Meeting meeting = Objects.requireNonNull(new Bands(a, b, twoThreads).meet(distance));
      align(a.part(0, meeting.row), b.part(0, b.length() / 2), meeting.before, cigar);
      align(
          a.part(meeting.row, a.length()),
          b.part(b.length() / 2, b.length()),
          meeting.after,
          cigar);
    }
  }

  /** B cannot be halved further, and a traceback's band would be as wide as A is long. */
  private static void alignToLetter(Span a, byte letter, CigarBuilder cigar) {
    int equal = a.length() - 1;
    while (equal >= 0 && a.at(equal) != letter) {
      equal--;
    }
    int partner = equal >= 0 ? equal : a.length() - 1;
    cigar.add('I', partner).add(equal >= 0 ? '=' : 'X', 1).add('I', a.length() - 1 - partner);
  }

  private static final class Bands {
    private final boolean twoThreads;
    private final int m;
    private final int n;
    private final BandedMyers forward;
    private final BandedMyers backward;

    Bands(Span a, Span b, boolean twoThreads) {
      this.twoThreads = twoThreads;
      m = a.length();
      n = b.length();
      forward = new BandedMyers(a, b, false, false);
      backward = new BandedMyers(a, b, true, false);
    }

    private boolean reachMiddle(int k) {
      AtomicBoolean lost = new AtomicBoolean();
      if (!twoThreads || (long) n * k < PARALLEL) {
        return forward.run(n / 2, k, lost) && backward.run(n - n / 2, k, lost);
      }
      CompletableFuture<Boolean> second =
          CompletableFuture.supplyAsync(
              () -> backward.run(n - n / 2, k, lost), task -> Pipeline.daemon(task).start());
      boolean first = forward.run(n / 2, k, lost);
      return second.join() && first;
    }

    /** The best meeting in the band of k, which is optimal if within k; null if there is none. */
    @Nullable Meeting meet(int k) {
      if (!reachMiddle(k)) {
        return null;
      }
      int[] before = forward.values();
      int[] after = backward.values();
      Meeting best = null;
      for (int i = 0; i < before.length; i++) {
        int row = forward.firstRow() + i;
        int j = m - row - backward.firstRow();
        if (j >= 0
            && j < after.length
            && (best == null || (long) before[i] + after[j] < (long) best.before + best.after)) {
          best = new Meeting(row, before[i], after[j]);
        }
      }
      return best;
    }
  }
}
