package org.strandseek.search.internal.run;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Spool;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Source;

/** Holds all that a run reports, beyond a fixed buffer in a temporary file, to pass it on later. */
public final class HeldHits<H> implements HitSink<H>, Closeable {
  // The file is these tags, each followed by its data. A record is its hits between two of them.
  private static final int RECORD = 0;
  private static final int HIT = 1;
  private static final int RECORD_END = 2;
  private static final int SOURCE_END = 3;

  private final HitKind<H> kind;
  private final Spool spool = new Spool(1 << 22);
  private final DataOutputStream out = new DataOutputStream(spool);
  private final List<Source> sources = new ArrayList<>();
  private @Nullable RecordInfo open;

  public HeldHits(HitKind<H> kind) {
    this.kind = kind;
  }

  @Override
  public void accept(H hit) throws IOException {
    if (open == null) {
      open = kind.record(hit);
      byte[] id = Utf8.encode(open.id());
      out.write(RECORD);
      out.writeLong(open.number());
      out.writeInt(id.length);
      out.write(id);
      out.writeLong(open.circularLength().orElse(-1));
    }
    out.write(HIT);
    kind.store(hit, out);
  }

  @Override
  public void endRecord(RecordInfo record, long length) throws IOException {
    out.write(RECORD_END);
    out.writeLong(length);
    open = null;
  }

  @Override
  public void endSource(Source source) throws IOException {
    out.write(SOURCE_END);
    sources.add(source);
  }

  @Override
  public boolean needsEverySource() {
    return true;
  }

  /** After the run, tells a sink all that was heard, with a change to each hit. */
  public void release(UnaryOperator<H> change, HitSink<H> sink) throws IOException {
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(spool.reader(0, spool.size()), 1 << 16));
    for (Source source : sources) {
      while (in.readByte() == RECORD) {
        long number = in.readLong();
        byte[] id = in.readNBytes(in.readInt());
        long circle = in.readLong();
        RecordInfo record =
            new RecordInfo(
                source,
                number,
                Utf8.decode(id, 0, id.length),
                circle < 0 ? OptionalLong.empty() : OptionalLong.of(circle));
        while (in.readByte() == HIT) {
          sink.accept(change.apply(kind.load(record, in)));
        }
        sink.endRecord(record, in.readLong());
      }
      sink.endSource(source);
      sink.flush();
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
