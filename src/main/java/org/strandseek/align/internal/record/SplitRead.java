package org.strandseek.align.internal.record;

import java.util.List;
import org.strandseek.index.internal.Contig;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.SamFlags;

/** The alignments of the parts of a chimeric read, the primary first, however they were found. */
public record SplitRead(List<Part> parts) {
  /** An alignment with its MAPQ. */
  public record Part(Alignment alignment, int quality) {}

  /**
   * Adds a record for each part, from a line that is set up for the primary. All keep the whole
   * read, soft-clipped, so that tags that count its letters stay valid.
   */
  public void report(SamLine line, List<Contig> contigs, SamLine.Buffer out) {
    int flag = line.flag;
    for (int own = 0; own < parts.size(); own++) {
      line.show(parts.get(own).alignment, own == 0 ? flag : flag | SamFlags.SUPPLEMENTARY);
      line.quality = parts.get(own).quality;
      describeOthers(own, contigs, line.otherParts);
      out.add(line);
      line.otherParts.clear();
    }
  }

  /** Writes the value of one part's SA tag. */
  private void describeOthers(int own, List<Contig> contigs, Bytes out) {
    for (int other = 0; other < parts.size(); other++) {
      if (other != own) {
        Alignment alignment = parts.get(other).alignment;
        out.add(contigs.get(alignment.contig).name()).add(',').addDecimal(alignment.start + 1);
        out.add(alignment.reverse ? ",-," : ",+,").add(alignment.cigar).add(',');
        out.addDecimal(parts.get(other).quality).add(',').addDecimal(alignment.edits).add(';');
      }
    }
  }
}
