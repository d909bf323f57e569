package org.strandseek.io;

import java.util.List;

/** Sequencing reads: single, or pairs in two sources, or pairs that alternate in one. */
public final class Reads {
  private final List<Source> sources;
  private final boolean paired;

  private Reads(List<Source> sources, boolean paired) {
    this.sources = sources;
    this.paired = paired;
  }

  /** Returns reads without mates. */
  public static Reads single(Source reads) {
    return new Reads(List.of(reads), false);
  }

  /** Returns pairs whose mates stand at the same places, under the same names, in two sources. */
  public static Reads paired(Source firstMates, Source secondMates) {
    return new Reads(List.of(firstMates, secondMates), true);
  }

  /** Returns pairs in which each second mate follows its first. */
  public static Reads interleaved(Source pairs) {
    return new Reads(List.of(pairs), true);
  }

  /** Returns the one or two sources. */
  public List<Source> sources() {
    return sources;
  }

  /** Returns whether the reads have mates. */
  public boolean isPaired() {
    return paired;
  }
}
