package org.strandseek.align.internal.record;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BufferedLineReader;
import java.util.Arrays;
import org.strandseek.internal.Bytes;

/** The aligner's output as htsjdk's objects. */
public final class SamRecords {
  private SamRecords() {}

  public static SAMFileHeader header(String text) {
    SAMTextHeaderCodec codec = new SAMTextHeaderCodec();
    codec.setValidationStringency(ValidationStringency.SILENT);
    return codec.decode(BufferedLineReader.fromString(text), null);
  }

  public static SAMRecord record(SamLine line, SAMFileHeader header) {
    SAMRecord record = withoutBases(line, header);
    Read read = line.read;
    if (read.length() > 0) {
      record.setReadBases(Arrays.copyOf(read.letters(line.alignment.reverse), read.length()));
    }
    if (read.hasQualities()) {
      byte[] scores = new byte[read.length()];
      read.copyScores(line.alignment.reverse, scores, 0);
      record.setBaseQualities(scores);
    }
    return record;
  }

  /** All but the bases and their qualities. */
  public static SAMRecord withoutBases(SamLine line, SAMFileHeader header) {
    SAMRecord record = new SAMRecord(header);
    Alignment alignment = line.alignment;
    Bytes text = new Bytes();
    line.read.addName(text);
    record.setReadName(text.toString());
    record.setFlags(line.flag);
    record.setMappingQuality(line.quality);
    if (line.place().isMapped()) {
      record.setReferenceIndex(line.place().contig);
      record.setAlignmentStart(line.place().start + 1);
    }
    if (line.matePlace.isMapped()) {
      record.setMateReferenceIndex(line.matePlace.contig);
      record.setMateAlignmentStart(line.matePlace.start + 1);
    }
    record.setInferredInsertSize(line.templateLength());

    if (line.mate.isMapped()) {
      record.setAttribute("MC", line.mate.cigar.toString());
    }
    if (line.otherParts.size() > 0) {
      record.setAttribute("SA", line.otherParts.toString());
    }
    if (line.group != null) {
      record.setAttribute("RG", line.group.id());
    }
    if (alignment.isMapped()) {
      record.setCigarString(alignment.cigar.toString());
      record.setAttribute("MD", alignment.md.toString());
      record.setAttribute("NH", line.hits);
      record.setAttribute("NM", alignment.edits);
      record.setAttribute("AS", alignment.score);
      if (alignment.local) {
        record.setAttribute("XL", 1);
      }
    }
    if (line.truncated) {
      record.setAttribute("XT", 1);
    }
    return record;
  }
}
