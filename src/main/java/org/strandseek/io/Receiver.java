package org.strandseek.io;

import java.io.IOException;

/**
 * Takes the results of a run in their documented order. Calls never overlap, but may come from
 * different threads; an exception ends the run and reaches its caller.
 *
 * @param <T> the kind of result
 */
@FunctionalInterface
public interface Receiver<T> {
  /** Takes the next result. */
  void accept(T result) throws IOException;

  /** Called when no more results are ready for now: the moment to pass on what is buffered. */
  default void flush() throws IOException {}
}
