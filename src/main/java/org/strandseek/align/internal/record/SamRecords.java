package org.strandseek.align.internal.record;

import htsjdk.samtools.BinaryTagCodec;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import htsjdk.samtools.ValidationStringency;
import java.util.Arrays;
import org.strandseek.internal.Bytes;

/** The aligner's output as htsjdk's objects. */
public final class SamRecords {
  private SamRecords() {}

  public static SAMRecord record(SamLine line, SAMFileHeader header) {
    SAMRecord record = new SAMRecord(header);
    Read read = line.read;
    Bytes scratch = new Bytes();
    read.addName(scratch);
    record.setReadName(scratch.toString());
    record.setFlags(line.flag | read.flags());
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
    if (line.alignment.isMapped()) {
      record.setCigarString(line.alignment.cigar.toString());
    }
    if (read.length() > 0) {
      record.setReadBases(
          Arrays.copyOfRange(
              read.letters(line.alignment.reverse),
              line.firstLetter(),
              line.firstLetter() + line.letterCount()));
    }
    if (read.hasQualities()) {
      scratch.clear();
      line.addQualities(scratch);
      record.setBaseQualityString(scratch.toString());
    }
    scratch.clear();
    RecordTags.add(line, scratch);
    setTags(record, scratch);
    return record;
  }

  private static void setTags(SAMRecord record, Bytes tags) {
    for (SAMBinaryTagAndValue tag =
            BinaryTagCodec.readTags(tags.array(), 0, tags.size(), ValidationStringency.SILENT);
        tag != null;
        tag = tag.getNext()) {
      String name = SAMTag.makeStringTag(tag.tag);
      if (tag.isUnsignedArray()) {
        record.setUnsignedArrayAttribute(name, tag.value);
      } else {
        record.setAttribute(name, tag.value);
      }
    }
  }
}
