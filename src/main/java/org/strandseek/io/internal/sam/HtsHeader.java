package org.strandseek.io.internal.sam;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BufferedLineReader;

/** A header as htsjdk's object, with any names for its contigs. */
public final class HtsHeader {
  private HtsHeader() {}

  public static SAMFileHeader of(AlignmentHeader header) {
    SAMTextHeaderCodec codec = new SAMTextHeaderCodec();
    codec.setValidationStringency(ValidationStringency.SILENT);
    String withoutContigs = header.text().replaceAll("(?md)^@SQ\t.*\n?", "");
    SAMFileHeader parsed = codec.decode(BufferedLineReader.fromString(withoutContigs), null);
    for (AlignmentHeader.Entry contig : header.contigs()) {
      SAMSequenceRecord sequence;
      try {
        sequence = new SAMSequenceRecord(contig.name(), contig.length());
      } catch (SAMException refused) {
        sequence = new UnusualName(contig, parsed.getSequenceDictionary().size());
      }
      contig.md5().ifPresent(sequence::setMd5);
      parsed.addSequence(sequence);
    }
    return parsed;
  }

  /** A contig with brackets or commas in its name, which samtools takes and htsjdk does not. */
  private static final class UnusualName extends SAMSequenceRecord {
    private static final long serialVersionUID = 1;
    private final String name;

    UnusualName(AlignmentHeader.Entry contig, int index) {
      super("contig" + index, contig.length());
      this.name = contig.name();
    }

    @Override
    public String getSequenceName() {
      return name;
    }
  }
}
