package org.strandseek.index.internal;

/**
 * One sequence of a reference.
 *
 * @param start the position of its first base, counted through all contigs from 0
 * @param md5 the digest of its letters in upper case, as SAM's M5 field has it
 * @param circular whether its file says that it is
 */
public record Contig(String name, long start, int length, String md5, boolean circular) {
  public long end() {
    return start + length;
  }
}
