package org.strandseek.compare.internal.pair;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.strandseek.compare.Pairing;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;

/** Works on pairs of records on all threads, and gives the results in the pairs' order. */
public final class PairRun<T> {
  /** A batch ends after about this many cells of the pairs' DP matrices. */
  private static final long BATCH_CELLS = 1 << 24;

  /** Beyond this many results, the rest of a batch waits until it can write them as they come. */
  private static final int MOST_HELD = 1 << 17;

  /** One thread's work on a pair. */
  public interface Job<T> {
    void run(int recordA, int recordB, Receiver<T> results) throws IOException;
  }

  private final JoinedRecords a;
  private final JoinedRecords b;
  private final Pairing pairing;
  private final Receiver<T> receiver;
  private long count;
  private int nextA;
  private int nextB;

  private PairRun(JoinedRecords a, JoinedRecords b, Pairing pairing, Receiver<T> receiver) {
    this.a = a;
    this.b = b;
    this.pairing = pairing;
    this.receiver = receiver;
    this.nextB = pairing == Pairing.LATER ? 1 : 0;
  }

  /** Returns the number of pairs. */
  public static <T> long run(
      JoinedRecords a,
      JoinedRecords b,
      Pairing pairing,
      Execution execution,
      Supplier<Job<T>> jobs,
      Receiver<T> receiver)
      throws IOException {
    if (pairing == Pairing.ZIP && a.size() != b.size()) {
      throw new InputException(
          a.origin()
              + " has "
              + a.size()
              + " records and "
              + b.origin()
              + " has "
              + b.size()
              + ", so they cannot be paired in order");
    }
    PairRun<T> pairs = new PairRun<>(a, b, pairing, receiver);
    Pipeline.run(execution.threads(), () -> pairs.new Batch(jobs.get()));
    receiver.flush();
    return pairs.count;
  }

  private final class Batch implements Pipeline.Batch {
    private final Job<T> job;
    private final Longs pairs = new Longs();
    private final List<T> results = new ArrayList<>();

    /** How many of the pairs have their results there. */
    private int done;

    Batch(Job<T> job) {
      this.job = job;
    }

    @Override
    public boolean read() {
      pairs.clear();
      for (long cells = 0; cells < BATCH_CELLS && nextA < a.size() && nextB < b.size(); ) {
        pairs.add((long) nextA << 32 | nextB);
        cells += (a.length(nextA) + 64L) * (b.length(nextB) + 64L);
        if (++nextB == b.size() || pairing == Pairing.ZIP) {
          nextA++;
          nextB = pairing == Pairing.ALL ? 0 : pairing == Pairing.ZIP ? nextA : nextA + 1;
        }
      }
      count += pairs.size();
      return pairs.size() > 0;
    }

    @Override
    public void work() throws IOException {
      results.clear();
      int whole = 0;
      try {
        for (done = 0; done < pairs.size(); done++) {
          whole = results.size();
          run(done, this::hold);
        }
      } catch (Abandoned tooMany) {
        results.subList(whole, results.size()).clear();
      }
    }

    private void hold(T result) {
      if (results.size() == MOST_HELD) {
        throw new Abandoned();
      }
      results.add(result);
    }

    private void run(int index, Receiver<T> to) throws IOException {
      job.run((int) (pairs.get(index) >>> 32), (int) pairs.get(index), to);
    }

    @Override
    public boolean write() throws IOException {
      for (T result : results) {
        receiver.accept(result);
      }
      for (; done < pairs.size(); done++) {
        run(done, receiver);
      }
      receiver.flush();
      return true;
    }
  }
}
