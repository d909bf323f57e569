package org.strandseek.find.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.strandseek.find.Algorithm;
import org.strandseek.find.internal.query.Pieces;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Longs;
import org.strandseek.match.AutomatonMatcher;
import org.strandseek.match.BoyerMooreMatcher;
import org.strandseek.match.NaiveMatcher;
import org.strandseek.match.RabinKarpMatcher;
import org.strandseek.match.RollingHash;
import org.strandseek.seq.internal.Symbols;

/**
 * Gives each probe the engine that is expected to be fastest. Alone, a probe is split if its pieces
 * are rare enough to beat a scan. Probes share a seed table if that saves more than its pass costs.
 */
public final class Planner {
  /** A seed stands for at most this many plain strings, so a run of N cannot blow the table up. */
  private static final int MOST_VARIANTS = 64;

  /** Why an engine was chosen; the words are what {@code --verbose} prints. */
  private enum Choice {
    FILTERED_KMP("KMP behind a bit-plane filter", "exact, and no ambiguity code"),
    PLANES("bit planes", "exact with ambiguity codes, for which KMP's shifts are unsound"),
    SPLIT("k+1 split on bit planes", "the pieces are rare enough to filter"),
    PAIRED_SPLIT("k+2 split on bit planes", "one piece is too common, but two together filter"),
    COUNTERS("bit-sliced mismatch counters", "cheaper than checking the pieces' candidates"),
    MYERS("Myers's bit-vector scan", "the pieces are too short or degenerate to filter"),
    BOYER_MOORE("Boyer-Moore", "exact over a large alphabet, so shifts are long"),
    DFA("automaton", "exact and too short for Boyer-Moore to skip"),
    NAIVE("naive scan", "the pieces are too short or degenerate to filter"),
    TRIE("trie of forms", "the lengths of a spacer are cheaper to try together than apart"),
    NEIGHBOURS(
        "table of neighbourhoods",
        "for many short patterns, looking the text up beats a pass for each"),
    RABIN_KARP("Rabin-Karp", ""),
    TABLE("Rabin-Karp table", "one pass for all is cheaper than a pass for each");

    final String engine;
    final String reason;

    Choice(String engine, String reason) {
      this.engine = engine;
      this.reason = reason;
    }
  }

  private final Query query;
  private final Probes probes;
  private final Pieces pieces;
  private final EngineCosts costs;
  private final List<Engine> engines = new ArrayList<>();
  private final Map<Choice, Integer> chosen = new EnumMap<>(Choice.class);
  private final List<String> reasons = new ArrayList<>();

  /** Probes that can share a table, with seeds of one length. */
  private static final class Group {
    final Longs probes = new Longs();
    double saving;
  }

  private record Splitting(Choice choice, double cost) {}

  private Planner(Query query, Probes probes) {
    this.query = query;
    this.probes = probes;
    this.pieces = new Pieces(query, probes);
    this.costs = new EngineCosts(query);
  }

  /** Throws IllegalArgumentException if the query forces an engine that cannot serve it. */
  public static Plan plan(Query query, Probes probes) {
    Planner planner = new Planner(query, probes);
    planner.checkForced();
    planner.assign();
    for (Choice choice : Choice.values()) {
      planner.explain(choice, choice.engine, planner.chosen.getOrDefault(choice, 0));
    }
    return new Plan(probes, List.copyOf(planner.engines), List.copyOf(planner.reasons));
  }

  private void checkForced() {
    if (serves(query.algorithm())) {
      return;
    }
    StringJoiner able = new StringJoiner(", ");
    for (Algorithm algorithm : Algorithm.values()) {
      if (serves(algorithm)) {
        able.add(label(algorithm));
      }
    }
    String need = query.indels() ? "edits" : query.k() > 0 ? "mismatches" : "ambiguity codes";
    throw new IllegalArgumentException(
        "the algorithm "
            + label(query.algorithm())
            + " cannot search with "
            + need
            + "; these can: "
            + able);
  }

