package org.strandseek.search.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import org.strandseek.find.RecordInfo;

/**
 * What a run must know about hits of type H. It orders them as rows: by record, start, end, motif
 * and strand.
 */
public interface HitKind<H> extends Comparator<H> {
  RecordInfo record(H hit);

  /** The number of the motif that it is a hit of, from 0. */
  int motif(H hit);

  /** The less, the better the hit is among those of its motif. */
  int penalty(H hit);

  /** About the bytes that it takes on the heap. */
  int weight(H hit);

  /** Writes all of a hit but its record. */
  void store(H hit, DataOutput out) throws IOException;

  H load(RecordInfo record, DataInput in) throws IOException;
}
