package org.strandseek.io.internal.sam;

import java.io.IOException;
import java.util.Optional;

/** The sequences that a CRAM file leaves out of its reads. Threads share it. */
public interface ReferenceBases {
  /** One contig's letters. */
  interface Letters {
    /** In upper case, from 0 and half-open. */
    byte[] get(int from, int to);
  }

  /** What to call it in a message. */
  String name();

  /** The contig with the wanted MD5, or where none is stated, with its name and length. */
  Optional<Letters> find(AlignmentHeader.Entry wanted) throws IOException;
}
