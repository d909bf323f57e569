package org.strandseek.report.internal.sam;

import java.io.IOException;

/** Takes whole BAM records, end to end. */
interface BamTarget {
  void write(byte[] records, int length) throws IOException;
}
