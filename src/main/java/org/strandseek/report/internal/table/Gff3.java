package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.seq.Alphabet;

/** Hits as GFF3 features. One across an origin ends beyond its region, as the format prescribes. */
public final class Gff3<T> implements HitSink<T> {
  private static final String ID_PUNCTUATION = ".:^*$@!+_?-|";

  private final Features<T> features;
  private final OutputStream out;
  private final Table table;
  private final String type;
  private boolean begun;
  private @Nullable RecordInfo current;
  private @Nullable String seqid;

  public Gff3(Features<T> features, OutputStream out, Alphabet alphabet) {
    this.features = features;
    this.out = out;
    this.table =
        new Table(
            out,
            Table.Style.TSV_WITHOUT_HEADER,
            List.of(
                "seqid",
                "source",
                "type",
                "start",
                "end",
                "score",
                "strand",
                "phase",
                "attributes"));
    this.type =
        switch (alphabet) {
          case DNA -> "nucleotide_motif";
          case PROTEIN -> "polypeptide_motif";
          case TEXT -> "sequence_motif";
        };
  }

  @Override
  public void accept(T hit) throws IOException {
    begin();
    String id = seqid;
    if (id == null || !features.record(hit).equals(current)) {
      current = features.record(hit);
      id =
          encode(
              features.record(hit).id(),
              c -> c < 0x80 && (Character.isLetterOrDigit(c) || ID_PUNCTUATION.indexOf(c) >= 0));
      seqid = id;
      OptionalLong circle = features.record(hit).circularLength();
      if (circle.isPresent()) {
        table
            .text(id)
            .text("strandseek")
            .text("region")
            .number(1)
            .number(circle.getAsLong())
            .text(".")
            .text(".")
            .text(".")
            .verbatim("Name=" + attribute(features.record(hit).id()) + ";Is_circular=true")
            .endRow();
      }
    }
    table
        .text(id)
        .text("strandseek")
        .text(type)
        .number(features.start(hit) + 1)
        .number(features.end(hit))
        .verbatim(features.score(hit))
        .text(features.strand(hit).symbol())
        .text(".")
        .verbatim(attributes(hit))
        .endRow();
  }

  private String attributes(T hit) {
    StringBuilder text = new StringBuilder("Name=").append(attribute(features.name(hit)));
    features.attributes(
        hit, (key, value) -> text.append(';').append(key).append('=').append(attribute(value)));
    return text.toString();
  }

  @Override
  public void endRecord(RecordInfo record, long length) {
    seqid = null;
  }

  /** GFF3 allows no other character to be encoded, and no escapes with a backslash. */
  private static String attribute(String value) {
    return encode(value, c -> c >= ' ' && c != 0x7F && "%;=&,".indexOf(c) < 0);
  }

  private static String encode(String value, IntPredicate allowed) {
    Bytes encoded = new Bytes();
    for (byte b : Utf8.encode(value)) {
      if (allowed.test(b & 0xFF)) {
        encoded.add(b);
      } else {
        encoded.add('%').add(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private void begin() throws IOException {
    if (!begun) {
      begun = true;
      new Bytes().add("##gff-version 3\n").drainTo(out);
    }
  }

  @Override
  public void flush() throws IOException {
    begin();
    table.flush();
  }
}
