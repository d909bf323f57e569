package org.strandseek.report.internal.sam;

import java.io.IOException;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.RecordTags;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.BamBuilder;

/** BAM records written directly: by way of htsjdk's objects, that took as long as aligning. */
final class BamBuffer implements SamLine.Buffer {
  private final BamTarget target;
  private final Bytes bytes = new Bytes();
  private final Bytes qualities = new Bytes();
  private final BamBuilder record = new BamBuilder(bytes);

  BamBuffer(BamTarget target) {
    this.target = target;
  }

  @Override
  public void add(SamLine line) {
    Read read = line.read;
    Alignment alignment = line.alignment;
    Alignment place = line.place();
    read.addName(record.begin(line.flag | read.flags(), place.contig, start(place), line.quality));
    record.mate(line.matePlace.contig, start(line.matePlace), line.templateLength());
    record.cigar(alignment.cigar.array(), 0, alignment.isMapped() ? alignment.cigar.size() : 0);
    record.letters(
        read.letters(alignment.reverse),
        line.firstLetter(),
        line.firstLetter() + line.letterCount());
    qualities.clear();
    line.addQualities(qualities);
    RecordTags.add(line, record.qualities(qualities.array(), 0, qualities.size()));
    record.end();
  }

  private static int start(Alignment place) {
    return place.isMapped() ? place.start : -1;
  }

  @Override
  public long size() {
    return bytes.size();
  }

  @Override
  public void drain() throws IOException {
    target.write(bytes.array(), bytes.size());
    bytes.clear();
  }
}
