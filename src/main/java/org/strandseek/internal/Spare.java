package org.strandseek.internal;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one set of working buffers between calls, for methods that people call in loops. A thread
 * that finds it taken makes its own. It is held weakly, so an idle owner costs no memory.
 */
public final class Spare<T> {
  private final AtomicReference<@Nullable WeakReference<T>> kept = new AtomicReference<>();

  /** The buffers that were given back, or else new ones. */
  public T take(Supplier<T> maker) {
    WeakReference<T> reference = kept.getAndSet(null);
    T spare = reference == null ? null : reference.get();
    return spare == null ? maker.get() : spare;
  }

  public void giveBack(T buffers) {
    kept.set(new WeakReference<>(buffers));
  }
}
