package org.strandseek.index.internal;

import java.util.Iterator;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.RecordReader;

/** A reference's contigs as records, so that an index file can be read like any sequence file. */
public final class ContigReader implements RecordReader {
  private final Reference reference;
  private final Iterator<Contig> contigs;
  private long position;
  private long end;

  public ContigReader(Reference reference) {
    this.reference = reference;
    this.contigs = reference.contigs().iterator();
  }

  @Override
  public boolean next(Bytes header) {
    if (!contigs.hasNext()) {
      return false;
    }
    Contig contig = contigs.next();
    header.add(contig.name());
    end = contig.end();
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) {
    int count = (int) Math.min(most, end - position);
    reference.decode(position, position + count, target, offset);
    position += count;
    return count;
  }

  @Override
  public boolean isText() {
    return false;
  }
}
