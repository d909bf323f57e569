package org.strandseek.search.internal.run;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Spool;
import org.strandseek.io.Receiver;

/**
 * Holds a record's hits until its end shows which have the least penalty for their motif. Beyond a
 * fixed buffer they wait in a temporary file.
 */
final class BestHits<H> implements Closeable {
  private static final int BUFFER = 1 << 22;
  private static final int UNSEEN = Integer.MAX_VALUE;

  private final HitKind<H> kind;
  private final int[] least;
  private final Longs seen = new Longs();
  private final List<H> held = new ArrayList<>();
  private final Spool spool = new Spool(1 << 16);
  private long weight;
  private long spilled;

  BestHits(HitKind<H> kind, int motifCount) {
    this.kind = kind;
    this.least = new int[motifCount];
    Arrays.fill(least, UNSEEN);
  }

  void add(H hit) throws IOException {
    int motif = kind.motif(hit);
    if (kind.penalty(hit) > least[motif]) {
      return;
    }
    if (least[motif] == UNSEEN) {
      seen.add(motif);
    }
    least[motif] = kind.penalty(hit);
    held.add(hit);
    weight += kind.weight(hit);
    if (weight > BUFFER) {
      spill();
    }
  }

  /** Passes on the best hits of the record that has ended, in their order. */
  void release(RecordInfo record, Receiver<H> receiver) throws IOException {
    if (spilled > 0) {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(spool.reader(0, spool.size())));
      for (; spilled > 0; spilled--) {
        passIfBest(kind.load(record, in), receiver);
      }
      spool.close();
    }
    for (H hit : held) {
      passIfBest(hit, receiver);
    }
    held.clear();
    weight = 0;
    for (int i = 0; i < seen.size(); i++) {
      least[(int) seen.get(i)] = UNSEEN;
    }
    seen.clear();
  }

  private void passIfBest(H hit, Receiver<H> receiver) throws IOException {
    if (kind.penalty(hit) == least[kind.motif(hit)]) {
      receiver.accept(hit);
    }
  }

  private void spill() throws IOException {
    DataOutputStream out = new DataOutputStream(spool);
    for (H hit : held) {
      kind.store(hit, out);
    }
    spilled += held.size();
    held.clear();
    weight = 0;
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
