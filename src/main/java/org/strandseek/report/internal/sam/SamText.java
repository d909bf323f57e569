package org.strandseek.report.internal.sam;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.RecordTags;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.TagText;

/**
 * SAM lines written directly. A test holds them equal to htsjdk's, down to the order of the tags.
 */
final class SamText implements SamLine.Buffer {
  private final List<AlignmentHeader.Entry> contigs;
  private final OutputStream out;
  private final Bytes text = new Bytes();
  private final Bytes tags = new Bytes();

  SamText(AlignmentHeader header, OutputStream out) {
    this.contigs = header.contigs();
    this.out = out;
  }

  @Override
  public void add(SamLine line) {
    Alignment alignment = line.alignment;
    line.read.addName(text);
    number(line.flag | line.read.flags());
    place(line.place(), false);
    number(line.quality);
    field(alignment.isMapped()).add(alignment.cigar);
    place(line.matePlace, line.matePlace.contig == line.place().contig);
    number(line.templateLength());
    field(line.read.length() > 0)
        .add(
            line.read.letters(alignment.reverse),
            line.firstLetter(),
            line.firstLetter() + line.letterCount());
    line.addQualities(field(line.read.hasQualities()));
    tags.clear();
    RecordTags.add(line, tags);
    TagText.format(tags.array(), 0, tags.size(), text);
    text.add('\n');
  }

  /** Begins a field, which is a star unless it has a value. */
  private Bytes field(boolean hasValue) {
    return hasValue ? text.add('\t') : text.add('\t').add('*');
  }

  private void number(int value) {
    text.add('\t').addDecimal(value);
  }

  private void place(Alignment place, boolean sameContig) {
    field(place.isMapped());
    if (place.isMapped()) {
      text.add(sameContig ? "=" : contigs.get(place.contig).name());
    }
    number(place.isMapped() ? place.start + 1 : 0);
  }

  @Override
  public long size() {
    return text.size();
  }

  @Override
  public void drain() throws IOException {
    text.drainTo(out);
  }
}