  private static String label(Algorithm algorithm) {
    return algorithm.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private boolean serves(Algorithm algorithm) {
    return switch (algorithm) {
      case AUTO, RABIN_KARP, SPLIT, MYERS -> true;
      case NAIVE -> !query.indels();
      case DFA, KMP, BOYER_MOORE -> IntStream.range(0, probes.count()).allMatch(this::isExact);
    };
  }

  private boolean isExact(int probe) {
    return query.k() == 0 && probes.isPlain(probe);
  }

  private void assign() {
    Algorithm algorithm = query.algorithm();
    boolean tableForced =
        algorithm == Algorithm.RABIN_KARP
            ? query.motifs().size() > 1 || !query.templates().isEmpty() || !isExact(0)
            : algorithm == Algorithm.SPLIT && !query.onPlanes();
    if (algorithm != Algorithm.AUTO && !tableForced) {
      for (int probe = 0; probe < probes.count(); probe++) {
        add(forced(probe), probe);
      }
      return;
    }
    Group[] groups = new Group[longestSeed() + 1];
    Arrays.setAll(groups, length -> new Group());
    // Plain probes of one length all get the same answer, which matters when there are millions.
    double[] plainSaving = new double[probes.longest() + 1];
    BitSet taken = tableForced ? new BitSet() : addNeighbours(addTries());
    for (int probe = taken.nextClearBit(0);
        probe < probes.count();
        probe = taken.nextClearBit(probe + 1)) {
      int m = probes.length(probe);
      boolean plain = probes.isPlain(probe);
      int seedLength = plain ? Math.min(longestSeed(), m / (query.k() + 1)) : seedLength(probe);
      double saving =
          plain && plainSaving[m] != 0
              ? plainSaving[m]
              : costAlone(probe) - costInTable(probe, seedLength);
      if (plain) {
        plainSaving[m] = saving;
      }
      if (saving > 0 || tableForced) {
        groups[seedLength].probes.add(probe);
        groups[seedLength].saving += tableForced ? Double.POSITIVE_INFINITY : saving;
      } else {
        add(alone(probe), probe);
      }
    }
    formTables(groups);
  }

  /** Gives a trie to each motif whose forms would cost more alone, and returns those forms. */
  private BitSet addTries() {
    BitSet taken = new BitSet();
    boolean possible = !query.indels() && !query.templates().isEmpty();
    for (int first = 0, last = 0; possible && first < probes.count(); first = last) {
      while (last < probes.count() && probes.areForms(first, last)) {
        last++;
      }
      if (last - first > 1 && (last - first) * costAlone(first) > costs.trie(last - first)) {
        engines.add(new TrieEngine(probes, first, last));
        chosen.put(Choice.TRIE, chosen.getOrDefault(Choice.TRIE, 0) + last - first);
        taken.set(first, last);
      }
    }
    return taken;
  }

  /**
   * Gives tables of neighbourhoods to the groups that gain by them, and adds those to the taken.
   */
  private BitSet addNeighbours(BitSet taken) {
    double room = NeighbourGroups.MOST_ENTRIES;
    for (int[] group : NeighbourGroups.of(query, probes, taken)) {
      int probe = group[0];
      NeighbourEngine.Layout layout = NeighbourEngine.Layout.of(query, probes, pieces, probe);
      double entries = group.length * (layout.near().size() + layout.far().size());
      double otherwise =
          Math.min(
              group.length * costAlone(probe),
              EngineCosts.TABLE_PASS + group.length * costInTable(probe, seedLength(probe)));
      if (entries <= room && costs.neighbours(layout, group.length) < otherwise) {
        room -= entries;
        engines.add(new NeighbourEngine(probes, group, query.k(), layout));
        chosen.merge(Choice.NEIGHBOURS, group.length, Integer::sum);
        for (int member : group) {
          taken.set(member);
        }
      }
    }
    return taken;
  }

  /** Longer seeds join the table of shorter ones unless the added candidates cost another pass. */
  private void formTables(Group[] groups) {
    for (int length = 1; length < groups.length; length++) {
      Group table = groups[length];
      int next = length + 1;
      for (; table.probes.size() > 0 && next < groups.length; next++) {
        Longs joining = groups[next].probes;
        double added =
            joining.size() == 0 ? 0 : joining.size() * costInTable((int) joining.get(0), length);
        if (added > EngineCosts.TABLE_PASS) {
          break;
        }
        for (int i = 0; i < joining.size(); i++) {
          table.probes.add(joining.get(i));
        }
        table.saving += groups[next].saving - added;
        groups[next] = new Group();
      }
      if (table.saving
          > (canSample(table.probes, length) ? EngineCosts.SAMPLED_PASS : EngineCosts.TABLE_PASS)) {
        addTable(table.probes, length);
      } else {
        for (int i = 0; i < table.probes.size(); i++) {
          add(alone((int) table.probes.get(i)), (int) table.probes.get(i));
        }
      }
    }
  }

  private void addTable(Longs members, int seedLength) {
    SeedTable.Builder table =
        new SeedTable.Builder(query.symbols(), probes, seedLength, canSample(members, seedLength));
    for (int i = 0; i < members.size(); i++) {
      int probe = (int) members.get(i);
      if (query.k() == 0 && probes.length(probe) == seedLength) {
        table.add(probe, probes.from(probe));
        continue;
      }
      int[] borders = pieces.borders(probe);
      for (int piece = 0; piece + 1 < borders.length; piece++) {
        table.add(probe, pieces.bestWindow(borders[piece], borders[piece + 1], seedLength));
      }
    }
    engines.add(table.build());
    explain(Choice.TABLE, Choice.TABLE.engine + " with seeds of " + seedLength, members.size());
  }

  /**
   * Seeds must stay 16 bases long, to be rare, and few enough for their filter to stay in cache.
   */
  private boolean canSample(Longs members, int seedLength) {
    return query.onPlanes()
        && seedLength >= 15 + SeedTable.STRIDE
        && members.size() * (query.k() + 1L) <= 1 << 15
        && IntStream.range(0, members.size()).allMatch(i -> probes.isPlain((int) members.get(i)));
  }

  private int longestSeed() {
    return 64 / query.symbols().idBits();
  }

  /** The greatest length at which each piece has a window without too many variants. */
  private int seedLength(int probe) {
    int[] borders = pieces.borders(probe);
    int length = longestSeed();
    for (int piece = 0; piece + 1 < borders.length; piece++) {
      length = Math.min(length, borders[piece + 1] - borders[piece]);
      while (length > 1 && variants(borders, piece, length) > MOST_VARIANTS) {
        length--;
      }
    }
    return length;
  }

  private double variants(int[] borders, int piece, int length) {
    int start = pieces.bestWindow(borders[piece], borders[piece + 1], length);
    return pieces.variants(start, start + length);
  }

  private double costInTable(int probe, int seedLength) {
    int[] borders = pieces.borders(probe);
    double seeds = 0;
    for (int piece = 0; piece + 1 < borders.length; piece++) {
      seeds += variants(borders, piece, seedLength);
    }
    double rate = seeds / Math.pow(Symbols.effectiveSize(query.symbols().alphabet()), seedLength);
    return costs.candidates(rate, probes.length(probe));
  }

  private double costAlone(int probe) {
    int m = probes.length(probe);
    double scan = costs.scan(m, bits(probe), probes.isPlain(probe));
    return query.onPlanes() ? Math.min(scan, split(probe).cost) : scan;
  }

  private Choice alone(int probe) {
    int m = probes.length(probe);
    if (isExact(probe)) {
      // Boyer-Moore's shift is at most m, and a step of it costs several of the automaton's.
      return query.onPlanes() ? Choice.FILTERED_KMP : m >= 3 ? Choice.BOYER_MOORE : Choice.DFA;
    }
    if (query.onPlanes() && query.k() == 0) {
      return Choice.PLANES;
    }
    Splitting split = query.onPlanes() ? split(probe) : null;
    if (split != null && split.cost < costs.scan(m, bits(probe), false)) {
      return split.choice;
    }
    return query.indels() ? Choice.MYERS : query.onPlanes() ? Choice.COUNTERS : Choice.NAIVE;
  }

  /** The cheaper of the two splits. For mismatches, pairs would be no faster than the counters. */
  private Splitting split(int probe) {
    int m = probes.length(probe);
    int k = query.k();
    List<PlaneFilter> filters = filters(probe, k + 1);
    Splitting plain = new Splitting(Choice.SPLIT, costs.split(filters, m));
    if (!query.indels()
        || !costs.mayGainByPairs(filters, m)
        || m < k + 2
        || pieces.longest(probe, k + 2) > PairedSplitEngine.LONGEST_PIECE) {
      return plain;
    }
    double paired = costs.pairedSplit(filters(probe, k + 2), m);
    return paired < plain.cost ? new Splitting(Choice.PAIRED_SPLIT, paired) : plain;
  }

  private Choice forced(int probe) {
    return switch (query.algorithm()) {
      case AUTO -> alone(probe);
      case NAIVE -> Choice.NAIVE;
      case DFA -> Choice.DFA;
      case KMP -> Choice.FILTERED_KMP;
      case BOYER_MOORE -> Choice.BOYER_MOORE;
      case RABIN_KARP -> Choice.RABIN_KARP;
      case SPLIT -> split(probe).choice;
      case MYERS -> Choice.MYERS;
    };
  }

  private void add(Choice choice, int probe) {
    chosen.put(choice, chosen.getOrDefault(choice, 0) + 1);
    engines.add(
        switch (choice) {
          case FILTERED_KMP ->
              query.onPlanes()
                  ? new KmpEngine(query.symbols(), probes, probe, filters(probe, 1).get(0))
                  : Scans.steadiest(query, probes, probe);
          case PLANES, SPLIT -> new SplitEngine(probe, filters(probe, query.k() + 1));
          case PAIRED_SPLIT -> new PairedSplitEngine(probe, filters(probe, query.k() + 2));
          case COUNTERS ->
              new CounterEngine(
                  probes,
                  probe,
                  query.k(),
                  costs.countedLetters(probes.length(probe), bits(probe)));
          case MYERS -> myers(probe);
          case BOYER_MOORE -> Scans.matcher(new BoyerMooreMatcher(probes.folded(probe)), probe);
          case DFA -> Scans.matcher(new AutomatonMatcher(probes.folded(probe)), probe);
          case NAIVE ->
              isExact(probe)
                  ? Scans.matcher(new NaiveMatcher(probes.folded(probe)), probe)
                  : Scans.windows(query, probes, probe);
          case RABIN_KARP ->
              Scans.matcher(
                  query.onPlanes()
                      ? new RabinKarpMatcher(probes.folded(probe), RollingHash.dna())
                      : new RabinKarpMatcher(probes.folded(probe)),
                  probe);
          case TABLE, TRIE, NEIGHBOURS ->
              throw new IllegalStateException(choice + " is not for one probe");
        });
  }

  private Engine myers(int probe) {
    int parts = costs.laneParts(probes.length(probe), bits(probe));
    return parts > 0
        ? new LaneEngine(probes, probe, query.k(), parts)
        : Scans.myers(query, probes, probe);
  }

  private double bits(int probe) {
    return pieces.bits(probes.from(probe), probes.from(probe) + probes.length(probe));
  }

  private List<PlaneFilter> filters(int probe, int count) {
    int[] borders = pieces.borders(probe, count);
    List<PlaneFilter> filters = new ArrayList<>();
    for (int piece = 0; piece + 1 < borders.length; piece++) {
      filters.add(new PlaneFilter(probes, pieces, probe, borders[piece], borders[piece + 1]));
    }
    return filters;
  }

  private void explain(Choice choice, String engine, int count) {
    if (count > 0) {
      String name = choice == Choice.FILTERED_KMP && !query.onPlanes() ? "KMP" : engine;
      reasons.add(
          name
              + " for "
              + count
              + " of "
              + probes.count()
              + " pattern strands: "
              + (query.algorithm() == Algorithm.AUTO ? choice.reason : "as asked for"));
    }
  }
}
