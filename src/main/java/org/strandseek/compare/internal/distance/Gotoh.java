package org.strandseek.compare.internal.distance;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Least-cost alignment under any substitution costs and affine gaps. The band's bound grows until a
 * path gets through, so the time goes with the length times what the edits cost. A global path is
 * sought from both ends, and where its halves meet splits the alignment in two (Myers and Miller).
 */
final class Gotoh implements PairAligner {
  /** Up to this many cells, the whole table takes no longer than finding its band. */
  private static final long SMALL = 1 << 12;

  private final Prices prices;
  private final GotohBand forward;
  private final GotohBand backward;

  /** How many letters of A the last search got through. */
  private int rowsReached;

  /**
   * Where the best path crosses A's middle, what it costs, and what its two halves do on their own.
   *
   * @param inserting whether it crosses within an insertion, for whose opening both halves pay
   */
  private record Crossing(int column, boolean inserting, long cost, long before, long after) {}

  /** Parts of A and B. An insertion at either end opens for less if it continues one outside. */
  private record Piece(Span a, Span b, long firstOpen, long lastOpen) {}

  Gotoh(Prices prices) {
    this.prices = prices;
    forward = new GotohBand(prices, false);
    backward = new GotohBand(prices, true);
  }

  @Override
  public @Nullable Fit fit(Span a, Span b, Extent extent, long limit) {
    Fit fit =
        switch (extent) {
          case GLOBAL -> global(a, b, limit);
          case PREFIX, INFIX ->
              widening(a, b, extent, limit, bound -> inPartOfB(a, b, extent, bound));
          case LOCAL -> local(a, b);
        };
    return fit != null && fit.cost() <= limit ? fit : null;
  }

  /**
   * The first that a search finds under ever higher bounds, up to the limit. The work grows as the
   * square of the margin over the floor. So that doubles only while the end is far, and then goes
   * to where the last two failures say that the end will be reached.
   */
  private <T> @Nullable T widening(
      Span a, Span b, Extent extent, long limit, LongFunction<@Nullable T> search) {
    long floor = prices.floor(a.length(), b.length(), extent == Extent.GLOBAL);
    long margin = (long) a.length() * b.length() <= SMALL ? NO_LIMIT : prices.fewEdits();
    long lastMargin = 0;
    int lastRows = 0;
    while (true) {
      long bound = Math.min(limit, floor + margin);
      T found = search.apply(bound);
      if (found != null || bound == limit) {
        return found;
      }
      double perRow = (double) (margin - lastMargin) / Math.max(1, rowsReached - lastRows);
      double expected = 1.05 * (margin + perRow * (a.length() - rowsReached));
      boolean near = rowsReached > lastRows && rowsReached < a.length() && expected < 4.0 * margin;
      lastMargin = margin;
      lastRows = rowsReached;
      margin = near ? Math.max((long) expected, margin + margin / 4) : 2 * margin;
    }
  }

  private @Nullable Fit global(Span a, Span b, long limit) {
    Piece whole = new Piece(a, b, prices.open, prices.open);
    Crossing crossing = widening(a, b, Extent.GLOBAL, limit, bound -> cross(whole, bound));
    if (crossing == null) {
      return null;
    }
    Consumer<CigarBuilder> alignment =
        a.length() < 2 ? alignment(a, b, crossing.cost) : cigar -> split(whole, crossing, cigar);
    return new Fit(crossing.cost, 0, a.length(), 0, b.length(), alignment);
  }

  private @Nullable Fit inPartOfB(Span a, Span b, Extent extent, long bound) {
    boolean reached = forward.run(a, b, extent, a.length(), prices.open, bound);
    rowsReached = forward.row();
    if (!reached) {
      return null;
    }
    int end = forward.cheapest();
    long cost = forward.cost(end);
    int start = 0;
    if (extent == Extent.INFIX) {
      backward.run(a, b.part(0, end), Extent.PREFIX, a.length(), prices.open, cost);
      start = end - backward.cheapest();
    }
    return new Fit(cost, 0, a.length(), start, end, alignment(a, b.part(start, end), cost));
  }

  /** Nothing as good ends before the first best end, so the way back from there finds its start. */
  private Fit local(Span a, Span b) {
    SmithWaterman.End end = SmithWaterman.bestEnd(prices, a, b, false, Long.MIN_VALUE);
    int endA = end.lettersOfA();
    int endB = end.lettersOfB();
    SmithWaterman.End back =
        SmithWaterman.bestEnd(prices, a.part(0, endA), b.part(0, endB), true, end.cost());
    int startA = endA - back.lettersOfA();
    int startB = endB - back.lettersOfB();
    return new Fit(
        end.cost(),
        startA,
        endA,
        startB,
        endB,
        alignment(a.part(startA, endA), b.part(startB, endB), end.cost()));
  }

