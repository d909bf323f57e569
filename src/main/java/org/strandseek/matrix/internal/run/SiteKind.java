package org.strandseek.matrix.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.strandseek.find.RecordInfo;
import org.strandseek.matrix.Site;
import org.strandseek.search.internal.run.HitKind;
import org.strandseek.seq.Strand;

/** Sites, as a run orders, ranks and stores them. */
final class SiteKind implements HitKind<Site> {
  private final CompiledScan scan;

  SiteKind(CompiledScan scan) {
    this.scan = scan;
  }

  @Override
  public int compare(Site a, Site b) {
    int order = Long.compare(a.record().number(), b.record().number());
    order = order != 0 ? order : Long.compare(a.start(), b.start());
    order = order != 0 ? order : Long.compare(a.end(), b.end());
    order = order != 0 ? order : Integer.compare(a.matrixIndex(), b.matrixIndex());
    return order != 0 ? order : a.strand().compareTo(b.strand());
  }

  @Override
  public RecordInfo record(Site site) {
    return site.record();
  }

  @Override
  public int motif(Site site) {
    return site.matrixIndex();
  }

  @Override
  public int penalty(Site site) {
    return scan.penalty(site);
  }

  @Override
  public int weight(Site site) {
    return 104 + site.matched().length();
  }

  @Override
  public void store(Site site, DataOutput out) throws IOException {
    out.writeInt(site.matrixIndex());
    out.writeBoolean(site.strand() == Strand.PLUS);
    out.writeLong(site.start());
    out.writeUTF(site.matched());
    out.writeInt(penalty(site));
  }

  @Override
  public Site load(RecordInfo record, DataInput in) throws IOException {
    return scan.site(
        record,
        in.readInt(),
        in.readBoolean() ? Strand.PLUS : Strand.MINUS,
        in.readLong(),
        in.readUTF(),
        in.readInt());
  }
}
