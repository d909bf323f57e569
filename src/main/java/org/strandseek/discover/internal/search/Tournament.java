package org.strandseek.discover.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.known.Shape;
import org.strandseek.discover.internal.sample.Workers;

/** Finds the strongest motif: many seeds get a few steps each, and the best of them get more. */
public final class Tournament {
  /** So many drafts go on, for so many steps. */
  private record Heat(int drafts, int steps) {}

  private static final List<Heat> HEATS = List.of(new Heat(8, 2), new Heat(4, 4));
  private static final int FINAL_STEPS = 10;
  private static final int AMPLE_SEQUENCES = 2500;

  /** Drafts that are so alike would end as the same matrix. */
  private static final double SAME = 0.93;

  private Tournament() {}

  /** Empty if no word at all is enriched. The sequences must be in random order. */
  public static Optional<Draft> winner(Refiner refiner, Workers workers) throws IOException {
    Contrast all = refiner.contrast();
    // A part of a large set is enough to choose among seeds.
    Contrast part = all.first(Math.max(AMPLE_SEQUENCES, all.sequences().size() / 5));
    List<String> seeds = SeedWords.find(all, part, refiner.widths().most(), workers);
    if (seeds.isEmpty()) {
      return Optional.empty();
    }
    Draft leader = heats(seeds, new Refiner(part, refiner.widths(), refiner.background()), workers);
    List<Draft> finalists = new ArrayList<>(List.of(refiner.assess(leader.matrix())));
    refiner.symmetric(finalists.get(0)).ifPresent(finalists::add);
    List<Draft> drafts = workers.map(finalists, draft -> refiner.refine(draft, FINAL_STEPS));
    return Optional.of(leaders(drafts, 1).get(0));
  }

  private static Draft heats(List<String> seeds, Refiner refiner, Workers workers)
      throws IOException {
    List<Draft> drafts = workers.map(seeds, refiner::start);
    for (Heat heat : HEATS) {
      drafts =
          workers.map(leaders(drafts, heat.drafts), draft -> refiner.refine(draft, heat.steps));
    }
    return leaders(drafts, 1).get(0);
  }

  /** The best drafts that differ from each other. */
  private static List<Draft> leaders(List<Draft> drafts, int most) {
    List<Draft> ranked = new ArrayList<>(drafts);
    ranked.sort(Comparator.comparingDouble(draft -> -draft.merit()));
    List<Draft> leaders = new ArrayList<>();
    for (Draft draft : ranked) {
      if (leaders.size() < most && leaders.stream().noneMatch(leader -> same(leader, draft))) {
        leaders.add(draft);
      }
    }
    return leaders;
  }

  private static boolean same(Draft first, Draft second) {
    Shape shape = Shape.of(first.matrix());
    Shape other = Shape.of(second.matrix());
    return shape.overlay(other).similarity() > SAME
        || shape.overlay(other.reverseComplement()).similarity() > SAME;
  }
}