  /** The first of the best crossings, if possible outside an insertion; null if over the bound. */
  private @Nullable Crossing cross(Piece piece, long bound) {
    Span a = piece.a;
    int middle = a.length() / 2;
    boolean reached = forward.run(a, piece.b, Extent.GLOBAL, middle, piece.firstOpen, bound);
    rowsReached = forward.row();
    if (!reached) {
      return null;
    }
    // What the upper half is known to cost, the lower cannot spend.
    long rest = bound - Math.max(0, forward.leastExcess() - prices.open);
    reached = backward.run(a, piece.b, Extent.GLOBAL, a.length() - middle, piece.lastOpen, rest);
    rowsReached += backward.row();
    return reached ? bestCrossing(piece.b.length(), bound) : null;
  }

  private @Nullable Crossing bestCrossing(int n, long bound) {
    int from = Math.max(forward.first(), n + 1 - backward.end());
    int to = Math.min(forward.end(), n + 1 - backward.first());
    int best = from;
    long least = Long.MAX_VALUE;
    for (int j = from; j < to; j++) {
      long cost =
          Math.min(
              forward.cost(j) + backward.cost(n - j),
              forward.costInserting(j) + backward.costInserting(n - j) - prices.open);
      if (cost < least) {
        least = cost;
        best = j;
      }
    }
    return least <= bound ? crossing(best, n - best, least) : null;
  }

  private Crossing crossing(int column, int fromEnd, long cost) {
    return forward.cost(column) + backward.cost(fromEnd) == cost
        ? new Crossing(column, false, cost, forward.cost(column), backward.cost(fromEnd))
        : new Crossing(
            column, true, cost, forward.costInserting(column), backward.costInserting(fromEnd));
  }

  private Consumer<CigarBuilder> alignment(Span a, Span b, long cost) {
    return cigar -> align(new Piece(a, b, prices.open, prices.open), cost, cigar);
  }

  /** Adds an optimal alignment, which is known to cost at most so much. */
  private void align(Piece piece, long most, CigarBuilder cigar) {
    if (piece.a.length() == 0 || piece.b.length() == 0) {
      cigar.add('I', piece.a.length()).add('D', piece.b.length());
    } else if (piece.a.length() == 1) {
      alignLetter(piece.a.at(0), piece.b, piece.firstOpen, piece.lastOpen, cigar);
    } else {
      // A half pays for opening an insertion that may turn out to run on to a free end.
      split(piece, Objects.requireNonNull(cross(piece, most + prices.open)), cigar);
    }
  }

  private void split(Piece piece, Crossing crossing, CigarBuilder cigar) {
    Span a = piece.a;
    Span b = piece.b;
    int inserted = crossing.inserting ? 1 : 0;
    long open = crossing.inserting ? 0 : prices.open;
    Span upper = a.part(0, a.length() / 2 - inserted);
    Span lower = a.part(a.length() / 2 + inserted, a.length());
    align(
        new Piece(upper, b.part(0, crossing.column), piece.firstOpen, open),
        crossing.before,
        cigar);
    cigar.add('I', 2 * inserted);
    align(
        new Piece(lower, b.part(crossing.column, b.length()), open, piece.lastOpen),
        crossing.after,
        cigar);
  }

  private void alignLetter(byte letter, Span b, long firstOpen, long lastOpen, CigarBuilder cigar) {
    int n = b.length();
    long least = Math.min(firstOpen, lastOpen) + prices.insertion + deletionCost(n);
    int partner = -1;
    for (int j = n - 1; j >= 0; j--) {
      long cost = deletionCost(j) + prices.pair(letter, b.at(j)) + deletionCost(n - 1 - j);
      if (cost <= least) {
        least = cost;
        partner = j;
      }
    }
    if (partner >= 0) {
      cigar.add('D', partner).add(letter == b.at(partner) ? '=' : 'X', 1).add('D', n - 1 - partner);
    } else if (firstOpen <= lastOpen) {
      cigar.add('I', 1).add('D', n);
    } else {
      cigar.add('D', n).add('I', 1);
    }
  }

  private long deletionCost(int length) {
    return length == 0 ? 0 : prices.open + length * prices.deletion;
  }
}
