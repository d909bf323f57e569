package org.strandseek.spark;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.Features;

/**
 * The search of one split, with hits placed in their file.
 *
 * <p>A split that begins within a record lacks the letters before it. So the border between two
 * tasks lies a margin after each cut, and the earlier task reads two margins past the cut.
 *
 * @param start where the file stands at the split's beginning
 * @param end and at its end; null for a file's last split
 */
record SearchTask(Split split, Survey start, @Nullable Survey end) implements Serializable {
  <H> void search(Searcher<H, ?> searcher, Cluster.Tasks tasks, Receiver<H> receiver)
      throws IOException {
    int margin = split.isWholeFile() ? 0 : searcher.margin();
    Features<H> features = searcher.features();
    boolean beginsInRecord = split.from().inRecord();
    boolean endsInRecord = split.to() != null && split.to().inRecord();
    Source source = split.source(tasks.storage(), start.id(), 2 * margin);
    searcher.search(
        source,
        tasks.execution(),
        hit -> {
          RecordInfo found = features.record(hit);
          boolean continued = beginsInRecord && found.number() == 1;
          long number = start.number(split, found.number());
          long shift = continued ? start.letters() : 0;
          boolean tooEarly = continued && features.start(hit) < margin;
          boolean tooLate =
              endsInRecord
                  && end != null
                  && number == end.records()
                  && features.start(hit) + shift >= end.letters() + margin;
          if (!tooEarly && !tooLate) {
            RecordInfo record =
                new RecordInfo(
                    source,
                    number,
                    start.id(split, found.number(), found.id()),
                    found.circularLength());
            receiver.accept(searcher.moved(hit, record, shift));
          }
        });
  }
}
