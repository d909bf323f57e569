package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Pipeline;
import org.strandseek.io.Receiver;

/** Runs tasks on several threads, and hands on their results in order, on the caller's thread. */
public final class OrderedTasks<T> {
  private final ThreadPoolExecutor pool;
  private final int depth;
  private final Receiver<T> sink;
  private final Deque<Future<T>> pending = new ArrayDeque<>();

  /** At most {@code depth} tasks are under way or waiting. */
  public OrderedTasks(int threads, int depth, Receiver<T> sink) {
    this.depth = depth;
    this.sink = sink;
    // Idle threads end by themselves, since a writer that failed is never finished.
    pool =
        new ThreadPoolExecutor(
            threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Pipeline::daemon);
    pool.allowCoreThreadTimeOut(true);
  }

  public void submit(Callable<T> task) throws IOException {
    pending.add(pool.submit(task));
    while (!pending.isEmpty() && (pending.size() >= depth || pending.element().isDone())) {
      handOnOldest();
    }
  }

  /** Waits for all results, and ends the threads. */
  public void finish() throws IOException {
    try {
      while (!pending.isEmpty()) {
        handOnOldest();
      }
    } finally {
      pool.shutdown();
    }
  }

  private void handOnOldest() throws IOException {
    try {
      sink.accept(pending.remove().get());
    } catch (ExecutionException e) {
      throw Failures.rethrow(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }
}
