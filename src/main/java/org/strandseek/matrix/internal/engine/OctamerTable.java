package org.strandseek.matrix.internal.engine;

import java.util.List;

/**
 * Finds the sites of many profiles in one pass. Each octamer of the text leads to the profiles
 * whose most telling part it could be, with what it leaves of their budgets. Two more look-ups
 * charge for eight positions beside it, and the few windows that are still within budget are scored
 * in full.
 *
 * <p>No site is lost: each step charges other positions of the same window, and no penalty is
 * negative.
 */
final class OctamerTable {
  /** The bases before the octamer in the word from which its flanks are cut. */
  private static final int LEAD = 12;

  /** The positions that are marked at once. One of them fits an int beside a slot. */
  private static final int BLOCK = 1 << 12;

  /** The candidates that are gathered before they are scored. */
  private static final int BATCH = 1 << 10;

  /** 1 for each octamer that has entries. Unlike the buckets, this fits a fast cache. */
  private final byte[] occupied = new byte[Octamers.COUNT];

  /** Where each octamer's entries begin. An entry is {@code slot << SLACK_BITS | slack}. */
  private final int[] buckets = new int[Octamers.COUNT + 1];

  private final int[] entries;

  // By slot: the profile, its octamer's offset, and for each flank a shift and 256 penalties.
  private final Profile[] profiles;
  private final int[] offsets;
  private final byte[] flankShifts;
  private final char[] flankPenalties;

  private int furthestOffset;

  OctamerTable(List<Octamers> members) {
    profiles = new Profile[members.size()];
    offsets = new int[members.size()];
    flankShifts = new byte[2 * members.size()];
    flankPenalties = new char[512 * members.size()];
    for (int slot = 0; slot < members.size(); slot++) {
      describe(slot, members.get(slot));
      count(members.get(slot).words());
    }
    // A counting sort: each bucket's end, from which it is then filled down to its beginning.
    int total = 0;
    for (int octamer = 0; octamer < Octamers.COUNT; octamer++) {
      occupied[octamer] = (byte) (buckets[octamer] == 0 ? 0 : 1);
      total += buckets[octamer];
      buckets[octamer] = total;
    }
    buckets[Octamers.COUNT] = total;
    entries = new int[total];
    for (int slot = members.size() - 1; slot >= 0; slot--) {
      enter(slot, members.get(slot).words());
    }
  }

  private void describe(int slot, Octamers member) {
    profiles[slot] = member.profile();
    offsets[slot] = member.offset();
    furthestOffset = Math.max(furthestOffset, member.offset());
    int[] flanks = member.flanks();
    for (int i = 0; i < 2; i++) {
      flankShifts[2 * slot + i] = (byte) (56 - 2 * (LEAD + flanks[i]));
      int[] penalties =
          WindowScorer.tetramerPenalties(member.profile().weights(), member.offset() + flanks[i]);
      for (int code = 0; code < 256; code++) {
        flankPenalties[512 * slot + 256 * i + code] =
            (char) Math.min(penalties[code], Character.MAX_VALUE);
      }
    }
  }

  private void count(int[] words) {
    for (int word : words) {
      buckets[word >>> Octamers.SLACK_BITS]++;
    }
  }

  private void enter(int slot, int[] words) {
    for (int word : words) {
      entries[--buckets[word >>> Octamers.SLACK_BITS]] =
          slot << Octamers.SLACK_BITS | (word & Octamers.MOST_SLACK);
    }
  }

  /** The mean number of entries that a position of random text leads to. */
  double load() {
    return (double) entries.length / Octamers.COUNT;
  }

  /** One thread's use of the table. */
  final class Lookup {
    private final int[] positions = new int[BLOCK + 32];

    /** Each is {@code position in the block << PROFILE_BITS | slot}. */
    private final int[] candidates = new int[BATCH + profiles.length];

    void scan(PackedBases bases, Stretch stretch, FoundSites found) {
      int end = Math.min(stretch.end(), stretch.last() + furthestOffset);
      for (int block = stretch.first(); block < end && !found.overflowed(); block += BLOCK) {
        int live = findOccupied(bases, block, Math.min(BLOCK, end - block));
        int count = 0;
        for (int i = 0; i < live && !found.overflowed(); i++) {
          count = gather(bases.window(block + positions[i] - LEAD), positions[i], count);
          if (count >= BATCH || i == live - 1) {
            verify(bases, block, count, stretch, found);
            count = 0;
          }
        }
      }
    }

    /** Lists the positions whose octamer has entries. */
    private int findOccupied(PackedBases bases, int block, int length) {
      int count = 0;
      for (int from = 0; from < length; from += 16) {
        long word = bases.window(block + from);
        for (int i = 0; i < 16; i++) {
          positions[count] = from + i;
          count += occupied[(char) (word >>> (48 - 2 * i))];
        }
      }
      while (count > 0 && positions[count - 1] >= length) {
        count--;
      }
      return count;
    }

    /** Adds the candidates at a position, from the 32 bases around its octamer. */
    private int gather(long word, int position, int before) {
      int octamer = (char) (word >>> (48 - 2 * LEAD));
      int count = before;
      for (int i = buckets[octamer], end = buckets[octamer + 1]; i < end; i++) {
        int slot = entries[i] >>> Octamers.SLACK_BITS;
        int first = (int) (word >>> flankShifts[2 * slot]) & 0xFF;
        int second = (int) (word >>> flankShifts[2 * slot + 1]) & 0xFF;
        int slack =
            (entries[i] & Octamers.MOST_SLACK)
                - flankPenalties[512 * slot + first]
                - flankPenalties[512 * slot + 256 + second];
        candidates[count] = position << FoundSites.PROFILE_BITS | slot;
        // if (slack >= 0) count++
        count += ~slack >>> 31;
      }
      return count;
    }

    private void verify(
        PackedBases bases, int block, int count, Stretch stretch, FoundSites found) {
      for (int i = 0; i < count; i++) {
        int slot = candidates[i] & ((1 << FoundSites.PROFILE_BITS) - 1);
        Profile profile = profiles[slot];
        int start = block + (candidates[i] >>> FoundSites.PROFILE_BITS) - offsets[slot];
        if (start >= stretch.first() && start < stretch.startLimit(profile.width())) {
          int penalty = profile.penalty(bases, start);
          if (penalty <= profile.budget()) {
            found.add(start, profile.number(), penalty);
          }
        }
      }
    }
  }
}
