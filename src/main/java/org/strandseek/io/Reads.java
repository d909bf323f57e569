package org.strandseek.io;

import java.util.List;

/** Sequencing reads: single, or pairs in two sources, or pairs that alternate in one. */
public final class Reads {
  private final List<Source> sources;
  private final boolean paired;
  private final boolean checksNames;

  private Reads(List<Source> sources, boolean paired, boolean checksNames) {
    this.checksNames = checksNames;
    this.sources = sources;
    this.paired = paired;
  }

  /** Returns reads without mates. */
  public static Reads single(Source reads) {
    return new Reads(List.of(reads), false, true);
  }

  /**
   * Returns pairs whose mates stand at the same places, in two sources. Their names are the same,
   * or differ in a number that ends them, as {@code /1} and {@code /2}, {@code .1} and {@code .2},
   * or {@code _1} and {@code _2}.
   */
  public static Reads paired(Source firstMates, Source secondMates) {
    return new Reads(List.of(firstMates, secondMates), true, true);
  }

  /**
   * Returns pairs in which each second mate follows its first. A read whose name is not that of its
   * neighbour's mate is taken as a single read.
   */
  public static Reads interleaved(Source pairs) {
    return new Reads(List.of(pairs), true, true);
  }

  /**
   * Returns these reads with mates known by their places alone. A pair has its first mate's name.
   */
  public Reads withoutNameCheck() {
    return new Reads(sources, paired, false);
  }

  /** Returns whether mates must be named alike. */
  public boolean checksNames() {
    return checksNames;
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
