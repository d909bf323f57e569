package org.strandseek.align.internal.pair;

/** Where, and on which strand, a proper mate lies. It may reach beyond the contig. */
public record MateWindow(int contig, long from, long to, boolean reverse) {}
