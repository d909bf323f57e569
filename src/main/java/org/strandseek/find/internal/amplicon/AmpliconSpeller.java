package org.strandseek.find.internal.amplicon;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Amplicon;
import org.strandseek.find.PrimerPair;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.internal.amplicon.Joiner.Join;
import org.strandseek.find.internal.amplicon.SiteList.Site;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/** Spells the products in one thread's chunk out: their place, letters, qualities and probe. */
final class AmpliconSpeller {
  private final Pcr pcr;
  private final Substrate substrate;
  private final @Nullable SiteTable probes;

  AmpliconSpeller(Pcr pcr, Substrate substrate) {
    this.pcr = pcr;
    this.substrate = substrate;
    this.probes =
        pcr.probes().isPresent() ? new SiteTable(pcr.probes().get(), substrate.text()) : null;
  }

  void load() throws InputException {
    if (probes != null) {
      probes.load();
    }
  }

  Amplicon spell(Join join) {
    int from = pcr.trims() ? join.left().end() : join.left().start();
    int to = pcr.trims() ? join.right().start() : join.right().end();
    boolean plus = join.use().strand() == Strand.PLUS;
    byte[] text = substrate.text().letters();
    Chunk chunk = substrate.read();
    Segment record = substrate.recordAt(join.left().start());
    long start = record.position(substrate.readIndex(from));
    long end = from == to ? start : record.position(substrate.readIndex(to - 1)) + 1;
    // Trimmed, a product across the origin may lie wholly beyond it.
    long circle = record.circularLength;
    long turn = circle > 0 && start >= circle ? circle : 0;
    PrimerPair pair = pcr.panel().primers().pairs().get(join.use().pair());
    return new Amplicon(
        new RecordInfo(
            chunk.source(),
            record.number,
            chunk.id(record),
            circle < 0 ? OptionalLong.empty() : OptionalLong.of(circle)),
        pair,
        join.use().strand(),
        start - turn,
        end - turn,
        (plus ? join.left() : join.right()).errors(),
        (plus ? join.right() : join.left()).errors(),
        plus
            ? new String(text, from, to - from, US_ASCII)
            : new String(Dna.reverseComplement(text, from, to), US_ASCII),
        probeErrors(pair, join),
        pcr.keepsQualities() && record.hasQualities
            ? Optional.of(qualities(from, to, plus))
            : Optional.empty());
  }

  private String qualities(int from, int to, boolean plus) {
    byte[] qualities = new byte[to - from];
    for (int i = from; i < to; i++) {
      qualities[plus ? i - from : to - 1 - i] =
          substrate.read().qualities()[substrate.readIndex(i)];
    }
    return new String(qualities, US_ASCII);
  }

  private OptionalInt probeErrors(PrimerPair pair, Join join) {
    if (probes == null || pair.probe().isEmpty()) {
      return OptionalInt.empty();
    }
    int probe = pcr.panel().primers().probe(pair.probe().get());
    int fewest = Integer.MAX_VALUE;
    for (Strand strand : Strand.values()) {
      SiteList sites = probes.sites(probe, strand);
      int last = sites.before(join.right().end());
      for (int i = sites.before(join.left().start()); i < last && fewest > 0; i++) {
        Site site = sites.get(i);
        fewest = site.end() <= join.right().end() ? Math.min(fewest, site.errors()) : fewest;
      }
    }
    return fewest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(fewest);
  }
}
