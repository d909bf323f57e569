package org.strandseek.find.internal.query;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.seq.Strand;

class GeneticCodeTest {
  private static char translate(GeneticCode code, String codon) {
    return (char) code.translate(codon.getBytes(US_ASCII), 0, Strand.PLUS);
  }

  /** The amino acids are those of NCBI's gc.prt, for the codons in the order TCAG. */
  @ParameterizedTest
  @CsvSource({
    "1, FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "23, FF*LSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "24, FFLLSSSSYY**CCWWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSSKVVVVAAAADDEEGGGG",
    "25, FFLLSSSSYY**CCGWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "26, FFLLSSSSYY**CC*WLLLAPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "27, FFLLSSSSYYQQCCWWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "28, FFLLSSSSYYQQCCWWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "29, FFLLSSSSYYYYCC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "30, FFLLSSSSYYEECC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "31, FFLLSSSSYYEECCWWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "32, FFLLSSSSYY*WCC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG",
    "33, FFLLSSSSYYY*CCWWLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSSKVVVVAAAADDEEGGGG"
  })
  void everyCodonReadsAsNcbiHasIt(int number, String aminoAcids) {
    GeneticCode code = new GeneticCode(number);
    String bases = "TCAG";
    StringBuilder read = new StringBuilder();
    for (int i = 0; i < 64; i++) {
      read.append(
          translate(
              code, "" + bases.charAt(i / 16) + bases.charAt(i / 4 % 4) + bases.charAt(i % 4)));
    }
    assertThat(read.toString()).isEqualTo(aminoAcids);
  }

  @ParameterizedTest
  @CsvSource({"GCN, A", "gay, D", "GAN, X", "TAR, *", "GC-, -"})
  void anAmbiguousCodonGivesWhatAllItsReadingsAgreeOn(String codon, char aminoAcid) {
    assertThat(translate(new GeneticCode(1), codon)).isEqualTo(aminoAcid);
  }
}
