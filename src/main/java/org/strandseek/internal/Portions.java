package org.strandseek.internal;

import java.io.IOException;
import java.util.function.Supplier;

/**
 * A {@link Pipeline} whose memory is bounded however many results its input gives.
 *
 * <p>A batch makes its results in portions: the first beside the other threads, and any more only
 * as they are written. That is slow, so batches shrink where results are dense, until each is one
 * portion again, and grow back afterwards.
 */
public final class Portions {
  /** A reusable unit of work. Weights are in any unit that grows with the input. */
  public interface Batch {
    /** Takes about so much input; false if there is none. Never runs beside another read. */
    boolean read(int weight) throws IOException;

    /** Makes the next portion, and returns its size as a share of the most that one may have. */
    double work() throws IOException;

    /** Whether the last portion has been made. */
    boolean isDone();

    /** The weight of the input that the portions so far cover. */
    long progress();

    /** Hands on the portion, in input order; false ends the run early. */
    boolean write() throws IOException;
  }

  private final int least;
  private final int most;
  private volatile int weight;

  private Portions(int least, int most) {
    this.least = least;
    this.most = most;
    this.weight = most;
  }

  /** Runs batches of the weight {@code most}, or where need be of less, down to {@code least}. */
  public static void run(int threads, int least, int most, Supplier<? extends Batch> batches)
      throws IOException {
    Portions portions = new Portions(least, most);
    Pipeline.run(threads, () -> portions.new Stages(batches.get()));
  }

  private final class Stages implements Pipeline.Batch {
    private final Batch batch;

    Stages(Batch batch) {
      this.batch = batch;
    }

    @Override
    public boolean read() throws IOException {
      return batch.read(weight);
    }

    @Override
    public void work() throws IOException {
      double share = batch.work();
      if (!batch.isDone()) {
        weight = (int) Math.min(most, Math.max(least, batch.progress() / 2));
      } else if (share < 0.25) {
        weight = (int) Math.min(most, 2L * weight);
      }
    }

    @Override
    public boolean write() throws IOException {
      while (batch.write()) {
        if (batch.isDone()) {
          return true;
        }
        batch.work();
      }
      return false;
    }
  }
}
