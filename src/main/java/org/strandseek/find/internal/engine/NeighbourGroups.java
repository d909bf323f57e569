package org.strandseek.find.internal.engine;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Utf8;

/** Sorts probes into the groups that could share a {@link NeighbourEngine}. */
final class NeighbourGroups {
  private static final int FEWEST_PROBES = 8;

  /** The entries of all tables: at most 256 MB, and a quarter of the heap. */
  static final long MOST_ENTRIES = Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 16);

  private NeighbourGroups() {}

  /** With fewer than two errors, the neighbourhoods would be the plain pieces of a split. */
  static List<int[]> of(Query query, Probes probes, BitSet taken) {
    if (!query.onPlanes() || query.k() < 2 || query.k() > 6 || probes.count() < FEWEST_PROBES) {
      return List.of();
    }
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int probe = taken.nextClearBit(0);
        probe < probes.count();
        probe = taken.nextClearBit(probe + 1)) {
      int m = probes.length(probe);
      if (m >= 12 && m <= 32 && probes.isPlain(probe)) {
        int from = probes.from(probe);
        String kind =
            Utf8.decode(probes.letters(), from - probes.head(probe), from)
                + m
                + Utf8.decode(probes.letters(), from + m, from + m + probes.tail(probe));
        groups.computeIfAbsent(kind, key -> IntStream.builder()).add(probe);
      }
    }
    return groups.values().stream()
        .map(group -> group.build().toArray())
        .filter(group -> group.length >= FEWEST_PROBES)
        .toList();
  }
}
