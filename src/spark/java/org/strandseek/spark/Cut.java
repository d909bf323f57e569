package org.strandseek.spark;

import java.io.Serializable;

/**
 * A place in a file's content: so many bytes after an offset, which in BGZF is a block's.
 *
 * @param inRecord whether it lies within a FASTA record's letters
 */
record Cut(long offset, int skip, boolean inRecord) implements Serializable {
  static final Cut START = new Cut(0, 0, false);
}
