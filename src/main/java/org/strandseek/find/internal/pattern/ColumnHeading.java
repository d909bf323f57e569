package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What a column's heading says.
 *
 * @param words in lower case and without a plural's s: "PrimerSeqs (5'-3')" has primer and seq
 */
record ColumnHeading(String text, List<String> words) {
  /** In the order in which they are preferred. */
  static final List<String> NAME_WORDS = List.of("name", "id", "label");

  private static final Set<String> SEQUENCE_WORDS = set("seq sequence sequenz secuencia base");

  /** These head sequences in some tables and names in others, so the cells below must agree. */
  private static final Set<String> KIND_WORDS =
      set(
          "pattern motif consensus site recognition kmer primer oligo oligonucleotide barcode bc cb"
              + " umi tag adapter adaptor guide spacer protospacer grna sgrna crrna sirna shrna"
              + " mirna dna rna cdna peptide epitope cdr");

  /** Sequences that stand beside the patterns, and are not what is searched for. */
  private static final Set<String> ASIDE_WORDS =
      set("pam complement rc revcomp amplicon product template");

  /** These add nothing to "sequence". */
  private static final Set<String> FILLERS = set("to prime nt aa nucleotide amino acid dna rna");

  private static final Set<String> OTHER_WORDS =
      set(
          "gene symbol enzyme tf sample target tm gc length pool well plate scale purification note"
              + " comment description strand direction organism species date sep");

  private static Set<String> set(String words) {
    return Set.of(words.split(" "));
  }

  static ColumnHeading of(String text) {
    List<String> words = new ArrayList<>();
    for (int from = 0, to = 0; from < text.length(); from = Math.max(to, from + 1)) {
      for (to = from; to < text.length() && Character.isLetterOrDigit(text.charAt(to)); ) {
        to++;
      }
      addWords(text.substring(from, to), words);
    }
    return new ColumnHeading(text, words);
  }

  /** A known word stays whole, as sgRNA and i7 do. Another is cut at capitals, and loses digits. */
  private static void addWords(String token, List<String> words) {
    if (isKnownWord(singular(token))) {
      words.add(singular(token));
      return;
    }
    int from = 0;
    for (int at = 0; at <= token.length(); at++) {
      boolean digit = at == token.length() || Character.isDigit(token.charAt(at));
      if (digit
          || (at > from
              && Character.isUpperCase(token.charAt(at))
              && Character.isLowerCase(token.charAt(at - 1)))) {
        if (at > from) {
          words.add(singular(token.substring(from, at)));
        }
        from = digit ? at + 1 : at;
      }
    }
  }

  private static String singular(String token) {
    String word = token.toLowerCase(Locale.ROOT);
    String stem = word.substring(0, Math.max(0, word.length() - 1));
    return word.endsWith("s") && stem.length() > 2 && isKnownWord(stem) ? stem : word;
  }

  private static boolean isKnownWord(String word) {
    for (Side side : Side.values()) {
      if (side.isCalled(word)) {
        return true;
      }
    }
    return NAME_WORDS.contains(word)
        || SEQUENCE_WORDS.contains(word)
        || KIND_WORDS.contains(word)
        || ASIDE_WORDS.contains(word)
        || FILLERS.contains(word)
        || OTHER_WORDS.contains(word);
  }

  /** Whether it is made of words that head columns. */
  boolean isKnown() {
    for (String word : words) {
      if (!isKnownWord(word)) {
        return false;
      }
    }
    return !words.isEmpty();
  }

  boolean namesNames() {
    return !Collections.disjoint(words, NAME_WORDS);
  }

  boolean namesSequences() {
    return !namesNames()
        && (!Collections.disjoint(words, SEQUENCE_WORDS)
            || !Collections.disjoint(words, KIND_WORDS)
            || side().isPresent());
  }

  /** Whether it says "sequence" and nothing that would make it one kind among others. */
  boolean isBare() {
    List<String> rest = new ArrayList<>(words);
    rest.removeAll(FILLERS);
    return !rest.isEmpty() && SEQUENCE_WORDS.containsAll(rest);
  }

  /** "PAM sequence" is, but not "spacer without PAM" or "amplicon forward primer". */
  boolean isAside() {
    boolean turned = words.contains("complement") || words.contains("rc");
    return !Collections.disjoint(words, ASIDE_WORDS)
        && (turned || (Collections.disjoint(words, KIND_WORDS) && side().isEmpty()));
  }

  /** The side, if it names just one. Of "index (i5)", that is the second. */
  Optional<Side> side() {
    List<Side> sides = new ArrayList<>();
    for (Side side : Side.values()) {
      for (String word : words) {
        if (side.isCalled(word) && isTelling(word) && !sides.contains(side)) {
          sides.add(side);
        }
      }
    }
    if (sides.contains(Side.I5) || (sides.contains(Side.I7) && text.contains("2"))) {
      return Optional.of(Side.I5);
    }
    return sides.size() == 1 && !words.contains("complement")
        ? Optional.of(sides.get(0))
        : Optional.empty();
  }

  boolean is(Side side) {
    return side().equals(Optional.of(side));
  }

  /** Not in "primer for PCR", "P5 adapter" or "see R script". */
  private boolean isTelling(String word) {
    if (word.equals("p")) {
      return text.length() == 1;
    }
    return word.equals("for") ? words.size() < 3 : word.length() > 1 || isKnown();
  }

  /** Whether a user's word for the column is this heading, but for case and punctuation. */
  boolean isCalled(String word) {
    return !squeeze(word).isEmpty() && squeeze(text).equals(squeeze(word));
  }

  private static String squeeze(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
