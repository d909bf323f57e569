package org.strandseek.io;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** How a run uses the machine and whom it informs. Immutable; no setting changes any result. */
public final class Execution {
  /** A thread's buffers take up to about this much, so a small heap gets fewer threads. */
  private static final long HEAP_PER_THREAD = 24 << 20;

  private final int threads;
  private final int chunkSize;
  private final Consumer<String> warnings;
  private final LongConsumer progress;

  private Execution(int threads, int chunkSize, Consumer<String> warnings, LongConsumer progress) {
    this.threads = threads;
    this.chunkSize = chunkSize;
    this.warnings = Objects.requireNonNull(warnings);
    this.progress = Objects.requireNonNull(progress);
  }

  /** Returns the settings for all cores, with nobody listening. */
  public static Execution defaults() {
    return new Execution(
        Runtime.getRuntime().availableProcessors(), 1 << 20, warning -> {}, bytes -> {});
  }

  /** Returns these settings with at most this many working threads. */
  public Execution withThreads(int threads) {
    return new Execution(positive(threads, "threads"), chunkSize, warnings, progress);
  }

  /** Returns these settings with about this many letters handed to a thread at a time. */
  public Execution withChunkSize(int letters) {
    return new Execution(threads, positive(letters, "chunk size"), warnings, progress);
  }

  /** Returns these settings with a listener for doubts about the data, called on any thread. */
  public Execution withWarnings(Consumer<String> warnings) {
    return new Execution(threads, chunkSize, warnings, progress);
  }

  /** Returns these settings with a listener for each further count of stored bytes read. */
  public Execution withProgress(LongConsumer progress) {
    return new Execution(threads, chunkSize, warnings, progress);
  }

  /** Returns the number of working threads: as asked for, or as many as the heap has room for. */
  public int threads() {
    return (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD));
  }

  /** Returns the number of letters handed to a thread at a time. */
  public int chunkSize() {
    return chunkSize;
  }

  /** Returns the listener for warnings. */
  public Consumer<String> warnings() {
    return warnings;
  }

  /** Returns the listener for progress. */
  public LongConsumer progress() {
    return progress;
  }

  private static int positive(int value, String what) {
    if (value < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + value);
    }
    return value;
  }
}
