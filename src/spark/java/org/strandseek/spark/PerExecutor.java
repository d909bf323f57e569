package org.strandseek.spark;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A value that is broadcast as its recipe and made once in each process that uses it. */
public final class PerExecutor<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Makes the value from what it captured. */
  public interface Recipe<T> extends Serializable {
    T make() throws IOException;
  }

  private final Recipe<T> recipe;
  private transient @Nullable T value;

  public PerExecutor(Recipe<T> recipe) {
    this.recipe = recipe;
  }

  synchronized T get() throws IOException {
    if (value == null) {
      value = recipe.make();
    }
    return value;
  }
}
