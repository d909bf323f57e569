package org.strandseek.find.internal.hit;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Spool;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Strand;

/**
 * Holds a record's hits until its end shows which have the fewest errors for their motif. Beyond a
 * fixed buffer they wait in a temporary file.
 */
final class BestHits implements Closeable {
  private static final int BUFFER = 1 << 22;
  private static final int UNSEEN = Integer.MAX_VALUE;

  private final List<Motif> motifs;
  private final int[] fewest;
  private final Longs seen = new Longs();
  private final List<Hit> held = new ArrayList<>();
  private final Spool spool = new Spool(1 << 16);
  private long weight;
  private long spilled;

  BestHits(List<Motif> motifs) {
    this.motifs = motifs;
    this.fewest = new int[motifs.size()];
    Arrays.fill(fewest, UNSEEN);
  }

  void add(Hit hit) throws IOException {
    int motif = hit.motifIndex();
    if (hit.errors() > fewest[motif]) {
      return;
    }
    if (fewest[motif] == UNSEEN) {
      seen.add(motif);
    }
    fewest[motif] = hit.errors();
    held.add(hit);
    weight += weight(hit);
    if (weight > BUFFER) {
      spill();
    }
  }

  /** Passes on the best hits of the record that has ended, in their order. */
  void release(RecordInfo record, Receiver<Hit> receiver) throws IOException {
    if (spilled > 0) {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(spool.reader(0, spool.size())));
      for (; spilled > 0; spilled--) {
        passIfBest(read(in, record), receiver);
      }
      spool.close();
    }
    for (Hit hit : held) {
      passIfBest(hit, receiver);
    }
    held.clear();
    weight = 0;
    for (int i = 0; i < seen.size(); i++) {
      fewest[(int) seen.get(i)] = UNSEEN;
    }
    seen.clear();
  }

  private void passIfBest(Hit hit, Receiver<Hit> receiver) throws IOException {
    if (hit.errors() == fewest[hit.motifIndex()]) {
      receiver.accept(hit);
    }
  }

  private void spill() throws IOException {
    DataOutputStream out = new DataOutputStream(spool);
    for (Hit hit : held) {
      out.writeInt(hit.motifIndex());
      out.writeBoolean(hit.strand() == Strand.PLUS);
      out.writeLong(hit.start());
      out.writeLong(hit.end());
      out.writeInt(hit.errors());
      // Each fits writeUTF's 65,535 bytes, given the limits on a motif's length and on flanks.
      out.writeUTF(hit.matched());
      out.writeUTF(hit.cigar());
      out.writeUTF(hit.flanks().before());
      out.writeUTF(hit.flanks().after());
    }
    spilled += held.size();
    held.clear();
    weight = 0;
  }

  private Hit read(DataInputStream in, RecordInfo record) throws IOException {
    int motif = in.readInt();
    Strand strand = in.readBoolean() ? Strand.PLUS : Strand.MINUS;
    return new Hit(
        record,
        motifs.get(motif),
        motif,
        strand,
        in.readLong(),
        in.readLong(),
        in.readInt(),
        in.readUTF(),
        in.readUTF(),
        new Hit.Flanks(in.readUTF(), in.readUTF()));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  /** About the bytes that a hit takes on the heap. */
  static int weight(Hit hit) {
    return 200
        + hit.matched().length()
        + hit.cigar().length()
        + hit.flanks().before().length()
        + hit.flanks().after().length();
  }
}
