package org.strandseek.find.internal.engine;

import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;

/**
 * One thread's compiled probes, each in the slot that its number gives, so millions need no room.
 */
final class ProbeCache {
  private static final int BYTES = 1 << 20;

  private final Query query;
  private final Probes probes;
  private final @Nullable Slot[] slots;

  private static final class Slot {
    final HitFinder finder;
    final DiagonalFilter filter;
    int finderProbe = -1;
    int filterProbe = -1;

    Slot(Query query) {
      finder = new HitFinder(query.symbols());
      filter = new DiagonalFilter(query.k());
    }
  }

  ProbeCache(Query query, Probes probes) {
    this.query = query;
    this.probes = probes;
    int each =
        512
            + 16 * query.symbols().classCount() * (probes.longest() / 64 + 1)
            + 4 * probes.longest()
            + 56 * query.k();
    slots = new Slot[Math.max(2, Math.min(probes.count(), BYTES / each))];
  }

  HitFinder finder(int probe) {
    Slot slot = slot(probe);
    if (slot.finderProbe != probe) {
      slot.finder.compile(probes.letters(), probes.from(probe), probes.length(probe));
      slot.finderProbe = probe;
    }
    return slot.finder;
  }

  DiagonalFilter filter(int probe) {
    Slot slot = slot(probe);
    if (slot.filterProbe != probe) {
      slot.filter.compile(probes.letters(), probes.from(probe), probes.length(probe));
      slot.filterProbe = probe;
    }
    return slot.filter;
  }

  private Slot slot(int probe) {
    int index = probe < slots.length ? probe : probe % slots.length;
    Slot slot = slots[index];
    if (slot == null) {
      slot = new Slot(query);
      slots[index] = slot;
    }
    return slot;
  }
}
