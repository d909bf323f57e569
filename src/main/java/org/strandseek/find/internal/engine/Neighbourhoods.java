package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Probes;
import org.strandseek.internal.Longs;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.seq.internal.Dna;

/**
 * For one end of many probes: from each window of text to the probes whose letters there are within
 * a few errors of it. A window is a key in the sense of {@link BitPlanes#key}.
 *
 * <p>With edits, the window starts where the alignment does, or for the far end ends where that
 * does. It may then hold a few letters less than the alignment of that end takes, or a few
 * arbitrary ones more.
 */
final class Neighbourhoods {
  /** Which of a probe's letters, and how many errors they may have. */
  record Half(int length, boolean last, int errors, boolean indels) {
    /** About how many windows lie near one probe. */
    double size() {
      double size = 1;
      double shell = 1;
      for (int error = 1; error <= errors; error++) {
        shell *= (indels ? 8.5 : 3.0) * (length - error + 1) / error;
        size += shell;
      }
      return size;
    }
  }

  private final Half half;

  /** A bit for each key that has probes. Unlike the rest, it stays in the cache. */
  private final long[] occupied;

  private final int[] starts;
  private final int[] members;

  /** Members are numbered by their place in the list. */
  Neighbourhoods(Probes probes, int[] list, Half half) {
    this.half = half;
    occupied = new long[(1 << (2 * half.length)) / 64];
    starts = new int[(1 << (2 * half.length)) + 1];
    Walk walk = new Walk();
    for (int probe : list) {
      Longs keys = walk.keys(probes, probe);
      for (int i = 0; i < keys.size(); i++) {
        starts[(int) keys.get(i)]++;
      }
    }
    for (int key = 0, sum = 0; key < starts.length; key++) {
      if (starts[key] > 0) {
        occupied[key >>> 6] |= 1L << key;
      }
      sum += starts[key];
      starts[key] = sum;
    }
    members = new int[starts[starts.length - 1]];
    for (int member = 0; member < list.length; member++) {
      Longs keys = walk.keys(probes, list[member]);
      for (int i = 0; i < keys.size(); i++) {
        members[--starts[(int) keys.get(i)]] = member;
      }
    }
  }

  Half half() {
    return half;
  }

  /** 1 if any probe lies near a window, else 0. */
  int has(int key) {
    return (int) (occupied[key >>> 6] >>> key) & 1;
  }

  /** A window's probes are the entries from this for its key to this for the next key. */
  int first(int key) {
    return starts[key];
  }

  int member(int entry) {
    return members[entry];
  }

  /** Spells the windows near one probe, letter by letter from its end inward. */
  private final class Walk {
    private final int[] ids = new int[half.length];
    private final Longs keys = new Longs();
    private final Longs distinct = new Longs();

    Longs keys(Probes probes, int probe) {
      for (int i = 0; i < ids.length; i++) {
        ids[i] =
            Dna.id(
                probes
                    .letters()[
                    probes.from(probe) + (half.last ? probes.length(probe) - 1 - i : i)]);
      }
      keys.clear();
      spell(0, 0, 0, half.errors);
      if (!half.indels) {
        return keys;
      }
      keys.sort();
      distinct.clear();
      for (int i = 0; i < keys.size(); i++) {
        if (i == 0 || keys.get(i) != keys.get(i - 1)) {
          distinct.add(keys.get(i));
        }
      }
      return distinct;
    }

    private void spell(int taken, int written, int key, int errors) {
      if (written == ids.length) {
        keys.add(key);
        return;
      }
      if (taken == ids.length) {
        for (int id = 0; id < 4; id++) {
          spell(taken, written + 1, key | letter(id, written), errors);
        }
        return;
      }
      spell(taken + 1, written + 1, key | letter(ids[taken], written), errors);
      for (int id = 0; id < 4 && errors > 0; id++) {
        if (id != ids[taken]) {
          spell(taken + 1, written + 1, key | letter(id, written), errors - 1);
        }
        if (half.indels) {
          spell(taken, written + 1, key | letter(id, written), errors - 1);
        }
      }
      if (half.indels && errors > 0) {
        spell(taken + 1, written, key, errors - 1);
      }
    }

    private int letter(int id, int written) {
      return ((id & 1) | (id >> 1) << ids.length)
          << (half.last ? ids.length - 1 - written : written);
    }
  }
}
