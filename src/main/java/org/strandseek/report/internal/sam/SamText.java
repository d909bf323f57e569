package org.strandseek.report.internal.sam;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;

/**
 * SAM lines written directly. A test holds them equal to htsjdk's, down to the order of the tags.
 */
final class SamText implements SamLine.Buffer {
  private final List<Contig> contigs;
  private final OutputStream out;
  private final Bytes text = new Bytes();

  SamText(Reference reference, OutputStream out) {
    this.contigs = reference.contigs();
    this.out = out;
  }

  @Override
  public void add(SamLine line) {
    Alignment alignment = line.alignment;
    line.read.addName(text);
    number(line.flag);
    place(line.place(), false);
    number(line.quality);
    field(alignment.isMapped()).add(alignment.cigar);
    place(line.matePlace, line.matePlace.contig == line.place().contig);
    number(line.templateLength());
    field(line.read.length() > 0).add(line.read.letters(alignment.reverse), 0, line.read.length());
    field(line.read.hasQualities());
    if (line.read.hasQualities()) {
      line.read.addQualities(text, alignment.reverse);
    }
    addTags(line);
    text.add('\n');
  }

  private void addTags(SamLine line) {
    Alignment alignment = line.alignment;
    if (line.otherParts.size() > 0) {
      text.add("\tSA:Z:").add(line.otherParts);
    }
    if (line.mate.isMapped()) {
      text.add("\tMC:Z:").add(line.mate.cigar);
    }
    if (alignment.isMapped()) {
      text.add("\tMD:Z:").add(alignment.md);
    }
    if (line.group != null) {
      text.add("\tRG:Z:").add(line.group.id());
    }
    if (alignment.isMapped()) {
      text.add("\tNH:i:")
          .addDecimal(line.hits)
          .add(alignment.local ? "\tXL:i:1\tNM:i:" : "\tNM:i:")
          .addDecimal(alignment.edits)
          .add("\tAS:i:")
          .addDecimal(alignment.score);
    }
    if (line.truncated) {
      text.add("\tXT:i:1");
    }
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
