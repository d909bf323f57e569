package org.strandseek.report.internal.sam;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.RecordTags;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.Contig;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.io.internal.sam.TagText;

/** Alignments as PAF, with SAM's tags and the CIGAR as cg. It has no row for an unmapped read. */
final class PafText implements SamLine.Buffer {
  private final List<Contig> contigs;
  private final OutputStream out;
  private final Bytes text = new Bytes();
  private final Bytes tags = new Bytes();

  PafText(List<Contig> contigs, OutputStream out) {
    this.contigs = contigs;
    this.out = out;
  }

  @Override
  public void add(SamLine line) {
    Alignment alignment = line.alignment;
    if (!alignment.isMapped()) {
      return;
    }
    line.read.addName(text);
    // PAF has no flag to tell mates apart.
    if ((line.flag & SamFlags.PAIRED) != 0) {
      text.add((line.flag & SamFlags.FIRST) != 0 ? "/1" : "/2");
    }
    number(line.read.length());
    number(alignment.span.from());
    number(alignment.span.to());
    Contig contig = contigs.get(alignment.contig);
    text.add(alignment.reverse ? "\t-\t" : "\t+\t").add(contig.name());
    number(contig.length());
    number(alignment.start);
    number(alignment.end);
    number(alignment.matches);
    number(alignment.matches + alignment.edits);
    number(line.quality);
    text.add((line.flag & SamFlags.SECONDARY) != 0 ? "\ttp:A:S" : "\ttp:A:P");
    tags.clear();
    RecordTags.add(line, tags);
    TagText.format(tags.array(), 0, tags.size(), text);
    addUnclipped(alignment.cigar, text.add("\tcg:Z:"));
    text.add('\n');
  }

  private void number(int value) {
    text.add('\t').addDecimal(value);
  }

  private static void addUnclipped(Bytes cigar, Bytes out) {
    byte[] letters = cigar.array();
    for (int from = 0, at = 0; at < cigar.size(); at++) {
      if (letters[at] > '9') {
        if (letters[at] != 'S' && letters[at] != 'H') {
          out.add(letters, from, at + 1);
        }
        from = at + 1;
      }
    }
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
