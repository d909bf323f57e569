package org.strandseek.compare.internal.distance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Span;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Least-cost alignment under any substitution costs and affine gaps, in O(m n) time and O(n) memory
 * (Gotoh; Myers and Miller). Where no cost is negative, a band that doubles saves most of the time.
 */
public final class Gotoh implements PairAligner {
  private static final long FAR = Long.MAX_VALUE / 4;

  /**
   * A gap of n letters costs {@code open} and n times its kind's price.
   *
   * @param substitution by A's byte, then B's
   * @param signed whether any substitution cost is negative
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Prices(
      long[][] substitution, boolean signed, long open, long insertion, long deletion) {}

  private final Prices prices;

  /** How many diagonals beyond those of a problem's two corners are computed. */
  private long spare;

  /** A last row: the best cost of each prefix of B, and the best that ends in an insertion. */
  private static final class Row {
    final long[] any;
    final long[] inserting;

    Row(int n) {
      any = new long[n + 1];
      inserting = new long[n + 1];
    }
  }

  public Gotoh(Prices prices) {
    this.prices = prices;
  }

  @Override
  public @Nullable Fit fit(Span a, Span b, boolean freeStart, boolean freeEnd, long limit) {
    if (!freeEnd) {
      for (spare = 16; ; spare *= 2) {
        long cost = lastRow(a, a.length(), b, false, prices.open, false).any[b.length()];
        if (spare >= spareFor(Math.min(cost, limit), a, b)) {
          return cost > limit ? null : new Fit(cost, 0, b.length());
        }
      }
    }
    spare = Integer.MAX_VALUE;
    long[] byEnd = lastRow(a, a.length(), b, false, prices.open, freeStart).any;
    int end = firstLeast(byEnd);
    if (byEnd[end] > limit) {
      return null;
    }
    int length =
        freeStart
            ? firstLeast(lastRow(a, a.length(), b.part(0, end), true, prices.open, false).any)
            : end;
    return new Fit(byEnd[end], end - length, end);
  }

  /** Each diagonal that a path strays beyond the corners' costs it an insertion and a deletion. */
  private long spareFor(long cost, Span a, Span b) {
    long detour = prices.insertion + prices.deletion;
    int all = Math.min(a.length(), b.length());
    return prices.signed || detour == 0 ? all : Math.min(all, cost / detour);
  }

  private static int firstLeast(long[] costs) {
    int best = 0;
    for (int j = 1; j < costs.length; j++) {
      best = costs[j] < costs[best] ? j : best;
    }
    return best;
  }

  /** Row {@code count}; an insertion at the very start opens for {@code firstOpen}. */
  private Row lastRow(
      Span a, int count, Span b, boolean backward, long firstOpen, boolean freeStart) {
    int n = b.length();
    long reach = prices.signed ? Integer.MAX_VALUE : spare;
    long lowest = Math.min(0, n - a.length()) - reach;
    long highest = Math.max(0, n - a.length()) + reach;
    Row row = new Row(n);
    byte[] letters = new byte[n + 1];
    for (int j = 1; j <= n; j++) {
      row.any[j] = freeStart ? 0 : j > highest ? FAR : prices.open + j * prices.deletion;
      letters[j] = b.at(j - 1, backward);
    }
    Arrays.fill(row.inserting, FAR);
    for (int i = 1; i <= count; i++) {
      int from = (int) Math.max(1, i + lowest);
      long diagonal = row.any[from - 1];
      row.any[from - 1] = i + lowest > 0 ? FAR : firstOpen + i * prices.insertion;
      row.inserting[from - 1] = row.any[from - 1];
      fill(
          row,
          prices.substitution[a.at(i - 1, backward) & 0xFF],
          letters,
          from,
          (int) Math.min(n, i + highest),
          diagonal);
    }
    return row;
  }

  private void fill(
      Row row, long[] substitution, byte[] letters, int from, int last, long firstDiagonal) {
    long[] any = row.any;
    long[] inserting = row.inserting;
    long open = prices.open;
    long diagonal = firstDiagonal;
    long deleting = any[from - 1] + open;
    for (int j = from; j <= last; j++) {
      long above = any[j];
      inserting[j] = least(inserting[j], above + open) + prices.insertion;
      deleting += prices.deletion;
      long other = least(diagonal + substitution[letters[j] & 0xFF], inserting[j]);
      any[j] = least(other, deleting);
      deleting = least(deleting, other + open);
      diagonal = above;
    }
  }

  /** Math.min on longs compiles to a branch, which these loops would mispredict. */
  private static long least(long a, long b) {
    long difference = a - b;
    return b + (difference & difference >> 63);
  }

  @Override
  public void align(Span a, Span b, long cost, CigarBuilder cigar) {
    spare = spareFor(cost, a, b);
    align(a, b, prices.open, prices.open, cigar);
  }

  /** An insertion at either end opens for less if it continues one outside this part. */
  private void align(Span a, Span b, long firstOpen, long lastOpen, CigarBuilder cigar) {
    int m = a.length();
    int n = b.length();
    if (m == 0 || n == 0) {
      cigar.add('I', m).add('D', n);
      return;
    }
    if (m == 1) {
      alignLetter(a.at(0), b, firstOpen, lastOpen, cigar);
      return;
    }
    int middle = m / 2;
    long crossing =
        crossing(
            lastRow(a, middle, b, false, firstOpen, false),
            lastRow(a, m - middle, b, true, lastOpen, false));
    int j = (int) (crossing >> 1);
    if ((crossing & 1) == 0) {
      align(a.part(0, middle), b.part(0, j), firstOpen, prices.open, cigar);
      align(a.part(middle, m), b.part(j, n), prices.open, lastOpen, cigar);
    } else {
      align(a.part(0, middle - 1), b.part(0, j), firstOpen, 0, cigar);
      cigar.add('I', 2);
      align(a.part(middle + 1, m), b.part(j, n), 0, lastOpen, cigar);
    }
  }

  /** Twice the column at which the best path crosses, plus one if it does so in an insertion. */
  private long crossing(Row before, Row after) {
    int n = before.any.length - 1;
    long least = Long.MAX_VALUE;
    long best = 0;
    for (int j = 0; j <= n; j++) {
      long plain = before.any[j] + after.any[n - j];
      long inGap = before.inserting[j] + after.inserting[n - j] - prices.open;
      if (Math.min(plain, inGap) < least) {
        least = Math.min(plain, inGap);
        best = 2L * j + (inGap < plain ? 1 : 0);
      }
    }
    return best;
  }

  private void alignLetter(byte letter, Span b, long firstOpen, long lastOpen, CigarBuilder cigar) {
    int n = b.length();
    long least = Math.min(firstOpen, lastOpen) + prices.insertion + deletionCost(n);
    int partner = -1;
    for (int j = n - 1; j >= 0; j--) {
      long cost =
          deletionCost(j)
              + prices.substitution[letter & 0xFF][b.at(j) & 0xFF]
              + deletionCost(n - 1 - j);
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
