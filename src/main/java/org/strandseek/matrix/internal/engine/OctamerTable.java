package org.strandseek.matrix.internal.engine;

import java.util.List;

/**
 * Finds the sites of many profiles in one pass. Each octamer of the text leads to the parts of
 * profiles at which it passes, with what it leaves of their budgets. Two more look-ups charge for
 * eight positions beside it, and the few windows that are still within budget are scored in full.
 *
 * <p>No site is lost: it passes at some part (see {@link BudgetSplit}), each later step charges
 * other positions of the same window, and no penalty is negative.
 */
final class OctamerTable {
  private static final int SLOT_SHIFT = 14;
  private static final int SLOT_BITS = 32 - SLOT_SHIFT;

  /** The bases before the octamer in the word from which its flanks are cut. */
  private static final int LEAD = 12;

  /** The candidates that are gathered before they are tested. */
  private static final int BATCH = 1 << 10;

  /**
   * For each nine bases, bit 0 if the first eight have entries and bit 1 if the last eight have.
   * With few matrices most positions have none, and this passes over two of them a look-up.
   */
  private final byte[] occupied = new byte[4 * Octamers.COUNT];

  /** Where each octamer's entries begin. */
  private final int[] buckets = new int[Octamers.COUNT + 1];

  /**
   * Each is {@code slot << 14 | second flank << 11 | first flank << 8 | slack}. A flank is named by
   * its byte in the 32 bases around the octamer.
   */
  private final int[] entries;

  // By slot, which is a part: its profile, its offset there, and 256 penalties for each flank.
  private final Profile[] profiles;
  private final int[] offsets;
  private final byte[] flankPenalties;

  private int furthestOffset;
  private int largestBucket;

  OctamerTable(List<Octamers> members) {
    profiles = new Profile[members.size()];
    offsets = new int[members.size()];
    flankPenalties = new byte[512 * members.size()];
    for (int slot = 0; slot < members.size(); slot++) {
      count(members.get(slot).words());
    }
    // A counting sort: each bucket's end, from which it is then filled down to its beginning.
    int total = 0;
    for (int octamer = 0; octamer < Octamers.COUNT; octamer++) {
      for (int base = 0; base < 4 && buckets[octamer] > 0; base++) {
        occupied[4 * octamer + base] |= 1;
        occupied[base * Octamers.COUNT + octamer] |= 2;
      }
      largestBucket = Math.max(largestBucket, buckets[octamer]);
      total += buckets[octamer];
      buckets[octamer] = total;
    }
    buckets[Octamers.COUNT] = total;
    entries = new int[total];
    for (int slot = members.size() - 1; slot >= 0; slot--) {
      enter(slot, members.get(slot));
    }
  }

  private void count(int[] words) {
    for (int word : words) {
      buckets[word >>> Octamers.SLACK_BITS]++;
    }
  }

  /**
   * Slack and flank penalties lose their low bits, so that they are bytes and stay in the cache. No
   * site is lost by that: if a + b is at most s, the same holds when each is rounded down.
   */
  private void enter(int slot, Octamers member) {
    Profile profile = member.profile();
    profiles[slot] = profile;
    offsets[slot] = member.offset();
    furthestOffset = Math.max(furthestOffset, member.offset());
    int lostBits = 32 - Integer.numberOfLeadingZeros(profile.budget() / 255);
    int head = slot << SLOT_SHIFT;
    int[] flanks = member.flanks();
    for (int i = 0; i < 2; i++) {
      head |= (7 - (LEAD + flanks[i]) / 4) << (8 + 3 * i);
      int[] penalties =
          WindowScorer.tetramerPenalties(profile.weights(), member.offset() + flanks[i]);
      for (int code = 0; code < 256; code++) {
        flankPenalties[512 * slot + 256 * i + code] =
            (byte) Math.min(255, penalties[code] >> lostBits);
      }
    }
    for (int word : member.words()) {
      entries[--buckets[word >>> Octamers.SLACK_BITS]] =
          head | (word & Octamers.MOST_SLACK) >> lostBits;
    }
  }

  /** The mean number of entries that a position of random text leads to. */
  double load() {
    return (double) entries.length / Octamers.COUNT;
  }

