package org.strandseek.index.internal;

import java.io.IOException;
import java.util.Iterator;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.format.RecordReader;
import org.strandseek.seq.Alphabet;

/** A reference's contigs as records, so that an index file can be read like any sequence file. */
public final class ContigReader implements RecordReader {
  private final Reference reference;
  private final Iterator<Contig> contigs;
  private long position;
  private long end;
  private boolean circular;

  public ContigReader(Reference reference) {
    this.reference = reference;
    this.contigs = reference.contigs().iterator();
  }

  /** Opens any source, an index file too, to be read from end to end. */
  public static ChunkReader open(Source source, ChunkReader.Needs needs, Execution execution)
      throws IOException {
    return needs.alphabet() == Alphabet.DNA && IndexFile.isIndex(source)
        ? new ChunkReader(
            source, new ContigReader(IndexFile.open(source, false, execution).reference()), needs)
        : new ChunkReader(source, needs, execution);
  }

  @Override
  public boolean next(Bytes header) {
    if (!contigs.hasNext()) {
      return false;
    }
    Contig contig = contigs.next();
    header.add(contig.name());
    end = contig.end();
    circular = contig.circular();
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
  public boolean isCircular() {
    return circular;
  }

  @Override
  public boolean isText() {
    return false;
  }
}
