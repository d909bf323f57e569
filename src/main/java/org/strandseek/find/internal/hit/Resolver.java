package org.strandseek.find.internal.hit;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.find.internal.engine.Candidates;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.engine.Verifier;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.chunk.Segments;
import org.strandseek.seq.Strand;

/** Runs a plan's engines over a slice and turns their candidates into hits within records. */
final class Resolver implements HitFinder.Sink, HitFinder.Constraint {
  /** Takes a hit as indexes into the slice's text, with head and tail; false if it has no room. */
  interface Found {
    boolean accept(int probe, int segment, int start, int end, int errors);
  }

  private final Query query;
  private final int reach;
  private final Plan plan;
  private final Probes probes;
  private final Slice slice;
  private final Verifier verifier;
  private final FormHits formHits = new FormHits();

  // The probe and segment in hand, and the range in which hits must start.
  private int probe;
  private int segmentIndex;
  private int from;
  private int to;
  private int ownFrom;
  private int ownTo;
  private long longestHit;
  private boolean hasForms;
  private boolean full;
  private @Nullable Found found;

  // The last window without a mismatch, and a shift that is known to be a period of its probe.
  private int exactProbe;
  private int exactStart;
  private int period;

  Resolver(CompiledSearch compiled, Plan plan, Slice slice) {
    this.query = plan.probes().query();
    this.reach = compiled.reach();
    this.plan = plan;
    this.probes = plan.probes();
    this.slice = slice;
    this.verifier = new Verifier(query, probes, slice);
  }

  /**
   * Reports the hits that start in {@code [first, last)} and in a segment's own letters. Returns
   * false, having reported only some, if there are more than {@code capacity} candidates or no
   * room.
   */
  boolean search(Segments segments, int first, int last, int capacity, Found found) {
    this.found = found;
    exactProbe = -1;
    Candidates candidates = plan.search(query, slice, verifier, capacity);
    full = candidates.overflowed();
    int slack = query.indels() ? query.k() : 0;
    for (int i = 0; i < candidates.size() && !full; ) {
      if (!query.templates().isEmpty()
          && (i == 0 || !probes.areForms(probe, candidates.probe(i)))) {
        passOnForms();
        hasForms = query.templates().containsKey(probes.motif(candidates.probe(i)));
      }
      probe = candidates.probe(i);
      int start = candidates.start(i);
      int length = probes.length(probe);
      // Windows that overlap are searched as one; without indels only repeats of a candidate merge.
      int overlap = query.indels() ? length + 2 * slack : 0;
      int lastStart = start;
      while (++i < candidates.size()
          && candidates.probe(i) == probe
          && candidates.start(i) <= lastStart + overlap) {
        lastStart = candidates.start(i);
      }
      resolve(segments, start - slack, lastStart + length + slack, first, last);
    }
    passOnForms();
    return !full;
  }

  private void passOnForms() {
    if (hasForms) {
      for (FormHits.Place hit : formHits.places()) {
        passOn(hit.probe(), hit.segment(), hit.start(), hit.end(), hit.errors());
      }
      formHits.clear();
    }
  }

  private void passOn(int probe, int segment, int start, int end, int errors) {
    full = full || !Objects.requireNonNull(found).accept(probe, segment, start, end, errors);
  }

  private void resolve(Segments segments, int windowFrom, int windowTo, int first, int last) {
    for (segmentIndex = segments.indexAt(windowFrom);
        segmentIndex < segments.size() && segments.get(segmentIndex).from < windowTo;
        segmentIndex++) {
      Segment segment = segments.get(segmentIndex);
      from = Math.max(segment.from, slice.from());
      to = Math.min(segment.to, slice.to());
      ownFrom = Math.max(segment.ownFrom, first);
      ownTo = Math.min(segment.ownTo + reach, last);
      longestHit = segment.circularLength < 0 ? Long.MAX_VALUE : segment.circularLength;
      if (!query.indels()) {
        int mismatches = allows(windowFrom, windowTo) ? mismatches(windowFrom) : Integer.MAX_VALUE;
        if (mismatches <= query.k()) {
          accept(windowFrom, windowTo, mismatches);
        }
      } else if (ownFrom < ownTo) {
        boolean constrained =
            query.exact5() + query.exact3() > 0
                || probes.isAtStart(probe)
                || probes.isAtEnd(probe)
                || longestHit < (long) probes.length(probe) + query.k();
        verifier
            .finder(probe)
            .find(
                slice.text(),
                Math.max(from, windowFrom),
                Math.min(to, windowTo),
                query.k(),
                rule(),
                constrained ? this : null,
                this);
      }
    }
  }

  /**
   * The mismatches of the probe at a position. In a tandem repeat, a window one period after an
   * exact one needs only its last letters compared, which keeps a long exact probe linear there.
   */
  private int mismatches(int start) {
    byte[] letters = probes.letters();
    int core = probes.from(probe);
    int m = probes.length(probe);
    int shift = start - exactStart;
    if (exactProbe != probe) {
      period = 0;
    } else if (shift != period
        && shift > 0
        && shift < m
        && Arrays.equals(letters, core, core + m - shift, letters, core + shift, core + m)) {
      period = shift;
    }
    int known = shift == period && shift > 0 ? m - shift : 0;
    int mismatches =
        query
            .symbols()
            .mismatches(letters, core + known, slice.text(), start + known, m - known, query.k());
    if (mismatches == 0) {
      exactProbe = probe;
      exactStart = start;
    }
    return mismatches;
  }

  /** A minus probe's ends, in the motif's direction, are its starts on the forward strand. */
  private HitFinder.Rule rule() {
    if (!query.allEnds()) {
      return HitFinder.Rule.SITES;
    }
    return probes.strand(probe) == Strand.PLUS
        ? HitFinder.Rule.EVERY_END
        : HitFinder.Rule.EVERY_START;
  }

  /**
   * Whether a core at {@code [start, end)} has its head and tail, all fits the record, and any
   * anchor is at an end of it. A circle has none.
   */
  @Override
  public boolean allows(int start, int end) {
    int head = probes.head(probe);
    int tail = probes.tail(probe);
    int core = probes.from(probe);
    return start - head >= from
        && end + tail <= to
        && (!probes.isAtStart(probe) || (start - head == from && longestHit == Long.MAX_VALUE))
        && (!probes.isAtEnd(probe) || (end + tail == to && longestHit == Long.MAX_VALUE))
        && (long) end - start + head + tail <= longestHit
        && query
                .symbols()
                .mismatches(probes.letters(), core - head, slice.text(), start - head, head, 0)
            == 0
        && query
                .symbols()
                .mismatches(
                    probes.letters(), core + probes.length(probe), slice.text(), end, tail, 0)
            == 0;
  }

  @Override
  public void accept(int start, int end, int errors) {
    int first = start - probes.head(probe);
    if (first < ownFrom || first >= ownTo) {
      return;
    }
    if (hasForms) {
      formHits.add(
          new FormHits.Place(probe, segmentIndex, first, end + probes.tail(probe), errors));
    } else {
      passOn(probe, segmentIndex, first, end + probes.tail(probe), errors);
    }
  }
}