  /** Of 64 positions, a bit for each whose octamer has entries. */
  private long markOccupied(PackedBases bases, int block) {
    long marks = 0;
    for (int from = 48; from >= 0; from -= 16) {
      long word = bases.window(block + from);
      for (int i = 14; i >= 0; i -= 2) {
        marks = 4 * marks + occupied[(int) (word >>> (46 - 2 * i)) & (occupied.length - 1)];
      }
    }
    return marks;
  }

  /**
   * One thread's use of the table.
   *
   * <p>The plain form is, for each position, a loop over its entries. That loop ends where no
   * processor can foresee, and each wrong guess waits for four loads in a chain. So the candidates
   * of many positions are tested in one loop without branches, whose loads overlap.
   */
  final class Lookup {
    // Of each position in the batch: where it is, and the 32 bases around its octamer.
    private final int[] positions = new int[BATCH + 64];
    private final long[] words = new long[BATCH + 64];
    private int positionCount;

    /**
     * A candidate is {@code place in the batch << 32 | index of the entry}. Each is the one before,
     * plus 1, plus its element here, which is 0 except for a position's first.
     */
    private final long[] jumps = new long[BATCH + 64 * largestBucket];

    private int candidateCount;
    private long nextCandidate;

    /** Each is {@code place in the batch << SLOT_BITS | slot}. */
    private final int[] survivors = new int[jumps.length];

    void scan(PackedBases bases, BaseRun stretch, FoundSites found) {
      int end = Math.min(stretch.end(), stretch.last() + furthestOffset);
      for (int block = stretch.first(); block < end && !found.overflowed(); block += 64) {
        gather(bases, block, markOccupied(bases, block) & (-1L >>> Math.max(0, block + 64 - end)));
        if (candidateCount >= BATCH || block + 64 >= end) {
          for (int i = 0, count = test(); i < count; i++) {
            int slot = survivors[i] & ((1 << SLOT_BITS) - 1);
            verify(
                bases, slot, positions[survivors[i] >>> SLOT_BITS] - offsets[slot], stretch, found);
          }
          positionCount = 0;
          candidateCount = 0;
          nextCandidate = 0;
        }
      }
    }

    private void gather(PackedBases bases, int block, long marks) {
      int place = positionCount;
      int count = candidateCount;
      long next = nextCandidate;
      for (long rest = marks; rest != 0; rest &= rest - 1, place++) {
        int position = block + Long.numberOfTrailingZeros(rest);
        long word = bases.window(position - LEAD);
        int octamer = (char) (word >>> (48 - 2 * LEAD));
        int size = buckets[octamer + 1] - buckets[octamer];
        long first = (long) place << 32 | buckets[octamer];
        positions[place] = position;
        words[place] = word;
        jumps[count] = first - next;
        count += size;
        next = first + size;
      }
      positionCount = place;
      candidateCount = count;
      nextCandidate = next;
    }

    /** Charges each candidate for its flanks, and returns how many survive. */
    private int test() {
      int count = 0;
      long candidate = -1;
      for (int i = 0; i < candidateCount; i++) {
        candidate += jumps[i] + 1;
        jumps[i] = 0;
        int place = (int) (candidate >>> 32);
        int entry = entries[(int) candidate];
        int slot = entry >>> SLOT_SHIFT;
        // The bytes that the entry names: its fields, each times 8, are the shifts.
        int first = (int) (words[place] >>> (entry >>> 5 & 56)) & 0xFF;
        int second = (int) (words[place] >>> (entry >>> 8 & 56)) & 0xFF;
        int slack =
            (entry & 0xFF)
                - (flankPenalties[512 * slot + first] & 0xFF)
                - (flankPenalties[512 * slot + 256 + second] & 0xFF);
        survivors[count] = place << SLOT_BITS | slot;
        // if (slack >= 0) count++
        count += ~slack >>> 31;
      }
      return count;
    }
  }

  private void verify(PackedBases bases, int slot, int start, BaseRun stretch, FoundSites found) {
    Profile profile = profiles[slot];
    if (start >= stretch.first() && start < stretch.startLimit(profile.width())) {
      int penalty = profile.penalty(bases, start);
      if (penalty <= profile.budget()) {
        found.add(start, profile.number(), penalty);
      }
    }
  }
}
