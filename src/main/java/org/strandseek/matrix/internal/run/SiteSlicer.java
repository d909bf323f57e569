package org.strandseek.matrix.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.matrix.Site;
import org.strandseek.matrix.internal.engine.BaseRun;
import org.strandseek.matrix.internal.engine.FoundSites;
import org.strandseek.matrix.internal.engine.PackedBases;
import org.strandseek.matrix.internal.engine.Profile;
import org.strandseek.matrix.internal.engine.SiteEngine;
import org.strandseek.search.internal.run.Search;
import org.strandseek.search.internal.run.SliceHits;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** One thread's scan of the slices of its chunk. The engine counts from a slice's first letter. */
final class SiteSlicer implements Search.Slicer<Site> {
  /** More than a slice can hold, so that the engine stops only where its work would be lost. */
  private static final int MOST_SITES = 1 << 15;

  private static final Symbols DNA = Symbols.of(Alphabet.DNA, true);

  private final CompiledScan scan;
  private final Chunk chunk;
  private final boolean spelled;
  private final @Nullable TestTally tests;
  private final SiteEngine.Pass engine;
  private final PackedBases bases;
  private final List<BaseRun> stretches = new ArrayList<>();
  private final FoundSites found = new FoundSites();
  private final byte[] turned;

  SiteSlicer(CompiledScan scan, Chunk chunk, boolean spelled, @Nullable TestTally tests) {
    this.scan = scan;
    this.chunk = chunk;
    this.spelled = spelled;
    this.tests = tests;
    this.engine = scan.engine().newPass();
    this.bases = new PackedBases(scan.skipsMasked());
    this.turned = new byte[scan.widest()];
  }

  @Override
  public boolean search(int first, int last, SliceHits<Site> hits) throws InputException {
    bases.pack(chunk.letters(), first, Math.min(chunk.letterCount(), last + scan.widest()));
    checkLetters(first, last - first);
    findStretches(first, last);
    found.clear(hits.isDivisible() ? MOST_SITES : Integer.MAX_VALUE);
    for (BaseRun stretch : stretches) {
      engine.scan(bases, stretch, found);
    }
    if (found.overflowed() || !addSites(first, hits)) {
      return false;
    }
    if (tests != null) {
      tests.add(stretches, found);
    }
    return true;
  }

  private void checkLetters(int first, int length) throws InputException {
    for (int from = bases.nextSkipped(0, length); from < length; ) {
      int to = bases.nextBase(from, length);
      chunk.checkLetters(DNA, first + from, first + to);
      from = bases.nextSkipped(to, length);
    }
  }

  /** Cuts the slice into its runs of bases, none of which spans two records. */
  private void findStretches(int first, int last) {
    stretches.clear();
    for (int i = chunk.segments().indexAt(first);
        i < chunk.size() && chunk.segment(i).from < last;
        i++) {
      Segment segment = chunk.segment(i);
      int starts = Math.min(last, segment.ownTo) - first;
      int end = Math.min(bases.length(), segment.to - first);
      // No site is longer than its circle.
      long widest = segment.circularLength < 0 ? scan.widest() : segment.circularLength;
      int from = bases.nextBase(Math.max(0, segment.ownFrom - first), starts);
      while (from < starts) {
        int to = bases.nextSkipped(from, end);
        stretches.add(
            new BaseRun(from, Math.min(starts, to), to, (int) Math.min(widest, scan.widest())));
        from = bases.nextBase(to, starts);
      }
    }
  }

  private boolean addSites(int first, SliceHits<Site> hits) {
    found.sort();
    int index = chunk.segments().indexAt(first);
    for (int i = 0; i < found.size(); i++) {
      int start = first + found.start(i);
      while (chunk.segment(index).to <= start) {
        index++;
      }
      Profile profile = scan.engine().profile(found.profile(i));
      Site site =
          scan.site(
              hits.record(index),
              profile.matrix(),
              profile.strand(),
              chunk.segment(index).position(start),
              spelled ? letters(start, profile) : "",
              found.penalty(i));
      if (!hits.add(site)) {
        return false;
      }
    }
    return true;
  }

  private String letters(int start, Profile profile) {
    if (profile.strand() == Strand.PLUS) {
      return new String(chunk.letters(), start, profile.width(), ISO_8859_1);
    }
    Dna.reverseComplement(chunk.letters(), start, start + profile.width(), turned, 0);
    return new String(turned, 0, profile.width(), ISO_8859_1);
  }
}
