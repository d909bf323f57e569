package org.strandseek.discover.internal.search;

/** The fewest and the most positions that a motif may have. */
public record Widths(int least, int most) {}
