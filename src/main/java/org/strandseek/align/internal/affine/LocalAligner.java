package org.strandseek.align.internal.affine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.affine.SeedSites.Site;
import org.strandseek.align.internal.affine.UngappedMatches.Ungapped;
import org.strandseek.align.internal.pair.MateWindow;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.align.internal.seed.Extender;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;

/**
 * The second try for a read without an end-to-end placement: affine, soft-clipped alignment around
 * its seeds or near its mate. Best effort, with the limits below. Lists of placements are kept in
 * the order of position.
 */
public final class LocalAligner {
  private static final AffineScores SCORES = AffineScores.SHORT_READS;

  /** The points that a placement needs on its own. */
  public static final int SURE_POINTS = 30;

  /** A window near the mate holds so few chance matches that less will do. */
  private static final int LEAST_POINTS = 20;

  /** What even a read too short for those needs. */
  private static final int FEWEST_POINTS = 18;

  /** What a match near the mate needs to be extended with gaps. */
  private static final int LEAST_UNGAPPED_POINTS = 14;

  /** The most sites that are aligned for one part of the read. */
  private static final int MOST_RIVALS = 8;

  /** A site with so many times fewer words than a rival is hopeless. */
  private static final int OUTCLASSED = 3;

  private final Reference reference;
  private final ReferenceWindow window;
  private final SeedSites seedSites;
  private final AnchoredAligner anchored;
  private final UngappedMatches matches = new UngappedMatches(SCORES);

  /** The sites of the read in hand that have been aligned. */
  private final List<Site> tried = new ArrayList<>();

  public LocalAligner(SeedIndex index, Extender extender, ReferenceWindow window) {
    this.reference = index.reference();
    this.window = window;
    this.seedSites = new SeedSites(index, extender);
    this.anchored = new AnchoredAligner(reference, window, SCORES);
  }

  /** Whether a placement could be chance, unless a mate supports it. */
  public static boolean isWeak(Placement placement, Read read) {
    return placement.local != null && placement.points < surePoints(read);
  }

  private static int surePoints(Read read) {
    return Math.min(SURE_POINTS, Math.max(FEWEST_POINTS, 2 * read.length() / 3));
  }

  private static int leastPoints(Read read) {
    return Math.min(LEAST_POINTS, surePoints(read));
  }

  /** Adds local placements for every part of the read, weak ones too. */
  public void alignFromSeeds(Read read, List<Placement> placements) {
    List<Site> sites = seedSites.find(read, leastPoints(read));
    tried.clear();
    for (int i = 0; i < sites.size(); i++) {
      consider(read, sites.get(i), placements);
    }
  }

  private void consider(Read read, Site site, List<Placement> placements) {
    int rivals = 0;
    int mostWords = 0;
    for (int i = 0; i < tried.size(); i++) {
      if (tried.get(i).span().overlapsMostly(site.span())) {
        rivals++;
        mostWords = Math.max(mostWords, tried.get(i).words());
      }
    }
    if (OUTCLASSED * site.words() < mostWords
        || isCovered(site.reverse(), site.origin(), placements)) {
      return;
    }
    if (rivals < MOST_RIVALS) {
      tried.add(site);
      alignAt(read, site, placements);
    } else if (site.words() == mostWords) {
      for (Placement placement : placements) {
        placement.unsure |= placement.span(read).overlapsMostly(site.span());
      }
    }
  }

  private void alignAt(Read read, Site site, List<Placement> placements) {
    int last = reference.contigAt(site.origin() + site.to() - 1);
    for (int contig = reference.contigAt(site.origin() + site.from()); contig <= last; contig++) {
      Placement found = align(read, site.reverse(), contig, site.origin());
      if (found != null) {
        found.unsure = seedSites.isSampled(site);
        add(found, placements);
      }
    }
  }

  /** Adds the read's best placement in a window, and the next if that could be a rival. */
  public void alignNear(Read read, MateWindow near, List<Placement> placements) {
    Contig contig = reference.contigs().get(near.contig());
    long from = Math.max(contig.start(), near.from());
    List<Ungapped> found =
        matches.find(
            Stretch.forward(read.letters(near.reverse()), 0, read.length()),
            window.letters(from, Math.min(contig.end(), near.to())));
    found.removeIf(match -> AffineScores.points(match.score()) < LEAST_UNGAPPED_POINTS);
    found.sort(Comparator.comparingInt(match -> -match.score()));
    for (Ungapped match : found.subList(0, Math.min(2, found.size()))) {
      long origin = from + match.diagonal();
      if (2 * match.score() > found.get(0).score()
          && !isCovered(near.reverse(), origin, placements)) {
        Placement placement = align(read, near.reverse(), near.contig(), origin);
        if (placement != null) {
          add(placement, placements);
        }
      }
    }
  }

  private static boolean isCovered(boolean reverse, long origin, List<Placement> placements) {
    for (Placement placement : placements) {
      if (placement.reverse == reverse && placement.local != null && placement.local.uses(origin)) {
        return true;
      }
    }
    return false;
  }

  /** The best alignment from a diagonal, unless it has too few points. */
  private @Nullable Placement align(Read read, boolean reverse, int contig, long origin) {
    int from = (int) Math.max(0, reference.contigs().get(contig).start() - origin);
    int to = (int) Math.min(read.length(), reference.contigs().get(contig).end() - origin);
    Trace rough = anchored.ungapped(read, reverse, contig, origin, from, to);
    // The seeds may have matched only the stand-ins of letters that are no bases.
    if (rough.longestMatch().length() < UngappedMatches.WORD) {
      return null;
    }
    Trace trace = anchored.improve(read, rough, FlankAligner.NEAR);
    int score = SCORES.score(trace.columns());
    int clips = Integer.signum(trace.clippedBefore()) + Integer.signum(trace.clippedAfter());
    return AffineScores.points(score) < leastPoints(read)
        ? null
        : new Placement(trace, AffineScores.points(score), clips * SCORES.clip() - score);
  }

  /** Two alignments that share an end are two spellings of one, and the better stays. */
  private static void add(Placement found, List<Placement> placements) {
    for (Placement other : placements) {
      if (found.sharesAnEnd(other) && other.penalty <= found.penalty) {
        return;
      }
    }
    placements.removeIf(found::sharesAnEnd);
    placements.add(found);
    placements.sort(Placement.BY_POSITION);
  }
}
