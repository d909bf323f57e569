package org.strandseek.align.internal.record;

import java.util.List;
import org.strandseek.index.internal.Contig;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.seq.internal.CigarBuilder;

/** The alignments of the parts of a chimeric read, the primary first, however they were found. */
public record SplitRead(List<Part> parts) {
  /**
   * Up to so many parts, each record repeats the whole read and the others' CIGARs. A contig can
   * have thousands, so beyond this both are cut short.
   */
  private static final int FEW = 16;

  /** An alignment with its MAPQ. */
  public record Part(Alignment alignment, int quality) {}

  /**
   * Adds one part's record, from a line that has all else. A read with tags is never hard-clipped,
   * so that those which count its letters stay valid.
   */
  public void report(int own, SamLine line, int flag, List<Contig> contigs, SamLine.Buffer out) {
    Alignment alignment = parts.get(own).alignment;
    boolean clipped = own > 0 && parts.size() > FEW && !line.read.hasTags();
    line.show(
        clipped ? alignment.withHardClips() : alignment,
        own == 0 ? flag : flag | SamFlags.SUPPLEMENTARY);
    line.quality = parts.get(own).quality;
    for (int other = 0; other < parts.size(); other++) {
      if (other != own) {
        describe(parts.get(other), line.read.length(), contigs, line.otherParts);
      }
    }
    out.add(line);
    line.otherParts.clear();
  }

  /** Adds a part to the value of an SA tag. */
  private void describe(Part part, int readLength, List<Contig> contigs, Bytes out) {
    Alignment alignment = part.alignment;
    out.add(contigs.get(alignment.contig).name()).add(',').addDecimal(alignment.start + 1);
    out.add(alignment.reverse ? ",-," : ",+,");
    if (parts.size() > FEW) {
      out.add(outline(alignment, readLength));
    } else {
      out.add(alignment.cigar);
    }
    out.add(',').addDecimal(part.quality).add(',').addDecimal(alignment.edits).add(';');
  }

  /** A CIGAR with the same clips and lengths, and at most one gap. */
  private static String outline(Alignment alignment, int readLength) {
    ReadSpan span =
        ReadSpan.onStrand(
            alignment.reverse, alignment.span.from(), alignment.span.to(), readLength);
    int covered = alignment.end - alignment.start;
    int both = Math.min(span.length(), covered);
    return new CigarBuilder()
        .add('S', span.from())
        .add('M', both)
        .add('I', span.length() - both)
        .add('D', covered - both)
        .add('S', readLength - span.to())
        .toString();
  }
}
