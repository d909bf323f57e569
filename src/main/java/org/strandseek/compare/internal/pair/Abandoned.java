package org.strandseek.compare.internal.pair;

/** Thrown by a receiver that has had too many results, and caught by whoever made that receiver. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Abandoned() {
    super(null, null, false, false);
  }
}
