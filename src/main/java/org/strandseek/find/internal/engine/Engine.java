package org.strandseek.find.internal.engine;

/** Marks every site of its probes in a slice, and may mark more. Immutable, so threads share it. */
public interface Engine {
  public void search(Slice slice, Sites sites);
}
