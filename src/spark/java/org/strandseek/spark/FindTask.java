package org.strandseek.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;

/**
 * The search of one split, with hits placed in their file.
 *
 * <p>A split that begins within a record lacks the letters before it. So the border between two
 * tasks lies a margin after each cut, and the earlier task reads two margins past the cut.
 *
 * @param start where the file stands at the split's beginning
 * @param end and at its end; null for a file's last split
 */
record FindTask(Split split, Survey start, @Nullable Survey end) implements Serializable {
  void search(Finder finder, Cluster.Tasks tasks, Receiver<Hit> receiver) throws IOException {
    // A hit and its rivals reach less than three patterns' lengths, and a letter may be a codon.
    int margin =
        split.isWholeFile()
            ? 0
            : 9
                    * finder.motifs().stream()
                        .mapToInt(motif -> motif.sequence().length())
                        .max()
                        .orElseThrow()
                + 2;
    boolean beginsInRecord = split.from().inRecord();
    boolean endsInRecord = split.to() != null && split.to().inRecord();
    Source source = split.source(tasks.storage(), start.id(), 2 * margin);
    finder.search(
        List.of(source),
        tasks.execution(),
        hit -> {
          RecordInfo found = hit.record();
          boolean continued = beginsInRecord && found.number() == 1;
          long number = start.number(split, found.number());
          long shift = continued ? start.letters() : 0;
          boolean tooEarly = continued && hit.start() < margin;
          boolean tooLate =
              endsInRecord
                  && end != null
                  && number == end.records()
                  && hit.start() + shift >= end.letters() + margin;
          if (!tooEarly && !tooLate) {
            RecordInfo record =
                new RecordInfo(
                    source,
                    number,
                    start.id(split, found.number(), found.id()),
                    found.circularLength());
            receiver.accept(
                new Hit(
                    record,
                    hit.motif(),
                    hit.motifIndex(),
                    hit.strand(),
                    hit.start() + shift,
                    hit.end() + shift,
                    hit.errors(),
                    hit.matched(),
                    hit.cigar(),
                    hit.flanks()));
          }
        });
  }
}
