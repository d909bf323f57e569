package org.strandseek.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Read, work on N threads, write in order, with a bounded number of batches in flight.
 *
 * <p>There is no reading or writing thread. Each thread takes its turn at the input and then works
 * on what it read, while that is still in its cache. Whichever finishes the oldest batch writes it
 * and any finished ones behind it.
 *
 * <p>An exception is raised when its batch is due to be written, so the failure reported is the
 * first in the input whatever the threads did. An {@link Error} stops the run at once.
 */
public final class Pipeline {
  /** A reusable unit of work, with its buffers. One thread at a time uses it. */
  public interface Batch {
    /** Takes the next piece of input; false if there is none. Never runs beside another read. */
    boolean read() throws IOException;

    /** Does the part that can run on all threads. */
    void work() throws IOException;

    /** Hands on the results, in input order and one batch at a time; false ends the run early. */
    boolean write() throws IOException;
  }

  private static final class Slot {
    final Batch batch;
    long ticket;
    boolean end;

    /** The thread that used it last, in whose core's cache its buffers are. */
    Thread user = Thread.currentThread();

    @Nullable Exception failure;

    Slot(Batch batch) {
      this.batch = batch;
    }
  }

  private final Supplier<? extends Batch> batches;
  private final int capacity;

  private final ReentrantLock input = new ReentrantLock();

  private long issued;
  private boolean exhausted;

  // The fields below are guarded by this lock.
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition slotFreed = lock.newCondition();
  private final Condition finished = lock.newCondition();
  private final Deque<Slot> free = new ArrayDeque<>();
  private final Map<Long, Slot> worked = new HashMap<>();
  private int created;
  private long due;
  private boolean writing;
  private volatile boolean stopped;
  private @Nullable Throwable failure;

  private Pipeline(int threads, Supplier<? extends Batch> batches) {
    this.batches = batches;
    this.capacity = threads + (threads + 1) / 2 + 1;
  }

  /**
   * Runs until the input ends, a write returns false or anything fails. No write is under way or
   * begins after this returns; a thread blocked on its input is left behind, not waited for.
   */
  public static void run(int threads, Supplier<? extends Batch> batches) throws IOException {
    try {
      runOn(threads, batches);
    } catch (Failures.Deferred e) {
      throw e.getCause();
    }
  }

  private static void runOn(int threads, Supplier<? extends Batch> batches) throws IOException {
    if (threads == 1) {
      Batch batch = batches.get();
      while (batch.read()) {
        batch.work();
        if (!batch.write()) {
          return;
        }
      }
      return;
    }
    Pipeline pipeline = new Pipeline(threads, batches);
    try {
      for (int i = 0; i < threads; i++) {
        daemon(pipeline::serve).start();
      }
    } catch (OutOfMemoryError noMoreThreads) {
      pipeline.stop(noMoreThreads);
    }
    pipeline.await();
  }

  /** A thread, not yet started, that never keeps the JVM alive. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "strandseek");
    thread.setDaemon(true);
    return thread;
  }

  private void await() throws IOException {
    lock.lock();
    try {
      try {
        while (!stopped) {
          finished.await();
        }
      } catch (InterruptedException e) {
        stop(Failures.interrupted());
      }
      while (writing) {
        finished.awaitUninterruptibly();
      }
      if (failure != null) {
        throw Failures.rethrow(failure);
      }
    } finally {
      lock.unlock();
    }
  }

  private void serve() {
    try {
      for (Slot slot = takeSlot(); slot != null && read(slot); slot = takeSlot()) {
        if (!slot.end) {
          try {
            slot.batch.work();
          } catch (IOException | RuntimeException e) {
            slot.failure = e;
          }
        }
        handIn(slot);
      }
    } catch (Throwable fatal) {
      stop(fatal);
    }
  }

  private @Nullable Slot takeSlot() {
    lock.lock();
    try {
      while (!stopped && free.isEmpty() && created == capacity) {
        slotFreed.awaitUninterruptibly();
      }
      if (stopped) {
        return null;
      }
      for (Slot slot : free) {
        if (slot.user.equals(Thread.currentThread())) {
          free.remove(slot);
          return slot;
        }
      }
      if (created == capacity) {
        Slot slot = free.pop();
        slot.user = Thread.currentThread();
        return slot;
      }
      created++;
      return new Slot(batches.get());
    } finally {
      lock.unlock();
    }
  }

  private boolean read(Slot slot) {
    input.lock();
    try {
      if (exhausted || stopped) {
        return false;
      }
      slot.ticket = issued++;
      slot.end = true;
      exhausted = true;
      slot.end = !slot.batch.read();
      exhausted = slot.end;
    } catch (IOException | RuntimeException e) {
      slot.failure = e;
    } finally {
      input.unlock();
    }
    return true;
  }

  private void handIn(Slot slot) throws IOException {
    lock.lock();
    try {
      worked.put(slot.ticket, slot);
      while (!writing && !stopped) {
        Slot next = worked.remove(due);
        if (next == null) {
          return;
        }
        if (next.end || next.failure != null) {
          stop(next.failure);
          return;
        }
        writeUnlocked(next);
        due++;
        free.push(next);
        slotFreed.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  private void writeUnlocked(Slot slot) {
    writing = true;
    lock.unlock();
    boolean more = false;
    Throwable thrown = null;
    try {
      more = slot.batch.write();
    } catch (Throwable t) {
      thrown = t;
    } finally {
      lock.lock();
    }
    writing = false;
    if (!more || stopped) {
      stop(thrown);
    }
  }

  private void stop(@Nullable Throwable cause) {
    lock.lock();
    try {
      if (!stopped) {
        failure = cause;
        stopped = true;
      }
      slotFreed.signalAll();
      finished.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
