package org.strandseek.edit.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Symbols;

/**
 * Picks the hits among all intervals within k edits of a pattern: those for which no interval with
 * the same start or the same end is better. Better means fewer edits, then a length closer to the
 * pattern's, then shorter.
 *
 * <p>A scan finds the ends within k edits. They come in runs, one for each site. A pass from a
 * start then gives its distance to every end at once, so what remains is to try few starts. Optimal
 * paths that cross can swap their heads, so the leftmost and the rightmost optimal start never move
 * left as the end moves right: the two outer ends of a run bound the starts of all its ends.
 */
public final class HitFinder {
  /** Which intervals to report. */
  public enum Rule {
    /** The best for both its start and its end. */
    SITES,
    /** The best for each end. */
    EVERY_END,
    /** The best for each start. */
    EVERY_START
  }

  /** Takes intervals out of the contest, as when they lack a PAM. */
  public interface Constraint {
    boolean allows(int start, int end);
  }

  /** Receives the half-open intervals that are hits, each once. */
  public interface Sink {
    void accept(int start, int end, int edits);
  }

  private static final long NONE = Long.MAX_VALUE;

  private final Myers forward;
  private final Myers backward;
  private final Longs ends = new Longs();
  private byte[] pattern = new byte[0];
  private int patternFrom;
  private int length;
  private boolean backwardReady;
  private int[] distances = new int[0];
  private long[] bestForEnd = new long[0];
  private boolean[] mutual = new boolean[0];

  // The search under way.
  private byte[] text = new byte[0];
  private int textFrom;
  private int textTo;
  private int k;

  public HitFinder(Symbols symbols) {
    forward = new Myers(symbols);
    backward = new Myers(symbols);
  }

  /** Takes the pattern {@code letters[from, from + length)}, which must not change while in use. */
  public void compile(byte[] letters, int from, int length) {
    forward.compile(letters, from, 1, length);
    this.pattern = letters;
    this.patternFrom = from;
    this.length = length;
    backwardReady = false;
  }

  /** As {@link Myers#findEnds} gives them; the list is reused by the next call. */
  public Longs ends(byte[] text, int from, int to, int k) {
    ends.clear();
    forward.findEnds(text, from, to, k, ends);
    return ends;
  }

  /**
   * Reports the hits in {@code text[from, to)}. No interval within k edits may reach across either
   * bound, unless that is the end of the sequence or the hits near it are not used.
   */
  public void find(
      byte[] text, int from, int to, int k, Rule rule, @Nullable Constraint constraint, Sink sink) {
    this.text = text;
    this.textFrom = from;
    this.textTo = to;
    this.k = k;
    int count = ends(text, from, to, k).size();
    if (count == 0) {
      return;
    }
    // Cutting a run anywhere is sound; it only repeats some starts.
    int longestRun = 64 + 4 * k;
    if (distances.length <= length + k || bestForEnd.length < longestRun) {
      distances = new int[length + k + 1];
      bestForEnd = new long[longestRun];
      mutual = new boolean[longestRun];
    }
    for (int i = 0; i < count; ) {
      int firstEnd = (int) ends.get(i);
      int run = 1;
      while (i + run < count && run < longestRun && (int) ends.get(i + run) == firstEnd + run) {
        run++;
      }
      resolve(firstEnd, firstEnd + run - 1, rule, constraint, sink);
      i += run;
    }
  }

  private void resolve(
      int firstEnd, int lastEnd, Rule rule, @Nullable Constraint constraint, Sink sink) {
    // The bound on starts holds only for intervals that are optimal for their end.
    boolean everyStart = constraint != null || rule == Rule.EVERY_START;
    int firstStart =
        everyStart ? Math.max(textFrom, firstEnd - length - k) : optimalStart(firstEnd, true);
    int lastStart = everyStart ? lastEnd - length + k : optimalStart(lastEnd, false);
    Arrays.fill(bestForEnd, 0, lastEnd - firstEnd + 1, NONE);
    for (int start = firstStart; start <= lastStart; start++) {
      int reach = Math.min(length + k, textTo - start);
      forward.prefixDistances(text, start, 1, reach, k, distances);
      long bestForStart = NONE;
      for (int span = length - k; span <= reach; span++) {
        int end = start + span;
        if (distances[span] > k || (constraint != null && !constraint.allows(start, end))) {
          continue;
        }
        long rank = rank(distances[span], span);
        bestForStart = Math.min(bestForStart, rank);
        if (end >= firstEnd && end <= lastEnd && rank < bestForEnd[end - firstEnd]) {
          bestForEnd[end - firstEnd] = rank;
          mutual[end - firstEnd] = false;
        }
      }
      int end = bestForStart == NONE ? -1 : start + span(bestForStart);
      if (end >= firstEnd && end <= lastEnd) {
        if (rule == Rule.EVERY_START) {
          sink.accept(start, end, edits(bestForStart));
        } else if (bestForEnd[end - firstEnd] == bestForStart) {
          mutual[end - firstEnd] = true;
        }
      }
    }
    for (int end = firstEnd; end <= lastEnd && rule != Rule.EVERY_START; end++) {
      long best = bestForEnd[end - firstEnd];
      if (best != NONE && (rule == Rule.EVERY_END || mutual[end - firstEnd])) {
        sink.accept(end - span(best), end, edits(best));
      }
    }
  }

  /** The leftmost or rightmost start among those with the fewest edits to an end. */
  private int optimalStart(int end, boolean leftmost) {
    if (!backwardReady) {
      backward.compile(pattern, patternFrom + length - 1, -1, length);
      backwardReady = true;
    }
    int reach = Math.min(length + k, end - textFrom);
    backward.prefixDistances(text, end - 1, -1, reach, k, distances);
    int best = length - k;
    for (int span = best + 1; span <= reach; span++) {
      if (distances[span] < distances[best] || (leftmost && distances[span] == distances[best])) {
        best = span;
      }
    }
    return end - best;
  }

  /** Lower is better. 21 bits each, from the top: edits, distance from m in length, length. */
  private long rank(int edits, int span) {
    return (long) edits << 42 | (long) Math.abs(span - length) << 21 | span;
  }

  private static int edits(long rank) {
    return (int) (rank >>> 42);
  }

  private static int span(long rank) {
    return (int) rank & ((1 << 21) - 1);
  }
}
