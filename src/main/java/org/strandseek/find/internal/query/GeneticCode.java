package org.strandseek.find.internal.query;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;
import org.biojava.nbio.core.sequence.compound.RNACompoundSet;
import org.biojava.nbio.core.sequence.io.IUPACParser;
import org.biojava.nbio.core.sequence.transcription.Table;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/**
 * One of NCBI's genetic codes as a look-up table. A start codon reads as it does within a gene. An
 * ambiguous codon gives the amino acid on which all its readings agree, else X.
 */
public final class GeneticCode {
  /** NCBI's codes that BioJava lacks, by the codons in which they differ from the standard one. */
  private static final Map<Integer, Map<String, Character>> LATER_CODES =
      Map.of(
          24, Map.of("UGA", 'W', "AGA", 'S', "AGG", 'K'),
          25, Map.of("UGA", 'G'),
          26, Map.of("CUG", 'A'),
          27, Map.of("UAA", 'Q', "UAG", 'Q', "UGA", 'W'),
          28, Map.of("UAA", 'Q', "UAG", 'Q', "UGA", 'W'),
          29, Map.of("UAA", 'Y', "UAG", 'Y'),
          30, Map.of("UAA", 'E', "UAG", 'E'),
          31, Map.of("UAA", 'E', "UAG", 'E', "UGA", 'W'),
          32, Map.of("UAG", 'W'),
          33, Map.of("UAA", 'Y', "UGA", 'W', "AGA", 'S', "AGG", 'K'));

  /** By the three letters' sets of bases, four bits each, the first letter's highest. */
  private final byte[] aminoAcids = new byte[1 << 12];

  /** Takes an NCBI table number. */
  public GeneticCode(int number) {
    Map<String, Character> changes = LATER_CODES.getOrDefault(number, Map.of());
    Table table = IUPACParser.getInstance().getTable(changes.isEmpty() ? number : 1);
    if (table == null) {
      Set<Integer> known = new TreeSet<>(LATER_CODES.keySet());
      IUPACParser.getInstance().getTables().forEach(other -> known.add(other.getId()));
      throw new IllegalArgumentException(
          "there is no genetic code " + number + "; these are known: " + known);
    }
    for (Table.Codon codon : table.getCodons(new RNACompoundSet(), new AminoAcidCompoundSet())) {
      String letters =
          codon.getOne().getBase() + codon.getTwo().getBase() + codon.getThree().getBase();
      byte[] triplet = letters.getBytes(US_ASCII);
      int plain = index(triplet[0], triplet[1], triplet[2]);
      char listed = codon.isStop() ? '*' : codon.getAminoAcid().getShortName().charAt(0);
      byte aminoAcid = (byte) changes.getOrDefault(letters, listed).charValue();
      for (int sets = 0; sets < aminoAcids.length; sets++) {
        if ((sets & plain) == plain) {
          aminoAcids[sets] =
              aminoAcids[sets] == 0 || aminoAcids[sets] == aminoAcid ? aminoAcid : (byte) 'X';
        }
      }
    }
    for (int sets = 0; sets < aminoAcids.length; sets++) {
      if (aminoAcids[sets] == 0) {
        aminoAcids[sets] = '-';
      }
    }
  }

  private static int index(byte first, byte second, byte third) {
    return Dna.bases(first) << 8 | Dna.bases(second) << 4 | Dna.bases(third);
  }

  /** The amino acid of {@code dna[at, at + 3)}, read on either strand. */
  public byte translate(byte[] dna, int at, Strand strand) {
    return strand == Strand.PLUS
        ? aminoAcids[index(dna[at], dna[at + 1], dna[at + 2])]
        : aminoAcids[
            index(
                Dna.complement(dna[at + 2]), Dna.complement(dna[at + 1]), Dna.complement(dna[at]))];
  }
}
