package org.strandseek.find;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;
import org.biojava.nbio.core.sequence.compound.RNACompoundSet;
import org.biojava.nbio.core.sequence.io.IUPACParser;
import org.biojava.nbio.core.sequence.transcription.Table;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/**
 * One of BioJava's genetic codes as a look-up table. A start codon reads as it does within a gene.
 * An ambiguous codon gives the amino acid on which all its readings agree, else X.
 */
final class GeneticCode {
  /** By the three letters' sets of bases, four bits each, the first letter's highest. */
  private final byte[] aminoAcids = new byte[1 << 12];

  /** Takes an NCBI table number. */
  GeneticCode(int number) {
    Table table = IUPACParser.getInstance().getTable(number);
    if (table == null) {
      List<Integer> known =
          IUPACParser.getInstance().getTables().stream()
              .map(IUPACParser.IUPACTable::getId)
              .sorted()
              .toList();
      throw new IllegalArgumentException(
          "there is no genetic code " + number + "; these are known: " + known);
    }
    for (Table.Codon codon : table.getCodons(new RNACompoundSet(), new AminoAcidCompoundSet())) {
      byte[] triplet =
          (codon.getOne().getBase() + codon.getTwo().getBase() + codon.getThree().getBase())
              .getBytes(US_ASCII);
      int plain = index(triplet[0], triplet[1], triplet[2]);
      byte aminoAcid =
          (byte) (codon.isStop() ? '*' : codon.getAminoAcid().getShortName().charAt(0));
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
  byte translate(byte[] dna, int at, Strand strand) {
    return strand == Strand.PLUS
        ? aminoAcids[index(dna[at], dna[at + 1], dna[at + 2])]
        : aminoAcids[
            index(
                Dna.complement(dna[at + 2]), Dna.complement(dna[at + 1]), Dna.complement(dna[at]))];
  }
}
