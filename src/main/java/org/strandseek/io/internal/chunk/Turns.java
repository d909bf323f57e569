package org.strandseek.io.internal.chunk;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;

/** Lets blocks that are parsed side by side take one step each in their order, until one fails. */
final class Turns {
  /** The work on one block. */
  interface Steps {
    /** Runs beside the other blocks; false if the block is odd or has an error. */
    boolean parse() throws IOException;

    /** In its turn, if it and all before it were parsed. */
    void place();

    /** In its turn, if not. */
    void giveBack();
  }

  private CountDownLatch last = new CountDownLatch(0);
  private volatile boolean failed;

  boolean hasFailed() {
    return failed;
  }

  /** The turn after all that were given out. It must be taken. */
  Turn next() {
    CountDownLatch before = last;
    last = new CountDownLatch(1);
    return new Turn(before, last);
  }

  void awaitAll() throws IOException {
    await(last);
  }

  private static void await(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  final class Turn {
    private final CountDownLatch before;
    private final CountDownLatch own;

    private Turn(CountDownLatch before, CountDownLatch own) {
      this.before = before;
      this.own = own;
    }

    /** Returns whether the block was placed. */
    boolean take(Steps block) throws IOException {
      boolean placed = false;
      try {
        boolean parsed = isParsed(block);
        await(before);
        if (parsed && !failed) {
          block.place();
          placed = true;
        } else {
          block.giveBack();
        }
        return placed;
      } finally {
        if (!placed) {
          failed = true;
        }
        own.countDown();
      }
    }

    private boolean isParsed(Steps block) throws IOException {
      try {
        return block.parse();
      } catch (InputException foundAgainInOrder) {
        return false;
      }
    }
  }
}
