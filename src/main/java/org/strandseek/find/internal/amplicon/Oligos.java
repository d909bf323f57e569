package org.strandseek.find.internal.amplicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.strandseek.find.Motif;

/** Numbers sequences from 0, so that each is searched once however many pairs have it. */
final class Oligos {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Motif> motifs = new ArrayList<>();

  /** Adds a sequence if it is new. */
  int number(String sequence) {
    if (numbers.putIfAbsent(sequence.toUpperCase(Locale.ROOT), motifs.size()) == null) {
      motifs.add(Motif.of(sequence));
    }
    return numberOf(sequence);
  }

  int numberOf(String sequence) {
    return Objects.requireNonNull(numbers.get(sequence.toUpperCase(Locale.ROOT)));
  }

  List<Motif> motifs() {
    return motifs;
  }
}
