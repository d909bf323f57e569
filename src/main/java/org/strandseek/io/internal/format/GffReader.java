package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;

/** The FASTA section that ends a GFF3 file, as Prokka and Bakta write it. */
final class GffReader implements RecordReader {
  private final FastaReader fasta;
  private final Set<String> circularIds = new HashSet<>();
  private boolean circular;

  GffReader(ByteInput input, Alphabet alphabet) throws IOException {
    // The first header begins the section even without the ##FASTA before it.
    while (input.skipSpace() != '>') {
      if (input.peek() < 0) {
        throw new InputException(
            input.name()
                + ": is a GFF file without sequences in a ##FASTA section; name its FASTA file");
      }
      String line = input.takeLine();
      if (line.contains("Is_circular=true") && !line.startsWith("#")) {
        circularIds.add(line.split("\t", 2)[0]);
      }
    }
    fasta = new FastaReader(input, alphabet, false);
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    boolean found = fasta.next(header);
    circular = circularIds.contains(header.toString().strip().split("\\s", 2)[0]);
    return found;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    return fasta.read(target, offset, most);
  }

  @Override
  public boolean isCircular() {
    return circular;
  }
}
