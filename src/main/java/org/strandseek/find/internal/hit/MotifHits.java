package org.strandseek.find.internal.hit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.find.RecordInfo;
import org.strandseek.search.internal.run.HitKind;
import org.strandseek.seq.Strand;

/** The hits of motifs, as a run orders, ranks and stores them. */
final class MotifHits implements HitKind<Hit> {
  private final List<Motif> motifs;

  MotifHits(List<Motif> motifs) {
    this.motifs = motifs;
  }

  @Override
  public int compare(Hit a, Hit b) {
    int order = Long.compare(a.record().number(), b.record().number());
    order = order != 0 ? order : Long.compare(a.start(), b.start());
    order = order != 0 ? order : Long.compare(a.end(), b.end());
    order = order != 0 ? order : Integer.compare(a.motifIndex(), b.motifIndex());
    return order != 0 ? order : a.strand().compareTo(b.strand());
  }

  @Override
  public RecordInfo record(Hit hit) {
    return hit.record();
  }

  @Override
  public int motif(Hit hit) {
    return hit.motifIndex();
  }

  @Override
  public int penalty(Hit hit) {
    return hit.errors();
  }

  @Override
  public int weight(Hit hit) {
    return 200
        + hit.matched().length()
        + hit.cigar().length()
        + hit.flanks().before().length()
        + hit.flanks().after().length();
  }

  @Override
  public void store(Hit hit, DataOutput out) throws IOException {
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

  @Override
  public Hit load(RecordInfo record, DataInput in) throws IOException {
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
}
