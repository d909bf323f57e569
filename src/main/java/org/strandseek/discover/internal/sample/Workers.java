package org.strandseek.discover.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Pipeline;

/** Applies a function to a list on several threads. The results keep the list's order. */
public record Workers(int threads) {
  /** Fails only as the function does, or if the thread is interrupted. */
  public <T, R> List<R> map(List<T> inputs, Function<T, R> function) throws IOException {
    Iterator<T> rest = inputs.iterator();
    List<R> results = new ArrayList<>();
    Pipeline.run(
        Math.max(1, Math.min(threads, inputs.size())),
        () ->
            new Pipeline.Batch() {
              private @Nullable T input;
              private @Nullable R result;

              @Override
              public boolean read() {
                input = rest.hasNext() ? rest.next() : null;
                return input != null;
              }

              @Override
              public void work() {
                result = function.apply(Objects.requireNonNull(input));
              }

              @Override
              public boolean write() {
                return results.add(Objects.requireNonNull(result));
              }
            });
    return results;
  }
}
