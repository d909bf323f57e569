package org.strandseek.find.internal.engine;

/**
 * Proposes every place in a slice where its probes have a hit, and maybe more. Immutable, so
 * threads share it.
 */
public interface Engine {
  public void search(Slice slice, Verifier verifier);
}
