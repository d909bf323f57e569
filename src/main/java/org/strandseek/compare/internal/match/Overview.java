package org.strandseek.compare.internal.match;

import java.io.IOException;
import java.util.function.IntFunction;
import org.strandseek.compare.Match;
import org.strandseek.compare.internal.pair.Abandoned;
import org.strandseek.io.Receiver;

/** Finds a least length at which a comparison has some matches, but not too many to look at. */
public final class Overview {
  /** What is asked of the comparison. */
  public interface Matches {
    void atLeast(int length, Receiver<Match> receiver) throws IOException;

    int longest() throws IOException;
  }

  private Overview() {}

  /**
   * Tries lengths from {@code first} on, each with a new receiver, and returns the last of them.
   */
  public static <R extends Receiver<Match>> R of(
      Matches matches, int first, int most, IntFunction<R> receivers) throws IOException {
    for (int length = first; ; length = (int) Math.min(Integer.MAX_VALUE, 4L * length)) {
      R receiver = receivers.apply(length);
      Attempt attempt = new Attempt(length, most, receiver);
      try {
        matches.atLeast(length, attempt);
      } catch (Abandoned tooMany) {
        continue;
      }
      if (attempt.count > 0) {
        return receiver;
      }
      int longest = Math.max(1, matches.longest());
      R last = receivers.apply(longest);
      matches.atLeast(longest, last);
      return last;
    }
  }

  /** Gives up beyond so many matches, once it has seen that a greater length would leave some. */
  private static final class Attempt implements Receiver<Match> {
    private final int length;
    private final int most;
    private final Receiver<Match> receiver;
    private long count;
    private boolean anyLonger;

    Attempt(int length, int most, Receiver<Match> receiver) {
      this.length = length;
      this.most = most;
      this.receiver = receiver;
    }

    @Override
    public void accept(Match match) throws IOException {
      anyLonger |= match.length() > length;
      if (++count > most && anyLonger) {
        throw new Abandoned();
      }
      receiver.accept(match);
    }

    @Override
    public void flush() throws IOException {
      receiver.flush();
    }
  }
}
