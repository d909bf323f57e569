package org.strandseek.find;

/** Marks every site of its probes in a slice, and may mark more. Immutable, so threads share it. */
interface Engine {
  void search(Slice slice, Sites sites);
}
