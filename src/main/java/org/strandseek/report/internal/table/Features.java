package org.strandseek.report.internal.table;

import java.util.function.BiConsumer;
import org.strandseek.find.RecordInfo;
import org.strandseek.seq.Strand;

/** How a result of type T reads as an interval of a record, for BED and GFF3. */
public interface Features<T> {
  RecordInfo record(T result);

  /** From 0, on the forward strand. */
  long start(T result);

  /** The position after its last; beyond the record's length if it spans an origin. */
  long end(T result);

  Strand strand(T result);

  String name(T result);

  /** As the score column spells it. */
  String score(T result);

  /** Gives what GFF3 says of it beside its name, as keys and values. */
  default void attributes(T result, BiConsumer<String, String> attributes) {}
}
