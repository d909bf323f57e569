package org.strandseek.align.internal.seed;

/**
 * A piece of one contig, in positions counted through all contigs, in which one strand of a read is
 * searched for.
 */
record Window(int contig, boolean reverse, long from, long to) {
  long length() {
    return to - from;
  }

  Window within(long least, long most) {
    return new Window(contig, reverse, Math.max(from, least), Math.min(to, most));
  }
}
