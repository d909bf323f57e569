package org.strandseek.report.internal.sam;

import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;

/** Gives htsjdk's CRAM writer its bases from the index, so that no FASTA is needed. */
final class CramReference implements CRAMReferenceSource {
  private final Reference reference;

  CramReference(Reference reference) {
    this.reference = reference;
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
    return getReferenceBasesByRegion(sequence, 0, sequence.getSequenceLength());
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int start, int length) {
    Contig contig = reference.contigs().get(sequence.getSequenceIndex());
    byte[] letters = new byte[Math.max(0, Math.min(length, contig.length() - start))];
    reference.decode(contig.start() + start, contig.start() + start + letters.length, letters, 0);
    return letters;
  }
}
