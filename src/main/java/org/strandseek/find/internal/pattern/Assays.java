package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strandseek.find.Motif;
import org.strandseek.find.internal.pattern.PrimerNames.Parts;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;

/** Reads primer pairs: those that stand in a row, and single primers joined by their names. */
public final class Assays {
  private static final String ADVICE =
      "; end the names in _F and _R, and _P for a probe, or put a pair in each row";

  private record Primer(Motif motif, Parts parts) {}

  private Assays() {}

  /** Each entry has the forward primer, the reverse primer and perhaps the probe. */
  public static void read(Source source, Reading reading, Entries assays) throws IOException {
    List<Motif> singles = new ArrayList<>();
    MotifFile.read(
        source,
        reading,
        (name, sequences) -> {
          if (sequences.size() == 1) {
            singles.add(new Motif(name, sequences.get(0)));
          } else {
            assays.accept(name, sequences);
          }
        });
    try {
      for (List<Primer> group : groups(singles)) {
        pairUp(group, assays);
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  /**
   * By their stems. Those that are left over may have their positions for names, as 515F and 806R
   * do; or their sides may come first, as in F_EGFR.
   */
  private static List<List<Primer>> groups(List<Motif> singles) {
    List<Primer> open = new ArrayList<>();
    for (Motif motif : singles) {
      List<Parts> readings = PrimerNames.readings(motif.name());
      if (readings.isEmpty()) {
        throw new IllegalArgumentException(
            "cannot tell the side of primer " + Utf8.quote(motif.name()) + ADVICE);
      }
      open.add(new Primer(motif, readings.get(0)));
    }
    List<List<Primer>> groups = new ArrayList<>();
    List<Primer> unpaired = gather(open, parts -> parts.stem(), groups);
    List<Primer> left = gather(unpaired, Assays::withoutPosition, groups);
    left = gather(left.stream().map(Assays::lastReading).toList(), parts -> parts.stem(), groups);
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(
          "primer "
              + Utf8.quote(left.get(0).motif.name())
              + " has no partner on the other side"
              + ADVICE);
    }
    return groups;
  }

  private static String withoutPosition(Parts parts) {
    return parts.isPositioned() ? parts.stem().replaceFirst("\\d+$", "\0") : parts.stem();
  }

  private static Primer lastReading(Primer primer) {
    List<Parts> readings = PrimerNames.readings(primer.motif.name());
    return new Primer(primer.motif, readings.get(readings.size() - 1));
  }

  /** Adds the groups that have both sides, and returns the primers of the others. */
  private static List<Primer> gather(
      List<Primer> primers, Function<Parts, String> key, List<List<Primer>> groups) {
    Map<String, List<Primer>> byKey = new LinkedHashMap<>();
    for (Primer primer : primers) {
      byKey.computeIfAbsent(key.apply(primer.parts), any -> new ArrayList<>()).add(primer);
    }
    List<Primer> left = new ArrayList<>();
    for (List<Primer> group : byKey.values()) {
      if (of(group, Side.FORWARD).isEmpty() || of(group, Side.REVERSE).isEmpty()) {
        left.addAll(group);
      } else {
        groups.add(group);
      }
    }
    return left;
  }

  private static List<Primer> of(List<Primer> group, Side side) {
    return group.stream().filter(primer -> primer.parts.side() == side).toList();
  }

  /** All with all, unless there are several kinds on both sides: then their numbers must agree. */
  private static void pairUp(List<Primer> group, Entries assays) {
    List<Primer> forwards = of(group, Side.FORWARD);
    List<Primer> reverses = of(group, Side.REVERSE);
    if (kinds(forwards) == 1 || kinds(reverses) == 1) {
      combine(forwards, reverses, of(group, Side.PROBE), assays);
      return;
    }
    List<Primer> probes = of(group, Side.PROBE);
    List<Primer> shared = probes.stream().filter(probe -> probe.parts.number().isEmpty()).toList();
    List<List<Primer>> numbered = new ArrayList<>();
    List<Primer> left =
        gather(
            group.stream().filter(primer -> !shared.contains(primer)).toList(),
            Assays::kind,
            numbered);
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot tell which primers "
              + Utf8.quote(left.get(0).motif.name())
              + " goes with; put a pair in each row");
    }
    for (List<Primer> assay : numbered) {
      List<Primer> own = of(assay, Side.PROBE);
      combine(
          of(assay, Side.FORWARD), of(assay, Side.REVERSE), own.isEmpty() ? shared : own, assays);
    }
    if (!shared.isEmpty()
        && numbered.stream().noneMatch(assay -> of(assay, Side.PROBE).isEmpty())) {
      throw new IllegalArgumentException(
          "cannot tell which primers "
              + Utf8.quote(shared.get(0).motif.name())
              + " goes with; put a pair in each row");
    }
  }

  private static String kind(Parts parts) {
    return parts.stem() + "\0" + parts.number();
  }

  private static long kinds(List<Primer> primers) {
    return primers.stream().map(primer -> kind(primer.parts)).distinct().count();
  }

  private static void combine(
      List<Primer> forwards, List<Primer> reverses, List<Primer> probes, Entries assays) {
    for (Primer forward : forwards) {
      for (Primer reverse : reverses) {
        String name = forward.motif.name() + "+" + reverse.motif.name();
        String first = forward.motif.sequence();
        String second = reverse.motif.sequence();
        if (probes.isEmpty()) {
          assays.accept(name, List.of(first, second));
        }
        for (Primer probe : probes) {
          assays.accept(
              probes.size() == 1 ? name : name + "+" + probe.motif.name(),
              List.of(first, second, probe.motif.sequence()));
        }
      }
    }
  }
}
