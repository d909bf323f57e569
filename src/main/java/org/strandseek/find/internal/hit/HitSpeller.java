package org.strandseek.find.internal.hit;

import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.Traceback;
import org.strandseek.find.Hit;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.CigarBuilder;

/** Spells a hit out: its letters in the motif's direction, and its CIGAR. */
final class HitSpeller {
  static final Hit.Flanks NO_FLANKS = new Hit.Flanks("", "");

  private final Query query;
  private final Traceback traceback;
  private final CigarBuilder cigar = new CigarBuilder();
  private final Bytes turned = new Bytes();

  /** The CIGAR of an exact hit, by length, which would otherwise be built for each. */
  private final @Nullable String[] exact = new String[256];

  HitSpeller(Query query) {
    this.query = query;
    this.traceback = new Traceback(query.symbols());
  }

  String letters(byte[] text, int from, int to, Strand strand) {
    if (strand == Strand.PLUS) {
      return Utf8.decode(text, from, to);
    }
    Probes.turn(query, text, from, to, turned.reserve(to - from), 0);
    return Utf8.decode(turned.array(), 0, to - from);
  }

  Hit.Flanks flanks(byte[] text, Segment segment, int start, int end, Strand strand) {
    String left = letters(text, Math.max(segment.from, start - query.flank()), start, strand);
    String right = letters(text, end, Math.min(segment.to, end + query.flank()), strand);
    return strand == Strand.PLUS ? new Hit.Flanks(left, right) : new Hit.Flanks(right, left);
  }

  String cigar(Probes probes, int probe, byte[] text, int start, int end, int errors) {
    if (errors == 0) {
      return exactCigar(end - start);
    }
    int head = probes.head(probe);
    int tail = probes.tail(probe);
    int m = probes.length(probe);
    cigar.clear().add('=', tail);
    if (query.indels()) {
      traceback.trace(
          probes.letters(),
          probes.from(probe),
          m,
          text,
          start + head,
          end - start - head - tail,
          errors,
          cigar);
    } else {
      traceback.traceUngapped(probes.letters(), probes.from(probe), text, start + head, m, cigar);
    }
    return cigar.add('=', head).reverse().toString();
  }

  private String exactCigar(int length) {
    String known = length < exact.length ? exact[length] : null;
    if (known == null) {
      known = length + "=";
      if (length < exact.length) {
        exact[length] = known;
      }
    }
    return known;
  }
}
