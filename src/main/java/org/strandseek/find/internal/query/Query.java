package org.strandseek.find.internal.query;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Algorithm;
import org.strandseek.find.Motif;
import org.strandseek.io.Topology;
import org.strandseek.search.internal.run.Selection;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Symbols;

/**
 * A search's settings, checked and fixed.
 *
 * @param motifs the motifs, with any PAM joined on
 * @param templates by their index, those of the motifs that are more than a string of letters
 * @param symbols the rule by which their letters match; protein when translating
 * @param k the errors allowed
 * @param indels whether an error may be an insertion or deletion; never when k is 0
 * @param exact5 how many first letters of each motif take no error and are no part of the contest
 * @param exact3 the same for its last letters
 * @param primers whether a palindrome's two strands are two hits, since they prime opposite ways
 * @param ignoresGaps whether the text is read across its alignment gaps
 * @param code the genetic code, if the text is DNA to be translated
 */
public record Query(
    List<Motif> motifs,
    SortedMap<Integer, Template> templates,
    Symbols symbols,
    int k,
    boolean indels,
    boolean allEnds,
    Strands strands,
    Topology topology,
    Selection selection,
    Algorithm algorithm,
    int exact5,
    int exact3,
    boolean primers,
    int flank,
    boolean ignoresGaps,
    @Nullable GeneticCode code) {

  /** The same query, spelled in symbols that have letters for some of its classes. */
  public Query in(Symbols palette) {
    return new Query(
        motifs,
        templates,
        palette,
        k,
        indels,
        allEnds,
        strands,
        topology,
        selection,
        algorithm,
        exact5,
        exact3,
        primers,
        flank,
        ignoresGaps,
        code);
  }

  public Alphabet textAlphabet() {
    return code == null ? symbols.alphabet() : Alphabet.DNA;
  }

  /** Whether the text is packed into bit planes. */
  public boolean onPlanes() {
    return symbols.alphabet() == Alphabet.DNA;
  }
}
