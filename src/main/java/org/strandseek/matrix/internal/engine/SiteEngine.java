package org.strandseek.matrix.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.matrix.internal.score.Weights;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;

/**
 * Finds every window that reaches its matrix's threshold, giving each matrix to the engine that
 * costs less. A palindrome's sites are found once. Immutable; each thread takes a {@link Pass}.
 */
public final class SiteEngine {
  /** Two profiles each, and a profile's number must fit {@link FoundSites}. */
  public static final int MAX_MATRICES = 100_000;

  /** Measured: a candidate costs as much as scoring this many positions of a window on a strand. */
  private static final double CANDIDATE_COST = 100;

  /** The flanks' penalties of a part take the room of this many entries. */
  private static final int ENTRIES_PER_PART = 256;

  private final List<Profile> profiles = new ArrayList<>();
  private final OctamerTable table;
  private final EveryWindow everyWindow;
  private final int tabled;
  private final int scored;

  /** Takes for each matrix its weights and the lowest score of a site. */
  public SiteEngine(List<Weights> matrices, int[] thresholds, Strands strands) {
    // An entry takes eight bytes while the table is built, which may fill a quarter of the heap.
    // The fixed limit keeps the parts few enough for an entry to name one.
    this(matrices, thresholds, strands, Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 32));
  }

  SiteEngine(List<Weights> matrices, int[] thresholds, Strands strands, long mostEntries) {
    List<Octamers> members = new ArrayList<>();
    List<List<Profile>> others = new ArrayList<>();
    long room = mostEntries;
    int reachable = 0;
    for (int matrix : byWidth(matrices)) {
      if (thresholds[matrix] > matrices.get(matrix).best()) {
        continue;
      }
      reachable++;
      List<Profile> own = addProfiles(matrix, matrices.get(matrix), thresholds[matrix], strands);
      List<Octamers> octamers = octamers(own);
      long needed = 0;
      for (Octamers member : octamers) {
        needed += ENTRIES_PER_PART + member.words().length;
      }
      if (octamers.isEmpty() || needed > room) {
        others.add(own);
      } else {
        members.addAll(octamers);
        room -= needed;
      }
    }
    this.table = new OctamerTable(members);
    this.everyWindow = new EveryWindow(others);
    this.scored = others.size();
    this.tabled = reachable - scored;
  }

  /** Rows that share a start follow their ends, and then the matrices' order. */
  private static int[] byWidth(List<Weights> matrices) {
    int[] order = new int[matrices.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = matrices.get(i).width() * MAX_MATRICES + i;
    }
    Arrays.sort(order);
    for (int i = 0; i < order.length; i++) {
      order[i] %= MAX_MATRICES;
    }
    return order;
  }

  private List<Profile> addProfiles(int matrix, Weights weights, int threshold, Strands strands) {
    int budget = weights.best() - Math.max(threshold, weights.worst());
    int first = profiles.size();
    if (strands.includes(Strand.PLUS)) {
      profiles.add(new Profile(first, matrix, Strand.PLUS, weights, budget));
    }
    if (strands == Strands.MINUS || strandCount(weights, strands) == 2) {
      profiles.add(
          new Profile(profiles.size(), matrix, Strand.MINUS, weights.reverseComplement(), budget));
    }
    return List.copyOf(profiles.subList(first, profiles.size()));
  }

  /** On how many strands each window is tested. */
  public static int strandCount(Weights weights, Strands strands) {
    return strands == Strands.BOTH && !weights.isPalindrome() ? 2 : 1;
  }

  /** Those of each part of each profile, or none at all if scoring every window costs less. */
  private static List<Octamers> octamers(List<Profile> profiles) {
    List<Octamers> all = new ArrayList<>();
    for (Profile profile : profiles) {
      if (profile.budget() > Octamers.MOST_SLACK) {
        return List.of();
      }
      Information information = new Information(profile);
      BudgetSplit split = BudgetSplit.of(profile, information);
      if (split.passRate() * CANDIDATE_COST > Math.max(12, profile.width())) {
        return List.of();
      }
      for (BudgetSplit.Part part : split.parts()) {
        all.add(new Octamers(profile, information, part));
      }
    }
    return all;
  }

  public Profile profile(int number) {
    return profiles.get(number);
  }

  /** For people to read: how the matrices were shared between the engines. */
  public String plan() {
    return "matrices in a table of octamers: "
        + tabled
        + ", with "
        + Math.round(1000 * table.load())
        + " candidates in 1000 positions; scored in every window: "
        + scored;
  }

  public Pass newPass() {
    return new Pass();
  }

  /** One thread's working arrays. */
  public final class Pass {
    private final OctamerTable.Lookup lookup = table.new Lookup();
    private final EveryWindow.Scoring scoring = everyWindow.new Scoring();

    private Pass() {}

    /** Adds the sites of a stretch, in no order and some more than once. */
    public void scan(PackedBases bases, BaseRun stretch, FoundSites found) {
      lookup.scan(bases, stretch, found);
      scoring.scan(bases, stretch, found);
    }
  }
}
